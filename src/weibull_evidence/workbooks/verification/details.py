"""One requirement in full. It reads the table that the plan has calculated, and calls nothing."""

from dataclasses import replace

from weibull_evidence.udfs.compliance_verdict import VERDICT_ROWS, WARNING_ROWS
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import lookup, number, percent, say
from weibull_evidence.workbooks.kit.sheet import Sheet, Words
from weibull_evidence.workbooks.verification.data_sheet import REQUIREMENTS

_FROM_PLAN = ("Requirements", "tables", "verdicts_by_row", "fixes", "advice", "warnings")


def details_sheet(plan: Sheet) -> Sheet:
    sheet = Sheet(
        "Details",
        "One requirement in full",
        "The reasons behind a row of the plan, with all its warnings.",
        prefix="Details_",
        widths=(150, 70, 532),
    )
    sheet.foreign_keys = {
        f"plan_{key.lower()}": (plan, key) for key in (*_FROM_PLAN, "edits", "version")
    }
    sheet.watched.append("[plan_edits]")
    sheet.version = "[plan_version]"
    name = "INDEX([plan_requirements],[index],1)"
    sheet.verdict(
        _figure("Verdict"),
        say("{name}: {conclusion}", name=name, conclusion=_figure("Conclusion")),
        good=_figure("Verdict") + '="PASS"',
        bad="TRUE",
    )
    _choose_row(sheet, plan.keys["Requirements"].row)

    sheet.section("The reasons")
    lines = [
        ("Row of the plan", '[row]&""', 1),
        ("Results", _figure("Data"), 1),
        ("Notes on the data", f'IF({_figure("Notes")}="","None.",{_figure("Notes")})', 4),
        ("Distribution", f'{_figure("Distribution")}&". "&{_figure("Why")}', 4),
        ("Fit", _figure("Fit check"), 2),
        ("Margin", f'IF({_figure("Verdict")}="PASS",{_supported(sheet)},"None.")', 2),
        ("Next step", "INDEX([plan_advice],[index])", 4),
    ]
    for label, formula, room in lines:
        key = label.replace(" ", "_")
        sheet.line([Words(label, styles.STRONG), Words("=" + formula, lines=room, key=key)], [1, 2])

    sheet.section("Warnings")
    warnings = (_figure(f"Warning {i}", None) for i in range(1, WARNING_ROWS + 1))
    listed = "&".join(f'IFERROR("{i}. "&{w}&CHAR(10),"")' for i, w in enumerate(warnings, 1))
    none = "INDEX([plan_warnings],[index])=0"
    sheet.text(f'=IF({none},"None.",{listed})', styles.TEXT | styles.TOP, lines=20, key="Warnings")
    return sheet


def _figure(label: str, otherwise: str | None = '""') -> str:
    return lookup(label, "[table]", otherwise)


def _supported(sheet: Sheet) -> str:
    """The limits shown at the reliability asked for, and the reliability shown at the limits."""
    unit = "INDEX([plan_requirements],[index],2)"
    unit = f'IF({unit}="",""," "&{unit})'
    offers = []
    for words, label in (("at least", "Lower"), ("at most", "Upper")):
        limit = sheet.working(_figure(f"{label} limit supported"))
        offer = say(
            f"The data support {words} about {{limit}}{{unit}}. ", limit=number(limit, 5), unit=unit
        )
        offers.append(f'IF({limit}="","",{offer})')
    share = sheet.working(_figure("Reliability supported"))
    offer = say(
        "At the limits asked for, they support a reliability of about {share}.",
        share=percent(share),
    )
    return "&".join([*offers, f'IF({share}="","",{offer})'])


def _choose_row(sheet: Sheet, rows_above: int) -> None:
    """The input `[Row]`, and the `[index]` and `[table]` of the row that is shown."""
    first, last = rows_above + 1, rows_above + REQUIREMENTS
    kind = inputs.numeric(
        f"a row number of the Plan sheet, from {first} to {last}",
        f"AND({{x}}>={first},{{x}}<={last},{{x}}=INT({{x}}))",
        validate="integer",
        criteria="between",
        minimum=first,
        maximum=last,
    )
    note = "Its number on the Plan sheet. Blank shows the first that fails."
    sheet.input("Row to show", "Row_to_show", None, kind, note, needed="FALSE")
    failing = 'IFERROR(MATCH("FAIL",[plan_verdicts_by_row],0),1)'
    sheet.working(f"IF(ISNUMBER([Row_to_show]),[Row_to_show]-{rows_above},{failing})", "index")
    sheet.working(f"[index]+{rows_above}", "row")
    sheet.check(
        'INDEX([plan_verdicts_by_row],[index])=""', "=" + say("Row [row] of the plan is empty.")
    )
    fix = "INDEX([plan_fixes],[index])"
    sheet.check(f'{fix}<>""', "=" + say("Row [row]: {fix}", fix=fix))
    labels, _ = (
        sheet.working_column(
            [
                f'=IFERROR(INDEX([plan_tables],{row + 1},2*[index]-{back}),"")'
                for row in range(VERDICT_ROWS)
            ],
            key,
        )
        for key, back in (("labels", 1), ("figures", 0))
    )
    sheet.define("table", replace(labels, columns=2))
