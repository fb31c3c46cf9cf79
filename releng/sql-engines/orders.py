"""The seeded, messy table that the engines count."""

import math
import random
from datetime import datetime, timedelta
from pathlib import Path

# A cell is its text, or None for NULL.
Row = dict[str, str | None]

ROWS = 20_000
NULL = r"\N"
# PostgreSQL's names for the types.
COLUMNS = {
    "period": "TEXT",
    "amount": "DOUBLE PRECISION",
    "items": "INTEGER",
    "price": "DECIMAL(8, 2)",
    "weight_kg": "REAL",
    "channel": "TEXT",
    "paid": "BOOLEAN",
    "due": "DATE",
    "shipped": "TIMESTAMP",
}
SPECIAL_NUMBERS = ["NaN", "Infinity", "-Infinity", "-0.0", "0.0", "1e-07", "1e+20"]
CHANNELS = ["web", "Web", "WEB", " web", "web ", "", "shop", "Büro", 'fair, "spring"']


def generate() -> list[Row]:
    """The rows, each with a further cell `rounded` that the engines must work out themselves."""
    rng = random.Random(1)
    return [_row(rng) for _ in range(ROWS)]


def _row(rng: random.Random) -> Row:
    period = rng.choice(["May", "June"])
    # Some columns differ between the periods and some do not, so that p-values are small and large.
    june = period == "June"
    # Steps of 0.02 never lie halfway between tenths, where engines round differently.
    amount = str(round(rng.gauss(100, 110 if june else 100)) / 50)
    weight = str(rng.randrange(1, 40) / 10)
    start = datetime(2024, 2, 20)
    cells = {
        "period": period,
        "amount": rng.choice(SPECIAL_NUMBERS) if rng.random() < 0.05 else amount,
        "items": str(rng.randrange(1, 7)),
        "price": f"{rng.randrange(-4, 60) * 24.95:.2f}",
        "weight_kg": "NaN" if rng.random() < 0.02 else weight,
        "channel": "Web" if june and rng.random() < 0.04 else rng.choice(CHANNELS),
        "paid": "true" if rng.random() < (0.72 if june else 0.7) else "false",
        "due": str(start.date() + timedelta(days=rng.randrange(62 if june else 60))),
        "shipped": str(start + timedelta(seconds=rng.randrange(200) * 3600.25)),
    }
    row: Row = {name: None if rng.random() < 0.03 else text for name, text in cells.items()}
    row["rounded"] = _to_tenths(row["amount"])
    return row


def _to_tenths(amount: str | None) -> str | None:
    if amount is None or not math.isfinite(float(amount)):
        return amount
    return str(round(float(amount), 1))


def distinct(rows: list[Row], columns: list[str]) -> int:
    """The number of groups that SQL makes: NULL is not the empty text, and -0.0 is 0.0."""
    return len({tuple("0.0" if row[c] == "-0.0" else row[c] for c in columns) for row in rows})


def write(rows: list[Row], columns: list[str], file: Path) -> None:
    lines = [columns, *([_field(row[name]) for name in columns] for row in rows)]
    file.write_text("".join(",".join(line) + "\n" for line in lines), encoding="utf-8")


def _field(cell: str | None) -> str:
    # Spark would read an empty cell without quotes as NULL, and PostgreSQL a quoted NULL as text.
    return NULL if cell is None else '"' + cell.replace('"', '""') + '"'
