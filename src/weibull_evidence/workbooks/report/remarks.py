"""The warnings and readings: those that fit on the page, and the rest."""

from collections.abc import Sequence

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import quoted, say
from weibull_evidence.workbooks.kit.sheet import Sheet

PLAIN = styles.TEXT | styles.TOP
# Letters to a line of the page, on the safe side.
_LETTERS = 118


def remarks(
    sheet: Sheet,
    warnings: Sequence[str],
    readings: Sequence[str],
    *,
    lines: int,
    more: str,
    footer: str | None = None,
) -> str:
    """List the formulas that are not "" as `[Warnings]`, and point to them in `[see_warnings]`.

    Where the lines run out, the words `more` say where the rest are. Returns the key of that rest.
    With the remark of a `footer` they end the page, so that unused lines leave no gap in it.
    """
    sheet.place(sheet.take(1), "Warnings and notes", styles.SECTION)
    found = [sheet.working(f"TRIM({text})") for text in (*warnings, *readings)]
    count = sheet.working(
        "+".join(f'({text}<>"")' for text in found[: len(warnings)]), "warning_count"
    )
    several = say(" Read the [warning_count] warnings below.")
    pointer = f'IF({count}=0,"",IF({count}=1," Read the warning below.",{several}))'
    sheet.working(pointer, "see_warnings")
    marks = ["Warning: "] * len(warnings) + ["Note: "] * len(readings)
    items, ends, used = [], [], "0"
    for mark, text in zip(marks, found, strict=True):
        items.append(sheet.working(f'IF({text}="","",{quoted(mark)}&{text})'))
        used = sheet.working(f"{used}+ROUNDUP(LEN({items[-1]})/{_LETTERS},0)")
        ends.append(used)
    # One line is kept for "No warnings", and one for the word that more follow.
    free = sheet.working(f"{lines}-({count}=0)")
    room = sheet.working(f"{free}-({used}>{free})")
    here, later = (
        sheet.working(
            _paragraphs(
                [f'IF({end}{test}{room},{item},"")' for item, end in zip(items, ends, strict=True)]
            )
        )
        for test in ("<=", ">")
    )
    none = f'IF({count}=0,"No warnings.","")'
    text = _paragraphs([none, here, f'IF({later}="","",{quoted(more)})'])
    if footer is None:
        area = sheet.text("=" + text, PLAIN, lines=lines, key="Warnings")
    else:
        listed = sheet.working(f'IF([problem]="",{text},"")', "Warnings")
        sheet.end_page(footer, lines=lines + 1, under=listed)
        area = sheet.keys["foot"]
    sheet.highlights.append((area, f"{count}>0", {"font_color": styles.CAUTION["font_color"]}))
    return later


def _paragraphs(texts: Sequence[str]) -> str:
    """Those that are not "", a line each. LibreOffice drops a break that starts a stored text."""
    joined = "&".join(f'IF({text}="","",CHAR(10)&{text})' for text in texts)
    return f"MID({joined},2,30000)"
