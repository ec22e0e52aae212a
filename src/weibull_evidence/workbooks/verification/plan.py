"""The page to sign: one overall verdict and the signatures, over a line for each requirement."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, MEASUREMENT
from weibull_evidence.udfs.dimensions import DIMENSION_LABELS, USUAL_LINES
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import quoted, say
from weibull_evidence.workbooks.kit.grid import Area, Grid
from weibull_evidence.workbooks.kit.printing import Printout
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.signing import identity, signatures
from weibull_evidence.workbooks.verification.data_sheet import REQUIREMENTS
from weibull_evidence.workbooks.verification.example import PART, TEST
from weibull_evidence.workbooks.verification.fields import ERROR, FIELDS, INCOMPLETE, NO_DATA
from weibull_evidence.workbooks.verification.lines import COLUMNS, LINE_KEYS, Line
from weibull_evidence.workbooks.verification.outcomes import colour_verdicts
from weibull_evidence.workbooks.verification.requirements_sheet import EXPORT_INPUTS

_EXAMPLE = (
    " This plan still holds the example's made-up results. Type yours on Requirements and Data, "
    "or paste a measuring machine's table on Export."
)
_OWN_LINE = "Each confidence is for its own line."
_AS_DIMENSION = " A pass as a dimension or reading does not hold for a strength or a life."
_LONG_PLAN = (
    "In LibreOffice, only the rows down to {row} print. For a longer plan, select its lines too, "
    "and choose Format, Print Ranges, Define."
)
_MIXED_SCOPE = (
    "Lots, subgroups and repeated readings are allowed for where given. Any other result is taken "
    "as a separate unit, typical of production. Details says what each line covers."
)


def plan_sheet(
    requirements: Grid, data: Grid, export: Grid, filled: int, source: str = ""
) -> Sheet:
    """A page with room for the usual lines or the `filled` ones. `source` goes in the footer."""
    plan = Sheet(
        "Plan",
        "Verification plan: is every requirement met?",
        "=[covers]",
        widths=[column.pixels for column in COLUMNS.values()],
    )
    plan.rows_fixed = True
    for key in (*LINE_KEYS, "running_count", "examples", "pasted", "export_fix"):
        plan.foreign_keys[key] = requirements, key
    _overall_verdict(plan)
    identity(plan, part=PART, test=TEST, quantity=None, only_while="[examples]>0")
    signatures(plan)
    plan.end_page(
        f'={quoted(_OWN_LINE)}&IF([dimensions_passed],{quoted(_AS_DIMENSION)},"")'
        + (f'&" "&{plan.constant(source)}' if source else "")
    )

    header = plan.take(2)
    for offset, column in enumerate(COLUMNS.values()):
        place = Area(header.row, header.column + offset, header.rows)
        plan.place(place, column.header, styles.HEADER | {"align": column.style["align"]})
    plan.repeated_rows = header.row, header.row + 1
    # DIMENSION_TABLE has one row more, so that too many dimensions never go unseen.
    table = plan.take(max(filled, USUAL_LINES))
    a_page = Printout(plan.pixels(table)).rows
    plan.page_breaks += range(a_page, plan.row, a_page - header.rows)
    _count_lines(plan, requirements)
    _fill_table(plan, table)
    _withhold_verdict(plan, table, [requirements, data, export])
    # LibreOffice cannot end the print at the last line, so it gets the pages that are filled now.
    end = next((row for row in plan.page_breaks if row >= table.row + filled), plan.row)
    plan.print_area = Area(0, 1, end, plan.span)
    plan.print_end = plan.working(f"{table.row}+MAX(1,MIN({table.rows},[used]))"), str(plan.span)
    if end < plan.row:
        plan.hint(f'=IF({table.row}+[used]>{end},{quoted(_LONG_PLAN.format(row=end))},"")')
    return plan


def _overall_verdict(plan: Sheet) -> None:
    """A pass needs every line to pass, whatever else a line may say."""
    passes = "AND([used]>0,[passed]=[used])"
    met = say(
        "The data show that {all} met, each with its required confidence.",
        all='IF([used]=1,"the one requirement is","all "&[used]&" requirements are")',
    )
    missed = say(
        "The data do not show compliance for [failed] of [used] {requirements}{first}: {name}. "
        "{step}{waiting}",
        requirements='IF([used]=1,"requirement","requirements")',
        first='IF([failed]>1,", starting with","")',
        name='INDEX([line_Name],MATCH("FAIL",[line_Verdict],0))',
        step='INDEX([line_Next_step],MATCH("FAIL",[line_Verdict],0))',
        waiting='IF([waiting]=0,""," "&[waiting]&IF([waiting]=1," awaits"," await")&" data.")',
    )
    warned = (
        'IF([warned]=0,""," Read the warning on "&[warned]&IF([warned]=1," line"," lines")&'
        '" before you sign.")'
    )
    plan.verdict(
        f'IF({passes},"PASS","FAIL")',
        f'IF({passes},{met},{missed})&{warned}&IF([examples]=0,"",{quoted(_EXAMPLE)})',
        good=passes,
        bad="TRUE",
    )


def _count_lines(plan: Sheet, requirements: Grid) -> None:
    """`[used]` counts every requirement, whether or not it has a line."""
    dimensions = requirements.keys["dimensions"]
    column = dimensions.column + DIMENSION_LABELS.index("Verdict")
    requirements.define("dimension_verdicts", replace(dimensions, column=column, columns=1))
    plan.foreign_keys["dimension_verdicts"] = requirements, "dimension_verdicts"
    counts = (f'COUNTIF([dimension_verdicts],"{word}")' for word in ("PASS", "FAIL", ERROR))
    plan.working("+".join(counts), "pasted_count")
    plan.working("MAX([running_count])", "typed_count")
    plan.working("[typed_count]+[pasted_count]", "used")
    plan.working('COUNTIF([line_Warnings],">0")', "warned")
    for key, verdict in (("passed", "PASS"), ("failed", "FAIL"), ("waiting", NO_DATA)):
        plan.working(f'COUNTIF([line_Verdict],"{verdict}")', key)
    first = plan.working(
        'IFERROR(INDEX([line_Covers],MATCH("PASS",[line_Verdict],0)),'
        'IFERROR(INDEX([line_Covers],MATCH("FAIL",[line_Verdict],0)),""))'
    )
    differ = f'SUMPRODUCT(([line_Covers]<>"")*([line_Covers]<>{first}))>0'
    differ = plan.working(differ, "scopes_differ")
    plan.working(f"IF({differ},{quoted(_MIXED_SCOPE)},{first})", "covers")
    as_dimension = f'([line_distribution]="{DISTRIBUTION_TITLES[MEASUREMENT]}")'
    plan.working(f'SUMPRODUCT({as_dimension}*([line_Verdict]="PASS"))>0', "dimensions_passed")


def _fill_table(plan: Sheet, table: Area) -> None:
    sources = plan.working_column(
        [
            f"=IFERROR(IF({n}>[used],0,IF({n}<=[typed_count],MATCH({n},[running_count],0),"
            f"{n + REQUIREMENTS}-[typed_count])),0)"
            for n in range(1, table.rows + 1)
        ],
        "sources",
    )
    lines = [Line(Area(sources.row + n, sources.column).address) for n in range(table.rows)]

    @cache
    def gathered(label: str) -> Area:
        """A column of the workings with that figure, or that input, of every line."""
        formulas = [
            f'=IF({line.source}=0,"",IFERROR({line.asked(label)},""))'
            if label in FIELDS
            else "=" + line.figure(label)
            for line in lines
        ]
        return plan.working_column(formulas, "line_" + label.replace(" ", "_"))

    for n in range(table.rows):

        def figure(label: str, n: int = n) -> str:
            return Area(gathered(label).row + n, gathered(label).column).address

        for column, (key, shown) in enumerate(COLUMNS.items(), table.column):
            plan.place(Area(table.row + n, column), "=" + shown.formula(figure), shown.style)
            if n == 0:
                plan.define(f"shown_{key}", Area(table.row, column, table.rows))
    for label in ("Next step", "Covers", "distribution"):
        gathered(label)
    plan.define("Lines", table)
    colour_verdicts(plan, plan.keys["shown_verdict"])
    plan.highlights.append((table, f"ROW({table.relative})<={table.row}+[used]", styles.RULED))


def _withhold_verdict(plan: Sheet, table: Area, inputs: Sequence[Grid]) -> None:
    requirements, data, export = inputs
    plan.foreign_keys |= {
        "Results": (data, "Results"),
        "Lots": (data, "Lots"),
        "Export": (export, "Export"),
        "typed_verdicts": (requirements, "Verdicts"),
        "next_steps": (requirements, "Next_steps"),
        "under_requirements": (requirements, "under"),
        "beside_data": (data, "beside"),
        "under_export": (export, "under"),
        "beside_export": (export, "beside"),
    }
    plan.watched += [f"[{k}]" for k in ("inputs", "Results", "Lots", "Export")]
    plan.watched += [f"[{key}]" for key in EXPORT_INPUTS.values()]
    another = f"There is room for {REQUIREMENTS} requirements: start another plan for the rest."
    room = export.keys["Export"]
    split = "Split them between plans, or use the verify command, which makes room."
    for fault, message in {
        "COUNTA([under_requirements])>0": (
            f"Entries below the yellow cells on Requirements are NOT READ. {another}"
        ),
        "COUNTA([beside_data])>0": (
            f"Entries to the right of the yellow cells on Data are NOT READ. {another}"
        ),
        "COUNTA([under_export],[beside_export])>0": (
            f"Entries past {room.rows:,} rows or {room.columns} columns on Export are NOT READ. "
            + split
        ),
        f"ROWS([inputs])<>{REQUIREMENTS}": (
            "Rows were inserted or deleted on Requirements, so not every row is judged. Undo that."
        ),
        "SUMPRODUCT(--ISERROR([typed_verdicts]))+SUMPRODUCT(--ISERROR([next_steps]))"
        "+ISERROR([used])>0": (
            "A yellow cell was cut or deleted, which broke its row. Undo that, and copy it instead."
        ),
        '[export_fix]<>""': "=[export_fix]",
        "AND([pasted],[pasted_count]=0)": (
            "The table on Export gives no answer. Clear the sheet, and paste it again."
        ),
        f"[used]>{table.rows}": f"This page has room for {table.rows} requirements. {split}",
        "[used]=0": "Type a requirement on Requirements, or paste a table on Export.",
    }.items():
        plan.check(fault, message)
    # A failed line decides the plan even while others await their data.
    for verdict, also in ((ERROR, "TRUE"), (INCOMPLETE, "TRUE"), (NO_DATA, "[failed]=0")):
        index = f'MATCH("{verdict}",[line_Verdict],0)'
        name = f"INDEX([line_Name],{index})"
        message = say(
            "{name}: {fix} So far [passed] of [used] have passed and [failed] failed.",
            name=f'IF({name}="","A row with no name",{name})',
            fix=f"INDEX([line_Next_step],{index})",
        )
        plan.check(f'AND(COUNTIF([line_Verdict],"{verdict}")>0,{also})', "=" + message)
