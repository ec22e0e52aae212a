"""Kinds of input cell for the workbooks on comparisons, sales and planning."""

from weibull_evidence.workbooks import styles
from weibull_evidence.workbooks.inputs import Kind, numeric, percentage_above


def share_up_to(most: float, wanted: str) -> Kind:
    """A percentage above 0 and up to `most`."""
    rule = {"criteria": "between", "minimum": 1e-15, "maximum": most}
    return numeric(wanted, f"AND({{x}}>0,{{x}}<={most})", styles.TYPED_PERCENT, **rule)


FROM_ZERO = numeric("a number, 0 or more", "{x}>=0", criteria=">=", value=0)
SHARE = numeric(
    "a percentage from 0% to 100%",
    "AND({x}>=0,{x}<=1)",
    "0.0########%",
    criteria="between",
    minimum=0,
    maximum=1,
)
# At 50% or less, a claim and its opposite could both count as shown.
CONVINCING = percentage_above(0.5, "95%")
VOLUME = numeric(
    "a number above 0: with no sales there is nothing to judge",
    "{x}>0",
    styles.WHOLE,
    criteria=">",
    value=0,
)
