"""One line of the plan in full. It reads what the plan has calculated, and calls nothing."""

from functools import cache

from weibull_evidence.udfs.compliance_verdict import WARNING_ROWS
from weibull_evidence.workbooks.kit import inputs
from weibull_evidence.workbooks.kit.formulas import percent, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.verification.fields import ERROR
from weibull_evidence.workbooks.verification.lines import LINE_KEYS, Figures, Line, in_decimals


def details_sheet(plan: Sheet) -> Sheet:
    sheet = Sheet(
        "Details",
        "One requirement in full",
        "The reasons behind a line of the plan, with all its warnings.",
        prefix="Details_",
        widths=(150, 70, 532),
    )
    sheet.foreign_keys = {key: plan.foreign_keys[key] for key in LINE_KEYS}
    for key in ("sources", "line_Verdict", "edits", "version"):
        sheet.foreign_keys[f"plan_{key}"] = plan, key
    sheet.watched.append("[plan_edits]")
    sheet.version = "[plan_version]"

    @cache
    def figure(label: str) -> str:
        return sheet.working(Line("[source]").figure(label))

    sheet.verdict(
        figure("Verdict"),
        say("{name}: {conclusion}", name=figure("Name"), conclusion=figure("Conclusion")),
        good=figure("Verdict") + '="PASS"',
        bad="TRUE",
    )
    _choose_row(sheet, plan.keys["Lines"], figure)

    warnings = (figure(f"Warning {n + 1}") for n in range(WARNING_ROWS))
    listed = "&".join(f'IF({w}="","",CHAR(10)&"{n}. "&{w})' for n, w in enumerate(warnings, 1))
    reasons = {
        "Row of the plan": '[row]&""',
        "Results": figure("Data"),
        "Scope": f'TRIM({figure("Covers")}&" "&{figure("Structure")})',
        "Notes on the data": figure("Notes"),
        "Distribution": f'{figure("Distribution")}&". "&{figure("Why")}',
        "Fit": figure("Fit check"),
        "Margin": f'IF({figure("Verdict")}="PASS",{_supported(figure)},"")',
        "Next step": figure("Next step"),
        "Warnings": f'IF({figure("Warning 1")}="","None.",{listed})',
    }
    paragraphs = []
    for label, formula in reasons.items():
        text = sheet.working(f'IF([problem]="",{formula},"")', label.replace(" ", "_"))
        paragraphs.append(f'IF({text}="","","{label}: "&{text}&CHAR(10)&CHAR(10))')
    # One text, so that a paragraph that does not apply leaves no gap.
    sheet.section("The reasons")
    sheet.end_page(lines=44, under="&".join(paragraphs))
    return sheet


def _supported(figure: Figures) -> str:
    """The limits shown at the reliability asked for, and the reliability shown at the limits."""
    unit = f'IF({figure("Unit")}="",""," "&{figure("Unit")})'
    offers = []
    for words, label in (("at least", "Lower"), ("at most", "Upper")):
        limit = figure(f"{label} limit supported")
        shown = in_decimals(limit, figure("Decimals"), 1)
        offer = say(f"The data support {words} about {{limit}}{{unit}}. ", limit=shown, unit=unit)
        offers.append(f'IF({limit}="","",{offer})')
    share = figure("Reliability supported")
    offer = say(
        "At the limits asked for, they support a reliability of about {share}.",
        share=percent(share),
    )
    return "&".join([*offers, f'IF({share}="","",{offer})'])


def _choose_row(sheet: Sheet, table: Area, figure: Figures) -> None:
    """The input `[Row_to_show]`, and the `[row]` and `[source]` of the line that is shown."""
    first, last = table.row + 1, table.row + table.rows
    kind = inputs.numeric(
        f"a row number of the Plan sheet, from {first} to {last}",
        f"AND({{x}}>={first},{{x}}<={last},{{x}}=INT({{x}}))",
        validate="integer",
        criteria="between",
        minimum=first,
        maximum=last,
    )
    prompt = "Its number on the Plan sheet. Blank shows the first that is in error or fails."
    sheet.input("Row to show", "Row_to_show", None, kind, needed="FALSE", prompt=prompt)
    failing = "1"
    for verdict in ("FAIL", ERROR):
        failing = f'IFERROR(MATCH("{verdict}",[plan_line_Verdict],0),{failing})'
    sheet.working(f"IF(ISNUMBER([Row_to_show]),[Row_to_show],{failing}+{table.row})", "row")
    on_plan = f"AND([row]>={first},[row]<={last})"
    sheet.working(f"IF({on_plan},INDEX([plan_sources],[row]-{table.row}),0)", "source")
    sheet.check("[source]=0", "=" + say("Row [row] of the plan is empty."))
    sheet.check(
        f'AND({figure("Verdict")}<>"PASS",{figure("Verdict")}<>"FAIL")',
        "=" + say("Row [row], {name}: {fix}", name=figure("Name"), fix=figure("Next step")),
    )
