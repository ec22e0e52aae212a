"""A warranty forecast, as words and as JSON."""

from typing import Any

from weibull_evidence.output.layout import aligned, findings_json, wrapped
from weibull_evidence.stats.core.finding import Severity
from weibull_evidence.stats.core.phrases import counted, percent
from weibull_evidence.stats.field.warranty_forecast import ReturnBand
from weibull_evidence.stats.field.warranty_review import WarrantyReview
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.warranty import (
    backtest_sentence,
    bad_month_sentence,
    forecast_sentence,
    shape_sentence,
)


def warranty_json(review: WarrantyReview, distribution: str, cost: float | None) -> dict[str, Any]:
    table, trial, total = review.table, review.backtest, _figures(review.running, -1)
    return {
        "shipped": int(table.shipped.sum()),
        "returned": table.returned,
        "under_warranty": int(table.covered.sum()),
        "months": review.running.expected.size,
        "term": table.term,
        "confidence": review.confidence,
        "distribution": distribution,
        "fits": {f.family.name: {"location": f.location, "scale": f.scale} for f in review.fits},
        **total,
        "expected_cost": cost and cost * total["expected"],
        "reserve": cost and cost * total["upper"],
        "forecast": [
            {
                "month": table.month_name(month + 1),
                **_figures(review.monthly, month),
                **{f"total_{key}": x for key, x in _figures(review.running, month).items()},
            }
            for month in range(review.running.expected.size)
        ],
        "bad_months": [vars(month) for month in review.bad_months],
        "backtest": trial and vars(trial) | {"held": trial.held},
        "warnings": [*map(sentence, review.findings)],
        "findings": findings_json(review.findings),
    }


def warranty_text(review: WarrantyReview, cost: float | None) -> str:
    table, total = review.table, review.running
    lead = forecast_sentence(review)
    rows = [["Month", "Expected", "Lower", "Upper", "Total", "Total lower", "Total upper"]]
    for month in range(total.expected.size):
        rows.append([table.month_name(month + 1), *_cells(review.monthly, month)])
        rows[-1] += _cells(total, month)
    if cost:
        lead += f" Reserve {cost * total.upper[-1]:,.0f}, against an expected cost of "
        lead += f"{cost * total.expected[-1]:,.0f}."
        reserves = ["Reserve", *(f"{cost * most:,.0f}" for most in total.upper)]
        for row, reserve in zip(rows, reserves, strict=True):
            row.append(reserve)
    term = f"a term of {counted(table.term, 'month')}" if table.term else "no term (see --term)"
    data = (
        f"Data: {counted(table.shipped.sum(), 'unit')} shipped and {table.returned:,} returned in "
        f"{counted(table.months, 'month')}, with {term}. {shape_sentence(review)} Each bound holds "
        f"by itself with {percent(review.confidence)} confidence."
    )
    warnings = [
        f"Warning: {sentence(f)}" for f in review.findings if f.severity is Severity.WARNING
    ]
    notes = [f"Note: {sentence(f)}" for f in review.findings if f.severity is Severity.NOTE]
    checks = [data, bad_month_sentence(review), backtest_sentence(review), *notes]
    return "\n\n".join([*map(wrapped, [lead, *warnings]), aligned(rows), *map(wrapped, checks)])


def _figures(band: ReturnBand, month: int) -> dict[str, float]:
    lower, upper = int(band.lower[month]), int(band.upper[month])
    return {"expected": float(band.expected[month]), "lower": lower, "upper": upper}


def _cells(band: ReturnBand, month: int) -> list[str]:
    expected, lower, upper = _figures(band, month).values()
    return [f"{expected:,.1f}", f"{lower:,}", f"{upper:,}"]
