"""Which columns of a table hold the values, the statuses and the counts."""

import re
from dataclasses import dataclass, field

from weibull_evidence.intake.cells import (
    CellOrigin,
    Cells,
    cell_text,
    is_blank,
    is_error_cell,
    looks_numeric,
    quoted_cell,
)
from weibull_evidence.intake.statuses import (
    STATUS_ANSWERS,
    STATUS_FLAGS,
    STATUS_WORDS,
    SUSPENSION_HINT,
    status_key,
)
from weibull_evidence.stats.errors import InputError

# Each pattern matches a whole header, in lower case, less its brackets and punctuation.
# The first that matches names the column's role.
_HEADER_ROLES = {
    "value": r"values?",
    "count": r"count|counts|qty|quantity|freq|frequency|how many|pieces|pcs|anzahl"
    r"|(number|no|n|#|count|qty|quantity) (of |in )?(units|items|parts|samples|specimens|state)"
    r"|(unit|item|part) (count|qty|quantity)",
    "count?": r"n|num|number|units",
    "status": r"((test|unit|is|has|not|right) )?(status|state|event|f s|s f|f or s|fail(ed|ure)?"
    r"|cens\w*|susp\w*|survived|running|run ?out)( (or )?(status|flag|code|indicator|susp\w*"
    r"|cens\w*|f s|f or s|y n))?",
    "label": r"(.* )?(id|serial|no|nr|number|#|date|code|name|index)|(s n|sn|unit|sample|specimen"
    r"|part|item|test|run|row|obs|trial|order|rank|lot|batch|operator|shift|rig|station|machine"
    r"|line|cavity|group|year|week|timestamp|comments?|notes?|remarks?|unnamed)",
    "condition": r"(\w+ )?(temp|temperature|humidity|rh|limit|[lu]sl|spec|target|nominal)( [cf])?",
    "life": r"(.* )?(life\w*|hours?|hrs|time|cycles|miles|km|days|ttf|value|strength|result"
    r"|measure\w*|reading)( .*)?",
}
# A mistyped or missing value, which must not pass for a header.
_FAULTY_VALUE = re.compile(
    r"[\W_]*([lO]?\d[\d\W]*\w*\W*|n\W?a|nan|inf\w*|none|null|missing|tbd|true|false|error)?", re.I
)


@dataclass
class SampleLayout:
    """Positions of the columns, counted from 0. `others` hold no part of the sample."""

    value: int
    status: int | None = None
    count: int | None = None
    others: list[int] = field(default_factory=list)


def header_role(header: str) -> str:
    spaced = re.sub(r"[(\[].*|(?<=[a-z])(?=[A-Z])", " ", header[:99])
    words = " ".join(re.findall(r"[^\W\d_]+|#", spaced.lower()))
    return next((role for role, form in _HEADER_ROLES.items() if re.fullmatch(form, words)), "")


def is_header_row(row: Cells) -> bool:
    """Whether the cells are all names, and none could be a datum."""
    names = [cell for cell in row if not is_blank(cell)]
    for name in names:
        if not isinstance(name, str) or is_error_cell(name) or looks_numeric(name):
            return False
    return any(map(header_role, names)) or not any(
        _FAULTY_VALUE.fullmatch(name.strip()[:99]) or name.strip().lower() in ("f", "s")
        for name in names
    )


def counts_rows(cells: Cells) -> bool:
    """Whether the cells run 1, 2, 3 or the like, as serial numbers do."""
    texts = [text for text in map(cell_text, cells[:200]) if text.isdecimal() and len(text) < 19]
    return len(texts) > 2 and [int(text) - int(texts[0]) for text in texts] == [*range(len(texts))]


def _column_content(cells: Cells) -> str:
    """What most of a column holds. One mention of a suspension anywhere is enough to show."""
    some = [
        cell for cell in cells[:200] + cells[200 :: len(cells) // 200 + 1] if not is_blank(cell)
    ]  # type: ignore[operator]
    some = some or [cell for cell in cells if not is_blank(cell)][:200]
    keys = list(map(status_key, some))
    if not keys:
        return "nothing"
    if all(key in STATUS_FLAGS or key in STATUS_ANSWERS for key in keys):
        return "flags"
    if 2 * sum(map(looks_numeric, some)) >= len(keys):
        return "numbers"
    if 2 * sum(key in STATUS_WORDS for key in keys) > len(keys):
        return "statuses"
    texts = {cell for cell in cells if isinstance(cell, str)}
    mention = any(SUSPENSION_HINT.search(text) for text in texts)
    return "mentions" if mention or {"fail", "failed"} & set(keys) else "text"


def layout_by_position(body: dict[int, Cells], top: int, origin: CellOrigin) -> SampleLayout:
    """Without a header the order is value, status, count."""
    value, *rest = body
    if rest:
        second = next(cell for cell in body[rest[0]] if not is_blank(cell))
        if len(rest) > 2 or (looks_numeric(second) and status_key(second) not in STATUS_FLAGS):
            raise origin.error(
                top,
                rest[0],
                f"{len(body)} columns without a header are not value, status and count. "
                f"{origin.column_fix} Or add headers, such as Serial, Value, Count.",
            )
    return SampleLayout(value, *rest[:2])  # type: ignore[arg-type]


def layout_by_header(
    body: dict[int, Cells], headers: list[str], top: int, origin: CellOrigin, value: int | None
) -> SampleLayout:
    """Roles from the headers and the contents. `value` is the user's own choice, if any."""
    role = {column: header_role(headers[column]) for column in body if column != value}

    def named(*roles: str) -> list[int]:
        return [column for column in role if role[column] in roles]

    def only(columns: list[int], what: str, fix: str = "Keep one.") -> int | None:
        if len(columns) > 1:
            names = ", ".join(quoted_cell(headers[column]) for column in columns[:6])
            raise origin.error(top, columns[1], f"several columns may hold {what}: {names}. {fix}")
        return columns[0] if columns else None

    content = {
        column: _column_content(body[column])
        for column in role
        if role[column] not in ("value", "count", "status")
    }

    def holding(kind: str, *roles: str) -> list[int]:
        return [column for column in named(*roles) if content[column] == kind]

    if value is None:
        numeric = holding("numbers", "life", "")
        value = only(
            named("value")
            or [column for column in numeric if role[column] or not counts_rows(body[column])]
            or [column for column in named("life") if content[column] != "statuses"][:1]
            or holding("numbers", "condition", "count?")
            or numeric
            or named("")[:1],
            "the values",
            origin.column_fix,
        )
        if value is None:
            raise InputError('No column holds the values. Put the header "Value" over them.')
        del role[value]
    status = only(
        named("status")
        or holding("statuses", "life", "")
        or holding("flags", "life", "")
        or holding("mentions", "life", "", "label")
        or [
            column
            for column in holding("statuses", "label")
            if any(len(cell_text(cell)) > 1 for cell in body[column])
        ],
        "the status",
        'Put the header "Status" over the right one alone.',
    )
    doubtful = [column for column in holding("numbers", "count?") if not counts_rows(body[column])]
    count = only(named("count") or doubtful, "the counts")
    return SampleLayout(value, status, count, [c for c in role if c not in (status, count)])
