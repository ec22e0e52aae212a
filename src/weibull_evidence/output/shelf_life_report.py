"""A shelf life, as words and as JSON."""

import math
from collections.abc import Sequence
from typing import Any

from weibull_evidence.output.layout import findings_json, wrapped
from weibull_evidence.output.life_report import warnings_and_notes
from weibull_evidence.stats.core.phrases import figure, percent
from weibull_evidence.stats.core.questions import LOWER
from weibull_evidence.stats.life.shelf_life import ShelfLife, shelf_life_findings
from weibull_evidence.words.life_record import shelf_record


def shelf_life_json(shelf: ShelfLife) -> dict[str, Any]:
    asked, pooling = shelf.question, shelf.pooling
    names: Sequence[str | None] = [*shelf.lot_names] or [None]
    lines = zip(names, pooling.fit.lines, shelf.lives, strict=True)
    return {
        "shelf_life": _finite_or_none(shelf.life),
        "limit": asked.limit,
        "side": "lower" if asked.side == LOWER else "upper",
        "reliability": asked.reliability,
        "confidence": asked.confidence,
        "distribution": shelf.family.name,
        "results": shelf.sample.units,
        "last_age": shelf.last_age,
        "model": pooling.fit.model,
        "slopes_p_value": pooling.slopes_p,
        "intercepts_p_value": pooling.intercepts_p,
        "deviation": shelf.line.deviation,
        "degrees_of_freedom": int(shelf.line.freedom),
        "lines": [
            {
                "lot": name,
                "intercept": float(line.at(0.0)),
                "slope": line.slope,
                "shelf_life": _finite_or_none(life),
            }
            for name, line, life in lines
        ],
        "findings": findings_json(shelf_life_findings(shelf)),
    }


def _finite_or_none(life: float) -> float | None:
    return life if math.isfinite(life) else None


def shelf_life_text(shelf: ShelfLife) -> str:
    record, line = shelf_record(shelf), shelf.line
    warnings, notes = warnings_and_notes(shelf_life_findings(shelf))
    whose = f"The line of lot {record['Deciding lot']}" if shelf.lot_names else "The line"
    paragraphs = [
        wrapped(_conclusion(shelf)),
        *warnings,
        wrapped(f"Data: {record['Data']}, to age {figure(shelf.last_age)}. {record['Pooling']}"),
        wrapped(
            f"{whose}, by least squares: {'ln value' if shelf.family.logged else 'value'} = "
            f"{record['Intercept']:.6g} {'-' if line.slope < 0 else '+'} {abs(line.slope):.4g} x "
            f"age. Standard deviation {line.deviation:.4g}, degrees of freedom {line.freedom:,.0f}."
        ),
        notes,
    ]
    return "\n\n".join(filter(None, paragraphs))


def _conclusion(shelf: ShelfLife) -> str:
    asked = shelf.question
    who = f"{percent(asked.reliability)} or more of units measure"
    if asked.reliability == 0.5:
        who = f"the {'median' if shelf.family.logged else 'mean'} is"
    claim = (
        f"with {percent(asked.confidence)} confidence that {who} "
        f"{'at least' if asked.side == LOWER else 'at most'} {figure(asked.limit)}"
    )
    if not shelf.life:
        return f"NO SHELF LIFE. Even at age 0, the data do not show {claim}."
    if math.isinf(shelf.life):
        return f"LIMIT NOT REACHED. At every age tested, the data show {claim}."
    return (
        f"SHELF LIFE {figure(shelf.life, 1)}. Up to that age, the data show {claim}. This covers "
        "each lot tested, stored as it was."
    )
