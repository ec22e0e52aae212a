"""What the label of a row or a column in a table of dimensions says that it holds."""

import re
from functools import lru_cache

from weibull_evidence.intake.cells.summaries import SHORT_SUMMARY_LABEL, SUMMARY_LABEL

_TOL = r"(?:tol(?:erance|eranz)?|abma(?:ss|ß))"
_LIMIT = r"(?:(?:spec\w*?|tol\w*?)?limit|spec)"
# Each pattern matches a whole label, in lower case and less its unit, spaces and punctuation.
_LABEL_ROLES = {
    "nominal": r"nom(inal)?(value|size)?|target|soll(wert)?|nenn(ma(ss|ß)|wert)",
    "both": rf"(±|\+-)?{_TOL}(±|\+-)?|±|\+-",
    "plus": rf"(\+|plus|u|up|upper|hi|high|o|oberes?){_TOL}|{_TOL}(\+|plus|up|upper|high)|\+|plus",
    "minus": rf"(-|minus|l|lo|low|lower|unteres?){_TOL}|{_TOL}(-|minus|low|lower)|minus",
    "upper": rf"u[st]l|osg|upper|atmost|(upper|high|max){_LIMIT}",
    "lower": rf"l[st]l|usg|lower|atleast|(lower|low|min){_LIMIT}",
    "max": r"max(imum)?",
    "min": r"min(imum)?",
    "unit": r"units?|uom|einheit",
    "name": r"(char(acteristic)?|feature|dim(ension)?|balloon)(name|no|#)?|name|description|axis"
    r"|parameter|requirement|merkmal",
    "id": r"id",
    "value": r"(act(ual)?|meas(ured)?)(value)?|measurement|value|reading|ist(wert)?|messwert",
    "Lot": r"(lot|batch|heat)(no|nr|number|id|#)?|charge",
    "Subgroup": r"subgroup(no|nr|number|id|#)?",
    "Serial": r"serial(no|nr|number|#)?|sn",
    "Part": r"(part|sample|piece|specimen|teil)(n[bor]|number|id|#)?|n[or]|#",
    "group": r"cavity|nest|operator|inspector|shift|machine|station|fixture",
    "remark": r"(comment|note|remark)s?|bemerkung",
    "result": r"(overall)?(result|status|verdict|judge?ment)|passfail|oknok",
    "setting": r"date(time)?|time(stamp)?|temp(erature)?|order|run|trial",
    "summary": r"pp|xbar|dev(iation)?|out(of)?(tol\w*|spec)|oot",
}
TOLERANCES = ("both", "plus", "minus", "upper", "lower")
SPECIFICATION = ("nominal", *TOLERANCES)
EXTREMES = {"min": "lower", "max": "upper"}
# Each is also the header under which the reader of samples takes such a column.
PART_ROLES = ("Serial", "Part")
SAMPLE_ROLES = ("Lot", "Subgroup", *PART_ROLES)


def label_role(cell: object) -> str:
    """A key of `_LABEL_ROLES`, or else "". A statistic such as a mean is a "summary"."""
    return _text_role(cell) if isinstance(cell, str) and len(cell) < 60 else ""


@lru_cache(1024)
def _text_role(text: str) -> str:
    text = text.strip().replace("\u2212", "-").replace("\u2013", "-")
    key = re.sub(r"[(\[][^+-]*[)\]]|(?<=\w)-(?=\w)|[^\w+±#-]|_", "", text.lower())
    role = next((role for role, form in _LABEL_ROLES.items() if re.fullmatch(form, key)), "")
    summary = SUMMARY_LABEL.fullmatch(text) or SHORT_SUMMARY_LABEL.fullmatch(text)
    return role or ("summary" if summary else "")
