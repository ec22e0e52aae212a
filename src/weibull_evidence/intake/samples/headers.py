"""What the header of a column says that it holds."""

import re
from collections.abc import Sequence
from functools import lru_cache

from weibull_evidence.intake.cells.values import (
    Cells,
    cell_text,
    is_blank,
    is_error_cell,
    looks_numeric,
)
from weibull_evidence.intake.samples.vocabulary import is_status_word, tells_of_failure

# Each pattern matches a whole header, in lower case, less its brackets and punctuation.
# The first that matches names the column's role.
_HEADER_ROLES = {
    "value": r"values?",
    "count": r"((unit|item|part) )?(counts?|qty|quantity)|freq(uency)?|pieces|pcs|anzahl"
    r"|(number|no|n|#|count) (of |in )?(units|items|parts|samples|specimens|state|group)",
    "count?": r"n|num|number|units",
    "status": r"((test|unit|is|has|not|right) )?(status|state|event|outcome|delta|flag|f s|f or s"
    r"|zustand|estado|état|fail(ed|ure)?|cens\w*|susp\w*|survived|running|run ?out)"
    r"( (status|flag|code|indicator))?",
    "mode": r"((fail|failure|fault|damage) )?(mode|cause|mechanism)s?( of failure)?"
    r"|(failure|fault|defect) (type|reason|location)|(type of|reason for) failure"
    r"|failed (part|component)",
    "label": r"(.* )?(id|serial|no|nr|number|#|date|code|name)|s ?n|unit|sample|specimen|part|item"
    r"|test|run|row|index|obs|trial|order|rank|lot|batch|operator|shift|rig|station|machine"
    r"|line|cavity|(sub ?)?group|sex|gender|year|vin|barcode|timestamp"
    r"|comments?|notes?|remarks?|unnamed.*",
    "condition": r"(\w+ )?(temp(erature)?|humidity|limit|[lu]sl|spec|target|nominal)( [cf])?",
    "life": r"(.* )?(life\w*|hours?|hrs|time|cycles|miles|km|days|value|strength|result"
    r"|measure\w*|reading)( .*)?",
}
_LIFE_HEADER = re.compile(
    r"(?i)li[fv]e|hour|hrs|time|cycle|mile|km|day|leben|wechsel|week|month|year|durat|laufzeit"
    r"|\b(age|t|h|ttf|revs?)\b"
)
_QUANTITY = re.compile(
    r"\b(dia(meter)?|length|width|height|depth|thickness|bore|gap|size|weight|mass|force|load"
    r"|torque|pressure|burst|leak(age)?|stress|strain|hardness|voltage|current|resistance"
    r"|flow|yield|wear|age|damage|deviation)\b"
)
# A mistyped or missing value, which must not pass for a header.
_FAULTY_VALUE = re.compile(
    r"(?i)\W*(([lo]\.?|(about|approx|around|ca|over|under|only)\W*)?\d[\d\W]*\w*\W*|n\W?a|nan"
    r"|inf(inity)?|none|null|missing|tbd|n\.?d\.?|bdl|lo[dq]|true|false|f|s)?"
)
_SIMPLE_UNIT = (
    r"h|hrs?|hours|min|minutes|m?s|sec|seconds|d|days|weeks|months|years|yrs?|k?cycles|revs?"
    r"|[kcmnµμu]?m[23²³]?|mi|miles|in|inch(es)?|ft|[kMG]?Pa|[kp]si|m?bar|k?N|N.?m|lbf?|[kmµμu]?g"
    r"|[km]?[VAWJ]|m?l|°[CF]?|deg ?[CF]?|%|pp[mb]|dB\(?A?\)?|k?Hz|rpm|k?ohms?|pcs"
    r"|Mcycles|revolutions|operations|starts|std\.?|stunden|[µμu]in|mils?|K|[mk]?[AW]h|[kg]g?f|H[RVB]C?"
)
_MULTIPLE = r"in |[x\u00d7] ?10+ |[x\u00d7]? ?10(\^\d|[³⁶]) ?|(million|thousand)s? (of )?"
UNIT = re.compile(rf"[(\[].*[)\]]|({_MULTIPLE})?({_SIMPLE_UNIT})(/({_SIMPLE_UNIT}))?", re.I)
_BRACKETED_RESULT = re.compile(r"[(\[](?!10*[)\]])[-+<>]?[\d.,]+ ?%?[)\]]")
_NO_UNIT = re.compile(r"(?i)\w+(/| or )\w+|.*\w ?= ?\w.*|text|code|flag|none")


@lru_cache(256)
def header_words(header: str) -> str:
    """The header in lower case, less its brackets and punctuation."""
    spaced = re.sub(r"[(\[].*|(?<=[a-z])(?=[A-Z])", " ", header[:99])
    return " ".join(re.findall(r"[^\W_]+|#", spaced.lower()))


@lru_cache(256)
def header_role(header: str) -> str:
    words = header_words(header)
    return next((role for role, form in _HEADER_ROLES.items() if re.fullmatch(form, words)), "")


def names_a_life(header: str) -> bool:
    """Whether the values are times or distances run, and not measurements."""
    return bool(_LIFE_HEADER.search(header))


def names_a_quantity(header: str) -> bool:
    """Whether the header plainly names what was measured, or gives its unit."""
    known = header_role(header) in ("value", "life") or _QUANTITY.search(header_words(header))
    return bool(known or re.search(rf"(?i).[(\[]({_SIMPLE_UNIT})[)\]]", header))


def is_header_row(row: Cells) -> bool:
    """Whether the cells are all names, and none could be a datum."""
    names = [cell for cell in row if not is_blank(cell)]
    for name in names:
        if not isinstance(name, str) or is_error_cell(name) or looks_numeric(name):
            return False
    sound = [name for name in names if not _FAULTY_VALUE.fullmatch(name.strip()[:99])]
    return sound == names or any(header_role(n) and not is_status_word(n) for n in sound)


def starts_with_header(columns: Sequence[Cells], top: int) -> bool:
    """As `is_header_row`, but a lone F, S or # is a name too where it stands over numbers."""
    first = [cells[top] for cells in columns]
    if (named := is_header_row(first)) or float in map(type, first):
        return named
    lone = [c for c, cell in enumerate(first) if cell_text(cell).lower() in ("f", "s", "#")]
    below = [cell for c in lone for cell in columns[c][top + 1 : top + 9] if not is_blank(cell)]
    numbers = all(map(looks_numeric, below)) and {*map(cell_text, below)} - {"0", "1"}
    rest = [cell for c, cell in enumerate(first) if c not in lone]
    return len(first) > 1 and bool(numbers) and is_header_row(rest)


def is_unit_row(row: Cells) -> bool:
    """Whether the cells give units, and beside them at most the codes of a status, as "F/S"."""
    texts = [text for text in map(cell_text, row) if text not in ("", "-")]
    if not texts:
        return sum(not is_blank(cell) for cell in row) > 1  # a dash says that there is no unit
    others = [text for text in texts if not UNIT.fullmatch(text)]
    if any(_BRACKETED_RESULT.fullmatch(x) or ("/" not in x and tells_of_failure(x)) for x in texts):
        return False
    return len(others) < len(texts) and all(_NO_UNIT.fullmatch(text[:99]) for text in others)


def with_unit(header: object, unit: object) -> str:
    text = cell_text(unit).strip("()[]")
    return cell_text(header) if text in ("", "-") else f"{cell_text(header)} ({text})"
