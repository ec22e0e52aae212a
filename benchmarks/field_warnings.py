"""Count the warnings of running totals and of an unfinished month, in clean and faulty tables.

Run `python benchmarks/field_warnings.py`. It rewrites the figures in docs/warranty.md.
"""

import numpy as np
from fleets import LIVES, fleet
from publishing import publish, table
from sales_demand import monthly_sales

from weibull_evidence.intake.field.warranty import read_warranty
from weibull_evidence.stats.field.entry_checks import (
    running_total_findings,
    sales_entry_findings,
    unfinished_month,
)
from weibull_evidence.stats.field.warranty_table import WarrantyTable

TABLES = 300
FLEETS = [
    ("Weibull, slope 1.8", 1000, 8),
    ("Weibull, slope 1.8", 1000, 24),
    ("Weibull, slope 1.8", 20000, 8),
    ("Weibull, slope 0.7", 1000, 24),
    ("Lognormal", 20000, 24),
]
SALES = [
    ("Single units, 2 a month", 20),
    ("Single units, 140 a month", 1),
    ("Orders of 5 on average, 140 units a month", 20),
    ("Lognormal orders, one in 2 months", 20),
]


def entries(rng, counts):
    """The counts as they should be, as totals with one correction, and with a fifth of a month."""
    totals, short = counts.cumsum(axis=1), counts.copy()
    totals[0, -2] = max(totals[0, -3] - 1, 0)
    short[:, -1] = rng.binomial(counts[:, -1].astype(int), 0.2)
    return counts, totals, short


def warranty_warnings(rng, lives, shipped, months):
    read = read_warranty(fleet(rng, LIVES[lives], shipped, months)[0])
    for returns in entries(rng, read.returns):
        entered = WarrantyTable(read.labels, read.shipped, returns)
        yield {f.code for f in [*running_total_findings(entered), *unfinished_month(entered)]}


def row(name, tables):
    shares = np.mean(
        [
            [
                bool(clean),
                any("running" in code for code in totals),
                any("last" in c for c in short),
            ]
            for clean, totals, short in tables
        ],
        axis=0,
    )
    return [name, *(f"{share:.1%}" for share in shares)]


def main():
    rng, rows = np.random.default_rng(1974), []
    for design in FLEETS:
        name = "Returns: {}; {:,} units a month for {} months".format(*design)
        rows.append(row(name, [warranty_warnings(rng, *design) for _ in range(TABLES)]))
    for kind, parts in SALES:
        tables = [
            [{f.code for f in sales_entry_findings(each)} for each in entries(rng, sales)]
            for sales in monthly_sales(kind, TABLES * parts).reshape(TABLES, parts, -1)
        ]
        rows.append(row(f"Sales of {parts} part{'s' * (parts > 1)}: {kind}", tables))
    header = ["Data", "Clean, but warned", "Running totals, named", "A fifth of a month, named"]
    publish("warranty.md", {"entry warnings": table(header, rows)})


if __name__ == "__main__":
    main()
