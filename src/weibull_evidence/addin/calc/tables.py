"""The functions that give tables, as a Basic module that calls the component.

Calc cannot compare text in a table from an add-in: "FAIL" there does not equal "FAIL", and VLOOKUP
finds no row or the wrong one. It can compare text in a table from Basic.
"""

import inspect

from weibull_evidence.udfs._registry import FUNCTIONS, CellFunction

_HEAD = """\
' The Weibull Evidence extension writes this module at each start. Delete it if you remove that.
Option Explicit

Private Function WeibullEvidenceTable(functionName, arguments)
    Dim rows, row, table(), r As Long, c As Long
    On Error GoTo Failed
    rows = CreateUnoService("org.weibullevidence.Functions").table(functionName, arguments)
    ReDim table(UBound(rows), UBound(rows(0)))
    For r = 0 To UBound(rows)
        row = rows(r)
        For c = 0 To UBound(row)
            table(r, c) = row(c)
        Next c
    Next r
    WeibullEvidenceTable = table
    Exit Function
Failed:
    Dim noTable(0, 0, 0) ' Calc shows an array of three dimensions as #VALUE!.
    WeibullEvidenceTable = noTable
End Function
"""


def table_functions() -> dict[str, CellFunction]:
    """Every function whose annotation does not promise one number or text."""
    return {
        name: function
        for name, function in sorted(FUNCTIONS.items())
        if inspect.get_annotations(inspect.unwrap(function.call), eval_str=True).get("return")
        not in (float, int, str)
    }


def basic_module() -> str:
    return "\n".join([_HEAD, *map(_wrapper, table_functions().values())])


def _wrapper(function: CellFunction) -> str:
    # Basic opens a dialog for a missing argument and ignores a surplus one. Python refuses both.
    names = [f"a{position}" for position in range(len(function.parameters) + 1)]
    return (
        f"Function {function.name}({', '.join(f'Optional {name}' for name in names)})\n"
        f"    Dim given({len(names) - 1})\n"
        + "".join(f"    If Not IsMissing({a}) Then given({i}) = {a}\n" for i, a in enumerate(names))
        + f'    {function.name} = WeibullEvidenceTable("{function.name}", given)\n'
        "End Function\n"
    )
