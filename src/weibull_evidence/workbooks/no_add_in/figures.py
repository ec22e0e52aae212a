"""The rows of `VERDICT_TABLE` that the page shows, taken from the workings."""

from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.no_add_in import sentences
from weibull_evidence.workbooks.no_add_in.method.shapes import SHAPES

_OF_NUMBERS = 'IF([w_numbers]>0,{},"")'
_FORMULAS = {
    "Verdict": 'IF([w_passed],"PASS","FAIL")',
    "Confidence": "[w_confidence]",
    "Required confidence": "[Required]",
    "Distribution": "[w_decider]",
    "Data": sentences.data(),
    "Kind": 'IF([w_numbers]=0,"pass_fail",IF([w_failures]<[w_units],"lives","measurements"))',
    "Units": "[w_units]",
    "Misses": "[w_seen]",
    "Failures": _OF_NUMBERS.format("[w_failures]"),
    "Smallest": _OF_NUMBERS.format("[w_smallest]"),
    "Largest": _OF_NUMBERS.format("[w_largest]"),
    # Unrounded data are cut at the fifth digit of their range.
    "Decimals": "MEDIAN(0,[w_decimals],IFERROR(4-INT(LOG10([w_largest]-[w_smallest])),99))",
    "Mean": "[w_mean]",
    "Standard deviation": "[w_deviation]",
    "Pp": "[w_pp]",
    "Ppk": "[w_ppk]",
    "Ppk bound": "[w_ppk_bound]",
    "Tolerance factor": "[w_factor]",
    "Margin reached": "[w_margin]",
    "Slope": "[w_slope]",
    "Theta": "[w_theta]",
    "Covers": sentences.COVERS,
    "Lower limit supported": "[w_lower_supported]",
    "Upper limit supported": "[w_upper_supported]",
    "Reliability supported": "[w_reliability_supported]",
    "Paper": "[w_paper]",
    "Location": "[w_paper_location]",
    "Scale": "[w_paper_scale]",
    **{f"{shape.title} confidence": f"[w_{shape.name}_standing]" for shape in SHAPES},
    **{f"{shape.title} plausible": f"IF([w_{shape.name}_plausible],1,0)" for shape in SHAPES},
}


class Figures:
    """`figures["Units"]` is the key of a cell with that row, or with "" while it has no answer."""

    def __init__(self, sheet: Sheet) -> None:
        self._none = sheet.working('""')
        self._keys = {
            label: sheet.working(f'IF([w_settled],IFERROR({formula},""),"")')
            for label, formula in (_FORMULAS | {"Why": sentences.why(sheet)}).items()
        }

    def __getitem__(self, label: str) -> str:
        return self._keys.get(label, self._none)
