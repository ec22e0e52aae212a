"""The sheet into which monthly sales are pasted, and the checks that say which cell is wrong."""

from weibull_evidence.udfs.part_sales import WATCH_NEEDS
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import quoted, say
from weibull_evidence.workbooks.kit.grid import Area, Cell, Grid
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.monthly_table import HEADER_ROW, Rows, monthly_sheet

# A fault's rank and its row make one number, so that MIN finds the plainest fault, topmost first.
_RANK = 10**7
_FAULTS = (
    "holds an error. Correct it or clear it.",
    "is negative. Sales cannot be: enter 0, or correct the figure.",
    "is not a number. Enter the number alone, or clear the cell.",
    "is a number stored as text, which may be the cause. Enter it as a number.",
)
_NO_FAULT = _RANK * len(_FAULTS)


def sales_sheet(page: Sheet, table: Rows, room: Area) -> Grid:
    hint = (
        f"Clear the yellow cells, then paste your table into cell A{HEADER_ROW + 1} as values: a "
        "header, then one row a part with its name and its monthly sales, oldest first. The last "
        f"{WATCH_NEEDS} to 39 months are judged. Type 0 where none were sold. Room for "
        f"{room.rows - 1:,} parts and {room.columns - 1:,} months."
    )
    grid = monthly_sheet(page, "Sales data", hint, table, room, {"num_format": "@"})
    for column in range(room.columns):
        key = f"column_{column}"
        grid.define(key, Area(room.row + 1, column, room.rows - 1))
        page.foreign_keys[key] = grid, key
    return grid


def explain_refusal(page: Sheet, refused: str, columns: int) -> None:
    """Say which cell is wrong. The table is searched only while the formula `refused` is true."""
    page.check(
        f"AND({refused},COUNTA([body])=0)",
        f"Sales data: there are no sales. Paste your table into cell A{HEADER_ROW + 1} as values: "
        "a header, then one row a part with its name and its monthly sales, oldest first.",
    )
    faults = page.working_area("faults", columns, 1)
    for column in range(columns):
        cells = f"[column_{column}]"
        rank = _sales_rank(cells) if column else str(len(_FAULTS))
        search = f"MIN(ROW({cells})+{_RANK}*IF(ISERROR({cells}),0,{rank}))"
        head = f"INDEX([Sales_data],1,{column + 1})"
        found = f"IF({refused},IF(ISERROR({head}),{HEADER_ROW + 1},{search}),{_NO_FAULT})"
        page.cells.append(
            Cell(
                Area(faults.row + column, faults.column), styles.WORKING, formula=found, spills=True
            )
        )
    worst = page.working("MIN([faults])")
    message = say(
        "Sales data: cell {cell} {fault}",
        cell=f"ADDRESS(MOD({worst},{_RANK}),MATCH({worst},[faults],0),4)",
        fault=f"CHOOSE(INT({worst}/{_RANK})+1,{','.join(map(quoted, _FAULTS))})",
    )
    page.check(f"{worst}<{_NO_FAULT - _RANK}", "=" + message)
    nameless = f'MIN(IF((TRIM([names])="")*ISNUMBER([body]),ROW([names]),{_RANK}))'
    page.working_table(f"IF({refused},{nameless},{_RANK})", "nameless", 1, 1)
    page.check(
        f"[nameless]<{_RANK}",
        "=" + say("Sales data: cell A[nameless] is empty. Enter the name of that row's part."),
    )
    header = (
        f"Check that row {HEADER_ROW + 1} names one month a column, in order, with none missing or "
        "repeated, and that each part has a name that is not an error code."
    )
    page.check(f"{worst}<{_NO_FAULT}", f"={message}&{quoted(' ' + header)}")
    page.check(refused, "Sales data: the table cannot be read. " + header)


def _sales_rank(cells: str) -> str:
    """For each cell, its place in the list of faults. A column of words alone is set aside."""
    fine = len(_FAULTS)
    text = f"IF(ISERROR({cells}+0),IF(COUNT({cells})>0,2,{fine}),IF({cells}+0<0,1,3))"
    return f'IF(ISNUMBER({cells}),IF({cells}<0,1,{fine}),IF(TRIM({cells})="",{fine},{text}))'
