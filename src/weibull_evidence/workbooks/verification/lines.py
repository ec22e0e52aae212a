"""The compact lines of the plan: the typed requirements in use, and then the pasted dimensions."""

from collections.abc import Callable
from dataclasses import dataclass

from weibull_evidence.udfs.dimensions import DIMENSION_LABELS
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.decimals import fixed
from weibull_evidence.workbooks.kit.formulas import number
from weibull_evidence.workbooks.parts.requirement import achieved_text
from weibull_evidence.workbooks.verification.data_sheet import REQUIREMENTS
from weibull_evidence.workbooks.verification.fields import ERROR, FIELDS
from weibull_evidence.workbooks.verification.outcomes import main_warning
from weibull_evidence.workbooks.verification.requirements_sheet import EXPORT_INPUTS

# The keys of the Requirements sheet that a line reads.
LINE_KEYS = ("typed", "dimensions", "inputs", "titles_by_code", *EXPORT_INPUTS.values())


@dataclass(frozen=True)
class Line:
    """`source` is a cell: 0 for none, the number of a typed row, or a dimension's after those."""

    source: str

    def figure(self, label: str) -> str:
        """A formula for what stands under that label of DIMENSION_TABLE, or for ""."""
        column, source = DIMENSION_LABELS.index(label) + 1, self.source
        pasted = f"INDEX([dimensions],{source}-{REQUIREMENTS - 1},{column})"
        if label == "Next step":  # The function names a cell, but does not know its sheet.
            pasted = f'IF({self.figure("Verdict")}="{ERROR}","Export sheet. ","")&{pasted}'
        typed = f"INDEX([typed],{source},{column})"
        return f'IF({source}=0,"",IF({source}<={REQUIREMENTS},{typed},{pasted}))'

    def asked(self, field: str) -> str:
        column = list(FIELDS).index(field) + 1
        typed = f"INDEX([inputs],{self.source},{column})"
        return f"IF({self.source}<={REQUIREMENTS},{typed},[{EXPORT_INPUTS[field]}])"


# Gives the cell that holds a line's figure of that label, or its reliability or confidence.
Figures = Callable[[str], str]


@dataclass(frozen=True)
class Column:
    header: str
    pixels: int
    style: styles.Style
    formula: Callable[[Figures], str]


def in_decimals(x: str, decimals: str, finer: int = 0) -> str:
    """A value as text, with the data's decimals and `finer` more."""
    return f'IF({x}="","",{fixed(x, f"({decimals}+{finer})")})'


def _value(label: str, finer: int = 0) -> Callable[[Figures], str]:
    return lambda figure: in_decimals(figure(label), figure("Decimals"), finer)


def _is_life(figure: Figures) -> str:
    """Lives with suspensions have no mean, so their Weibull line stands in its place."""
    return f'AND({figure("Mean")}="",{figure("Distribution")}="Weibull",{figure("Theta")}<>"")'


def _mean(figure: Figures) -> str:
    theta = number(figure("Theta"), 3)
    return f'IF({_is_life(figure)},"θ "&{theta},{_value("Mean", 1)(figure)})'


def _deviation(figure: Figures) -> str:
    slope = number(figure("Slope"), 2)
    return f'IF({_is_life(figure)},"slope "&{slope},{_value("Standard deviation", 1)(figure)})'


def _ppk(figure: Figures) -> str:
    return f'IF({_is_life(figure)},"",{figure("Ppk")})'


def _name(figure: Figures) -> str:
    return f'{figure("Name")}&IF({figure("Unit")}="",""," ("&{figure("Unit")}&")")'


def _required(figure: Figures) -> str:
    shares = figure("reliability"), figure("confidence")
    both = '&" / "&'.join(f'ROUND(100*{share},10)&"%"' for share in shares)
    return f'IF(COUNT({",".join(shares)})=2,{both},"")'


def _confidence(figure: Figures) -> str:
    reached = figure("Confidence")
    return f'IF({reached}="","",{achieved_text(reached, figure("confidence"))})'


def _remark(figure: Figures) -> str:
    """The main warning, or else where to read on. Where lines differ in it, their scope too."""
    warning, model, verdict = main_warning(figure), figure("Model"), figure("Verdict")
    lots = f'IF({model}="future_lots","Lots to come. ",IF({model}="lots","Lots tested. ",""))'
    # The footer has the one note that nearly every dimension gets.
    unnoted = f'OR({figure("Notes")}="",{figure("Note 1 code")}="dimension_only")'
    more = (
        f'IF(OR({verdict}="",{verdict}="PASS"),IF({unnoted},"","Note in Details."),'
        f'IF({verdict}="FAIL","Next step in Details.","The fix is in Details."))'
    )
    return f'TRIM(IF([scopes_differ],{lots},"")&IF({warning}="",{more},{warning}))'


_WORDS = styles.FIGURE | {"align": "left"}
_CENTRED = styles.FIGURE | {"align": "center"}
COLUMNS = {
    "name": Column("Requirement", 196, _WORDS, _name),
    "lower": Column("At least", 52, styles.FIGURE, lambda figure: figure("Lower")),
    "upper": Column("At most", 52, styles.FIGURE, lambda figure: figure("Upper")),
    "required": Column("Reliability / confidence", 88, _CENTRED, _required),
    "units": Column(
        "n", 36, styles.FIGURE | {"num_format": styles.WHOLE}, lambda figure: figure("Units")
    ),
    "mean": Column("Mean", 62, styles.FIGURE, _mean),
    "deviation": Column("Standard deviation", 64, styles.FIGURE, _deviation),
    "least": Column("Least", 54, styles.FIGURE, _value("Least")),
    "greatest": Column("Greatest", 58, styles.FIGURE, _value("Greatest")),
    "ppk": Column("Ppk", 38, styles.FIGURE | {"num_format": "0.00"}, _ppk),
    "shape": Column("Judged as", 70, _CENTRED, lambda figure: figure("Distribution")),
    "confidence": Column("Confidence reached", 78, styles.FIGURE, _confidence),
    "verdict": Column("Verdict", 80, _CENTRED | {"bold": True}, lambda figure: figure("Verdict")),
    "remark": Column("Remark", 172, _WORDS | styles.INDENT, _remark),
}
