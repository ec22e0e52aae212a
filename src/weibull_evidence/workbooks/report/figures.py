"""The ordinary figures, from which a reviewer with a calculator can follow the verdict."""

from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, UNKNOWN, WEIBULL
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.decimals import fixed
from weibull_evidence.workbooks.kit.formulas import number, percent, quoted, say, strict
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.requirement import BRACKETED_UNIT
from weibull_evidence.workbooks.report.summary import Rows

_LINES = 4
_MARGIN = "It is |limit − mean| / deviation, for the nearer limit, and must reach k."
_OFF_CENTRE = "k is less than the table's, as the mean is off centre."
_NOT_BY_K = "That check is for normal data. Here the verdict does not rest on it."
_ESTIMATOR = "These are maximum likelihood estimates. Rank regression differs a little."
_POOLED = "Of all modes together, by maximum likelihood. The sheet Test data has those of each."
# A label and the formula of its figure, which is an error where the line does not apply.
_Line = tuple[str, str]


def ordinary_figures(sheet: Sheet, rows: Rows, off_centre: str) -> None:
    """Three blocks on a page of `PAGE_WIDTHS`: the results, their indices or fit, and a check.

    `rows` also has the labels of `CAPABILITY_TABLE`. `[lifelike]` is true where the fit stands in
    for the indices, and `[k_shown]` where the check is made. `off_centre` is a formula for
    whether k is less than the published two-sided factor.
    """
    sheet.place(sheet.take(1), f'="The data"&{BRACKETED_UNIT}', styles.SECTION)
    top = sheet.take(_LINES).row
    asked = ",".join(
        f"[Distribution]={quoted(DISTRIBUTION_TITLES[x])}" for x in (UNKNOWN, WEIBULL.name)
    )
    censored = f'{rows["Kind"]}="lives",{rows["Kind"]}="intervals"'
    lifelike = sheet.working(f"OR({censored},{asked})", "lifelike")
    _block(sheet, Area(top, 1), _results(sheet, rows))
    further = [(label, f"IF({lifelike},{text},NA())") for label, text in _fit(rows)]
    further += [(label, f"IF({lifelike},NA(),{text})") for label, text in _indices(rows)]
    _block(sheet, Area(top, 3), further)
    k, margin = rows["Tolerance factor"], rows["Margin reached"]
    rule = f"IF(IFERROR({off_centre},FALSE),{quoted(_OFF_CENTRE)},{quoted(_MARGIN)})"
    check = say(
        "Tolerance factor k: {k}{line}Margin reached: {margin}{line}{rule}",
        k=_places(k, 3),
        margin=_places(margin, 3),
        line="CHAR(10)",
        rule=f"IF(({margin}>={k})=[passed],{rule},{quoted(_NOT_BY_K)})",
    )
    estimator = f'IF({rows["Model"]}="modes",{quoted(_POOLED)},{quoted(_ESTIMATOR)})'
    fitted = f'IF(AND({lifelike},ISNUMBER({rows["Slope"]})),{estimator},"")'
    applies = f'AND(ISNUMBER({k}),NOT({lifelike}),{rows["Model"]}<>"future_lots")'
    checked = sheet.working(applies, "k_shown")
    text = f'=IF([Inputs_ok],IF({checked},{check},{fitted}),"")'
    sheet.place(Area(top, 5, _LINES), text, styles.TEXT | styles.INDENT | styles.TOP)


def telling_decimals(sheet: Sheet, rows: Rows) -> str:
    """The key of the data's decimals: no more than give six digits, or three of their range."""
    least, greatest = strict(rows["Smallest"]), strict(rows["Largest"])
    six = f"5-INT(LOG10(MAX(1,ABS({least}),ABS({greatest}))))"
    enough = f"MAX(0,{six},2-INT(LOG10({greatest}-{least})))"
    return sheet.working(f"MIN(N({rows['Decimals']}),IFERROR({enough},15))")


def _results(sheet: Sheet, rows: Rows) -> list[_Line]:
    decimals = telling_decimals(sheet, rows)
    deviation = strict(rows["Standard deviation"])
    # Enough for the calculator: four digits of the deviation, and the mean to the same place.
    finer = sheet.working(f"IFERROR(MEDIAN(0,3-INT(LOG10({deviation})),15),{decimals})")
    least, greatest = (fixed(strict(rows[end]), decimals) for end in ("Smallest", "Largest"))
    failures = number(strict(rows["Failures"]))
    return [
        (f'IF({rows["Model"]}="repeats","Readings","Units")', number(strict(rows["Units"]))),
        ('"Failures"', f'IF({rows["Kind"]}="measurements",NA(),{failures})'),
        ('"Mean"', fixed(strict(rows["Mean"]), finer)),
        ('"Standard deviation"', fixed(deviation, finer)),
        ('"Least, greatest"', f'IF({rows["Kind"]}="intervals",NA(),{least}&" to "&{greatest})'),
    ]


def _fit(rows: Rows) -> list[_Line]:
    unfailed = f"N({rows['Failures']})<N({rows['Units']})"
    return [
        ('"Weibull slope"', number(strict(rows["Slope"]))),
        (f'"Characteristic "&IF({unfailed},"life","value")', number(strict(rows["Theta"]), 5)),
    ]


def _indices(rows: Rows) -> list[_Line]:
    def pair(spread: str, nearer: str) -> _Line:
        both = f"ISNUMBER({rows[spread]})"
        first = f'IF({both},{_places(rows[spread], 2)}&" and ","")'
        label = f'IF({both},"{spread} and {nearer}","{nearer}")'
        return label, f"{first}&{_places(rows[nearer], 2)}"

    bound = say("Ppk, {level} lower bound", level=percent(strict(rows["Required confidence"])))
    ppm = strict(rows["Expected ppm"])
    return [
        pair("Pp", "Ppk"),
        (bound, _places(rows["Ppk bound"], 2)),
        pair("Cp", "Cpk"),
        ('"Expected ppm outside"', f'IF({ppm}<0.01,"under "&0.01,{number(ppm, 2)})'),
    ]


def _places(cell: str, decimals: int) -> str:
    return f"FIXED({strict(cell)},{decimals})"


def _block(sheet: Sheet, corner: Area, lines: list[_Line]) -> None:
    """The lines that apply, moved up to leave no gap, as labels with their figures beside."""
    found = [sheet.working(f'IFERROR(IF([Inputs_ok],{text},""),"")') for _, text in lines]
    labels = [sheet.working(f'IFERROR({label},"")') for label, _ in lines]
    indent = styles.INDENT if corner.column > 1 else {}
    looks = styles.TEXT | indent | {"text_wrap": False}, styles.FIGURE
    picks = sheet.packed([f'{text}<>""' for text in found], _LINES)
    for row, pick in enumerate(picks, corner.row):
        for column, cells, look in zip(range(2), (labels, found), looks, strict=True):
            chosen = f'=IF({pick}=0,"",CHOOSE({pick},{",".join(cells)}))'
            sheet.place(Area(row, corner.column + column), chosen, look | styles.RULED)
