"""Throwaway engines. Each loads the table, runs the queries, and exports its answers as CSV."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from orders import COLUMNS, NULL

HERE = Path(__file__).resolve().parent
SPARK_TYPES = {"TEXT": "STRING", "DOUBLE PRECISION": "DOUBLE", "TIMESTAMP": "TIMESTAMP_NTZ"}


class Failure(Exception):
    """The check could not be carried out."""


@dataclass(frozen=True)
class Answers:
    engine: str
    files: list[Path]


def run(*command: str | Path, user: str | None = None) -> str:
    """A command's output. Variables such as PGHOSTADDR must not lead it to the user's servers."""
    env = {k: v for k, v in os.environ.items() if not k.startswith(("PG", "SPARK_", "HADOOP_"))}
    env |= {"LC_ALL": "C.UTF-8", "SPARK_LOCAL_IP": "127.0.0.1"}
    try:
        done = subprocess.run(
            command, user=user, cwd="/", env=env, capture_output=True, encoding="utf-8"
        )
    except FileNotFoundError as error:
        raise Failure(f"{command[0]} was not found.") from error
    if done.returncode != 0:
        raise Failure(f"{Path(command[0]).name} failed:\n{done.stdout}{done.stderr}")
    return done.stdout.strip()


def postgresql(table: Path, queries: list[str], scratch: Path) -> Answers:
    files = [scratch / f"postgresql-{i}.csv" for i in range(len(queries))]
    columns = ", ".join(f"{name} {kind}" for name, kind in COLUMNS.items())
    with _postgresql_server() as psql:
        run(*psql, "-c", f"CREATE TABLE orders ({columns})")
        run(*psql, "-c", rf"\copy orders FROM '{table}' (FORMAT csv, HEADER, NULL '{NULL}')")
        for query, file in zip(queries, files):
            run(*psql, "-o", file, "-c", f"COPY ({query}) TO STDOUT (FORMAT csv, HEADER)")
        version = run(*psql, "-At", "-c", "SHOW server_version").split()[0]
    return Answers(f"PostgreSQL {version}", files)


@contextmanager
def _postgresql_server() -> Iterator[list[str | Path]]:
    """Yields the psql command for a server that listens only on a socket in a private folder."""
    tools = _postgresql_tools()
    # PostgreSQL refuses to run as root.
    user = "nobody" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory(prefix="august-pg-") as home:
        if user:
            shutil.chown(home, user)
        data = Path(home, "data")
        run(tools / "initdb", data, "--no-sync", "--auth=trust", "--username=august", user=user)
        control: list[str | Path] = [tools / "pg_ctl", "-D", data, "-l", Path(home, "log")]
        try:
            run(*control, "-o", f"-c listen_addresses='' -k '{home}'", "start", user=user)
            yield [tools / "psql", "--no-psqlrc", "-h", home, "-U", "august", "-d", "postgres"]
        finally:
            if (data / "postmaster.pid").exists():
                run(*control, "-m", "immediate", "stop", user=user)


def _postgresql_tools() -> Path:
    # Debian keeps the server's programs off the path.
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    initdb = shutil.which("initdb") or (debian[-1] if debian else None)
    if initdb is None:
        raise Failure("PostgreSQL was not found. On Debian: apt-get install postgresql")
    return Path(initdb).resolve().parent


def spark(table: Path, queries: list[str], scratch: Path) -> Answers:
    folders = [scratch / f"spark-{i}" for i in range(len(queries))]
    columns = ", ".join(f"{name} {SPARK_TYPES.get(kind, kind)}" for name, kind in COLUMNS.items())
    options = "header true, escape '\"', ignoreLeadingWhiteSpace false"
    options += ", ignoreTrailingWhiteSpace false"
    statements = [
        f"CREATE TEMPORARY VIEW orders ({columns}) USING csv OPTIONS (path '{table}', {options},"
        f" mode 'FAILFAST', nullValue r'{NULL}', positiveInf 'Infinity', negativeInf '-Infinity')"
    ]
    for query, folder in zip(queries, folders):
        statements.append(
            f"INSERT OVERWRITE DIRECTORY '{folder}' USING csv OPTIONS ({options}) {query}"
        )
    settings = {
        "master": "local[2]",
        "ui.enabled": "false",
        "driver.host": "127.0.0.1",
        "driver.bindAddress": "127.0.0.1",
        "local.dir": scratch,
        "sql.warehouse.dir": scratch / "warehouse",
        # Several tasks count a part of the table each, and one adds up and writes a single file.
        "sql.files.maxPartitionBytes": "400k",
        "sql.shuffle.partitions": "1",
    }
    version = run(
        Path(os.environ["JAVA_HOME"], "bin/java") if os.environ.get("JAVA_HOME") else "java",
        *(f"--add-opens=java.base/{p}=ALL-UNNAMED" for p in ("java.nio", "sun.nio.ch")),
        "--add-opens=java.base/sun.util.calendar=ALL-UNNAMED",
        *(f"-Dspark.{key}={value}" for key, value in settings.items()),
        f"--class-path={_spark_class_path(scratch)}",
        HERE / "src/main/java/org/august/sql/SparkSql.java",
        *statements,
    )
    return Answers(f"Spark {version}", [next(folder.glob("part-*.csv")) for folder in folders])


def _spark_class_path(scratch: Path) -> str:
    file = scratch / "class-path"
    goal = ["dependency:build-classpath", f"-Dmdep.outputFile={file}"]
    run("mvn", "-B", "-q", "-f", HERE / "pom.xml", "-Pspark", *goal)
    return file.read_text(encoding="utf-8")
