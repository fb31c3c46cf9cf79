#!/usr/bin/env python3
"""Runs the SQL of docs/big-data.md in PostgreSQL and Spark, and checks that ./august gives the
same report on each engine's counts as on the rows, which never pass through an engine.

Needs Python 3.10, PostgreSQL's programs, Maven and Java 17. The first run fetches Spark (220 MB).
The exit status is 1 for a mismatch, and 2 if a query or a program failed.
"""

import csv
import difflib
import json
import re
import signal
import sys
import tempfile
from pathlib import Path

import engines
import orders
from engines import Failure

ROOT = engines.HERE.parent.parent
PAGE = ROOT / "docs/big-data.md"


def page_queries() -> list[str]:
    """Every query of the page, and its first one again for each other column of the table."""
    blocks = re.findall(r"^```sql\n(.*?)^```", PAGE.read_text(encoding="utf-8"), re.M | re.S)
    if not blocks:
        raise Failure(f"{PAGE} has no SQL.")
    queries = [" ".join(block.split()) for block in blocks]
    others = [name for name in orders.COLUMNS if name not in ("period", "amount")]
    return queries + [re.sub(r"\bamount\b", name, queries[0]) for name in others]


def commands(values: list[str]) -> list[list[str]]:
    joint = [["multivariate", "--draws=199", f"--method={method}"] for method in ("rings", "cross")]
    return [["compare"], *(joint if len(values) > 1 else [])]


def report(command: list[str], file: Path, *options: str) -> str:
    """The whole JSON report, but for the one part that depends on the order of the lines.

    The note on labels such as "web" and "Web" quotes the first such pair with its file and line.
    """
    text = engines.run(ROOT / "august", *command, file, "--group=period", "--format=json", *options)
    place = re.escape(file.name) + r": Line \d+, "
    return re.sub(place + r"(column \S+) .* (count as different)", r"\1 labels \2", text)


class Rows:
    """The generated table and the reports on it, which both engines must match."""

    def __init__(self, scratch: Path) -> None:
        self._rows = orders.generate()
        self._scratch = scratch
        self._reports: dict[tuple[str, ...], str] = {}

    def file(self, columns: list[str]) -> Path:
        file = self._scratch / f"rows-{'-'.join(columns)}.csv"
        orders.write(self._rows, columns, file)
        return file

    def distinct(self, columns: list[str]) -> int:
        unknown = set(columns) - set(self._rows[0])
        if unknown:
            raise Failure(f"orders.py has no column {', '.join(sorted(unknown))}.")
        return orders.distinct(self._rows, columns)

    def report(self, command: list[str], columns: list[str]) -> str:
        key = (*command, *columns)
        if key not in self._reports:
            text = report(command, self.file(columns))
            # Two reports that both skip their tests would be equal and show nothing.
            if {test["status"] for test in json.loads(text)["tests"]} != {"ok"}:
                raise Failure(f"Not every test ran on the rows:\n{text}")
            self._reports[key] = text
        return self._reports[key]


def matches(counts: Path, rows: Rows) -> bool:
    """Compares one answer of an engine with the rows, and prints a line for each comparison."""
    with counts.open(encoding="utf-8", newline="") as lines:
        header, *groups = csv.reader(lines)
    columns = [name for name in header if name != "n"]
    values = [name for name in columns if name != "period"]
    # This also shows that the engine kept NULL, empty and padded labels apart, as ./august may not.
    distinct = rows.distinct(columns)
    same = len(groups) == distinct
    print(f"  {verdict(same)} {', '.join(values)}: {len(groups)} counts, {distinct} expected")
    for command in commands(values):
        expected, actual = rows.report(command, columns), report(command, counts, "--count=n")
        first = json.loads(actual)["tests"][0]
        summary = "n {nX} + {nY}, missing {missingX} + {missingY}, p {pValue}".format_map(first)
        print(f"  {verdict(expected == actual)}   {first['method']}: {summary}")
        diff = difflib.unified_diff(expected.split("\n"), actual.split("\n"), "rows", "counts", n=0)
        for line in list(diff)[:20]:
            print(f"      {line.rstrip()}")
        same &= expected == actual
    return same


def verdict(same: bool) -> str:
    return "ok      " if same else "MISMATCH"


def main() -> int:
    queries = page_queries()
    results = []
    with tempfile.TemporaryDirectory(prefix="august-sql-") as folder:
        scratch = Path(folder)
        rows = Rows(scratch)
        table = rows.file(list(orders.COLUMNS))
        for engine in (engines.postgresql, engines.spark):
            answers = engine(table, queries, scratch)
            print(answers.engine)
            results += [matches(counts, rows) for counts in answers.files]
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    # Unwinding stops the server and removes its files.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        sys.exit(main())
    except Failure as failure:
        print(failure, file=sys.stderr)
        sys.exit(2)
