"""The add-in's own VBA: a wrapper for each function, and its help for the function wizard."""

import re

from weibull_evidence import __version__
from weibull_evidence.udfs._registry import FUNCTIONS, CellFunction, Parameter

MODULE = "WeibullEvidence"
PYTHON_MODULE = "weibull_evidence.addin.classic.functions"

# Words that Python allows as an argument's name and VBA does not.
_RESERVED = re.compile(
    "abs|any|array|boolean|byte|call|case|circle|close|const|currency|date|debug|decimal|dim|do|"
    "double|each|empty|end|enum|event|exit|fix|function|get|input|int|integer|len|let|like|local|"
    "lock|long|loop|me|mod|new|next|nothing|null|on|open|option|optional|print|private|public|put|"
    "resume|scale|seek|select|set|shared|single|static|stop|string|sub|tab|then|to|type|until|"
    "variant|write"
)

WORKBOOK_EVENTS = """\
Option Explicit

Private WithEvents Host As Application

Private Sub Workbook_Open()
    Set Host = Application
End Sub

' Excel takes help for the function wizard only while a workbook is visible.
Private Sub Host_WorkbookActivate(ByVal Wb As Workbook)
    Set Host = Nothing
    DescribeWeibullFunctions
    ThisWorkbook.Saved = True
End Sub
"""

_HEAD = f"""\
Attribute VB_Name = "{MODULE}"
' Weibull Evidence {__version__}, generated from the weibull-evidence package. MIT licence.
Option Explicit

' A failure is a real error, never text: Excel ranks text above every number.
Private Function CallPython(FunctionName As String, Arguments As Variant) As Variant
    On Error GoTo Failed
    CallPython = XLPy.CallUDF("{PYTHON_MODULE}", _
        FunctionName, Arguments, ActiveWorkbook, Application.Caller)
    Exit Function
Failed:
    Debug.Print FunctionName & ": " & Err.Description
    CallPython = CVErr(xlErrValue)
End Function

Private Sub Describe(FunctionName As String, Help As String, Optional ArgumentHelp As Variant)
    On Error Resume Next ' A function works without its help.
    Application.MacroOptions Macro:="'" & ThisWorkbook.Name & "'!" & FunctionName, _
        Description:=Help, Category:="Weibull Evidence", ArgumentDescriptions:=ArgumentHelp
End Sub
"""


def wrappers() -> str:
    """The source of the module, in ASCII, so that it reads alike in every code page."""
    functions = [FUNCTIONS[name] for name in sorted(FUNCTIONS)]
    calls = "".join(f"    Describe_{function.name}\n" for function in functions)
    # One procedure for all the help would pass VBA's limit of 64 KB.
    describe = f"Public Sub DescribeWeibullFunctions()\n{calls}End Sub\n"
    return "\n".join([_HEAD, *map(_wrapper, functions), describe, *map(_description, functions)])


def _wrapper(function: CellFunction) -> str:
    declared = ", ".join("Optional " * p.optional + _name(p) for p in function.parameters)
    passed = ", ".join(map(_name, function.parameters))
    return (
        f"Public Function {function.name}({declared})\n"
        f'    {function.name} = CallPython("{function.name}", Array({passed}))\n'
        "End Function\n"
    )


def _name(parameter: Parameter) -> str:
    return f"{parameter.name}_value" if _RESERVED.fullmatch(parameter.name) else parameter.name


def _description(function: CellFunction) -> str:
    line_break = " _\n        "
    arguments = f",{line_break}".join(_literal(p.help) for p in function.parameters)
    return (
        f"Private Sub Describe_{function.name}()\n"
        f'    Describe "{function.name}",{line_break}{_literal(function.help)}'
        + (f", Array({line_break}{arguments})" if arguments else "")
        + "\nEnd Sub\n"
    )


def _literal(text: str) -> str:
    quoted = '"' + text.replace('"', '""') + '"'
    return re.sub(r"[^ -~]", lambda found: f'" & ChrW({ord(found[0])}) & "', quoted)
