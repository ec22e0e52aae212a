"""The sheet that states the requirements: one row for a pasted table, and fifty to type in.

Its workings hold two tables with the columns of DIMENSION_TABLE: `[typed]` and `[dimensions]`.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from weibull_evidence.udfs.dimensions import DIMENSION_LABELS, dimension_rows
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import optional, quoted
from weibull_evidence.workbooks.kit.grid import SHEET_ROWS, Area, Block, Cell, Grid, Value
from weibull_evidence.workbooks.verification import data_sheet
from weibull_evidence.workbooks.verification.data_sheet import REQUIREMENTS
from weibull_evidence.workbooks.verification.example import Example
from weibull_evidence.workbooks.verification.fields import (
    FIELDS,
    LOTS_TESTED,
    LOTS_TO_COME,
    first_fault,
    input_cell,
    input_faults,
)
from weibull_evidence.workbooks.verification.outcomes import (
    colour_verdicts,
    list_warning_titles,
    main_warning,
)
from weibull_evidence.workbooks.verification.row import Row

_HOW = (
    "Paste a measuring machine's table on Export, or type one requirement a row here and paste "
    "its results on Data, or do both. Then read and sign Plan. Reliability is the share of all "
    "units that must comply, and confidence how sure you must be. Pass/fail tests need no limit. "
    "Copy cells, never cut."
)
_HEADER = Area(5, 1, 2)
_EXPORT_ROW = Area(7, 1)
_TABLE = Area(8, 1, REQUIREMENTS, len(FIELDS))
# The inputs that hold for every pasted dimension, with their defined names.
EXPORT_INPUTS = {
    "reliability": "Export_reliability",
    "confidence": "Export_confidence",
    "distribution": "Export_distribution",
    "lots": "Export_lots",
}
_CENTRED = styles.TEXT | styles.RULED | {"align": "center"}
# The last runs on into the empty cells beside it.
_OUTCOMES = {
    "Data_columns": ("Data column", 56, _CENTRED),
    "Verdicts": ("Verdict", 88, _CENTRED | {"bold": True}),
    "Next_steps": ("Next step", 300, styles.TEXT | styles.INDENT | {"text_wrap": False}),
}


def requirements_sheet(
    data: Grid, export: Grid, examples: Sequence[Example], asked: Sequence[Value], room: int
) -> Grid:
    """`asked` fills `EXPORT_INPUTS`, and `room` is for so many dimensions. It heads `data` too."""
    sheet = _laid_out(examples)
    for key in ("Lots", "headed_lots"):
        sheet.foreign_keys[key] = data, key
    sheet.foreign_keys["Export"] = export, "Export"
    sheet.working("COUNTA([Export])>0", "pasted")
    results = data_sheet.RESULTS
    sheet.working_column(range(results.row + 1, results.row + results.rows + 1), "data_rows")
    rows = [
        Row(sheet, data, index, Area(_TABLE.row + index, _TABLE.column), example)
        for index, example in zip_longest(range(REQUIREMENTS), examples)
    ]
    _tabulate(sheet, rows)
    _judge_export(sheet, asked, room)
    _head_data(sheet, data, rows)
    return sheet


def _laid_out(examples: Sequence[Example]) -> Grid:
    columns = [(field.header, field.pixels) for field in FIELDS.values()]
    columns += [(header, pixels) for header, pixels, _ in _OUTCOMES.values()]
    sheet = Grid(
        "Requirements",
        workings_at=52,
        widths=dict(enumerate([12, *(pixels for _, pixels in columns)])),
        rows_fixed=True,
        print_area=replace(_TABLE, row=_HEADER.row, rows=_TABLE.row - _HEADER.row + REQUIREMENTS),
        frozen=(_EXPORT_ROW.row, 0),
    )
    sheet.place(Area(0, 1, 2, len(FIELDS)), "What must be shown?", styles.TITLE)
    sheet.place(Area(2, 1, 3, len(FIELDS)), _HOW, styles.NOTE | styles.TOP)
    for column, (header, _) in enumerate(columns, _TABLE.column):
        place = replace(_HEADER, column=column)
        sheet.place(place, header, styles.HEADER | {"align": "center"})
    for column, field in enumerate(FIELDS.values(), _TABLE.column):
        sheet.validations.append((Area(_TABLE.row, column, REQUIREMENTS), field.validation))
    sheet.blocks.append(Block(_TABLE, [each.inputs for each in examples], [*map(_look, FIELDS)]))
    sheet.define("inputs", _TABLE)
    sheet.define("Requirements", replace(_TABLE, columns=len(FIELDS) - 1))
    sheet.define("Lots_covered", replace(input_cell(_TABLE, "lots"), rows=REQUIREMENTS))
    bottom = _TABLE.row + REQUIREMENTS
    sheet.define("under", Area(bottom, 0, SHEET_ROWS - bottom, 1 + len(columns)))
    return sheet


def _look(field: str) -> styles.Style:
    kind = FIELDS[field].kind
    align = "left" if kind.is_text else "right"
    return styles.INPUT | {"num_format": kind.number_format, "align": align}


def _tabulate(sheet: Grid, rows: Sequence[Row]) -> None:
    """The table `[typed]`, and what shows beside each row."""
    for number, label in enumerate(DIMENSION_LABELS):
        sheet.working_column(["=" + row.figure(label) for row in rows], f"typed_{number}")
    typed = sheet.keys["typed_0"]
    sheet.define("typed", replace(typed, columns=len(DIMENSION_LABELS)))
    for name, label in (("Units_tested", "Units"), ("Achieved", "Confidence")):
        sheet.define(name, sheet.keys[f"typed_{DIMENSION_LABELS.index(label)}"])
    list_warning_titles(sheet)
    sheet.working_column(["=" + main_warning(row.figure) for row in rows], "Main_warnings")

    contents = zip(*((r.letter, f"={r.verdict}", f"={r.next_step}") for r in rows), strict=True)
    for column, (key, cells) in enumerate(zip(_OUTCOMES, contents, strict=True), 1 + len(FIELDS)):
        sheet.define(key, Area(_TABLE.row, column, REQUIREMENTS))
        for row, content in zip(rows, cells, strict=True):
            sheet.place(Area(row.first.row, column), content, _OUTCOMES[key][2])
    colour_verdicts(sheet, sheet.keys["Verdicts"])

    counts = ["0"]
    for row in rows:
        counts.append(sheet.working(f'{counts[-1]}+IF({row.verdict}="",0,1)'))
    sheet.working_column(["=" + count for count in counts[1:]], "running_count")
    flags = [f"IF({row.is_example},1,0)" for row in rows if row.is_example != "FALSE"]
    sheet.working("+".join(flags) or "0", "examples")


def _judge_export(sheet: Grid, asked: Sequence[Value], room: int) -> None:
    """The table `[dimensions]`, which has a header, and `[export_fix]` for a bad input."""
    label = replace(_EXPORT_ROW, columns=len(FIELDS) - len(EXPORT_INPUTS))
    sheet.place(label, "Every dimension pasted on Export, by its own tolerances", styles.STRONG)
    for (field, key), value in zip(EXPORT_INPUTS.items(), asked, strict=True):
        area = input_cell(_EXPORT_ROW, field)
        sheet.cells.append(Cell(area, _look(field), value))
        # A pasted table's lots are left out by removing their column.
        listed = {"source": [LOTS_TESTED, LOTS_TO_COME], "input_message": ""}
        rule = FIELDS[field].validation | (listed if field == "lots" else {})
        sheet.validations.append((area, rule))
        sheet.define(key, area)
    faults = input_faults(_EXPORT_ROW, EXPORT_INPUTS)
    found = sheet.working(f"IF([pasted],{first_fault(faults)},-1)")
    fixes = ",".join(fault.fix for fault in faults)
    sheet.working(f'IF({found}>0,CHOOSE({found},{fixes}),"")', "export_fix")
    # An error goes in as text, since LibreOffice calls no function on a range that holds one.
    cells = f'(IF(ISERROR([Export]),"#ERROR!",{optional("[Export]")}))'
    call = (
        f"DIMENSION_TABLE({cells},[Export_reliability],[Export_confidence],"
        f'[Export_distribution],"A1",[Export_lots]="{LOTS_TO_COME}")'
    )
    rows = dimension_rows(room)
    sheet.working_table(f'IF({found}=0,{call},"")', "dimensions", rows, len(DIMENSION_LABELS))


def _head_data(sheet: Grid, data: Grid, rows: Sequence[Row]) -> None:
    heading = styles.HEADER | {"align": "center", "right": 2, "right_color": "#FFFFFF"}
    data.place(Area(data_sheet.NAME_ROW, 0, 2), "If there are lots", heading)
    for column, row in enumerate(rows, data_sheet.RESULTS.column):
        name, unit = (f"{sheet.name}!{row.cell(field)}" for field in ("name", "unit"))
        verdict = sheet.full_address(row.verdict[1:-1])
        unnamed = quoted(f"Row {row.first.row + 1} of Requirements")
        title = f'IF({name}="",{unnamed},{name}&IF({unit}="",""," ("&{unit}&")"))'
        data.place(Area(data_sheet.NAME_ROW, column), f"=IFERROR({title},{unnamed})", heading)
        data.place(Area(data_sheet.VERDICT_ROW, column), "=" + verdict, heading)
    colour_verdicts(data, replace(data_sheet.RESULTS, row=data_sheet.VERDICT_ROW, rows=1))
    results = data_sheet.RESULTS
    bottom = results.row + results.rows
    ends = [f'=IFERROR(SUMPRODUCT(MAX(({r.results}<>"")*[data_rows])),{bottom})' for r in rows]
    sheet.working_column(ends, "data_ends")
    used = [f'=IF({row.verdict}="",0,{number})' for number, row in enumerate(rows, 2)]
    sheet.working_column(used, "columns_used")
    for key, formula in (
        ("printed_rows", f"MAX({results.row + 1},[data_ends])-{data.print_area.row}"),
        ("printed_columns", f"MAX({data_sheet.COLUMNS_A_PAGE},[columns_used])"),
    ):
        sheet.working(formula, key)
        data.foreign_keys[key] = sheet, key
    data.print_end = "[printed_rows]", "[printed_columns]"
