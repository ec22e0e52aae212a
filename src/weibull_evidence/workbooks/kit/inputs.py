"""The kinds of input cell: what each accepts, and what it says when it gets something else."""

from dataclasses import dataclass
from typing import Any

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import quoted

_TEXT = "@"
_MOST_NAMED = 5


@dataclass(frozen=True)
class Kind:
    """`rule` checks what is typed. `test`, a formula of `{x}`, also checks what is pasted."""

    wanted: str
    test: str
    rule: dict[str, Any]
    number_format: str = styles.GENERAL

    @property
    def validation(self) -> dict[str, Any]:
        return self.rule | {"error_title": "Check this entry", "error_message": self.advice}

    @property
    def is_text(self) -> bool:
        return self.number_format == _TEXT

    @property
    def advice(self) -> str:
        return f"Enter {self.wanted}."


def numeric(wanted: str, condition: str, number_format: str = styles.GENERAL, **rule: Any) -> Kind:
    """A number for which `condition`, a formula of `{x}`, holds. `rule` is XlsxWriter's."""
    test = f"IF(ISNUMBER({{x}}),{condition},FALSE)"
    return Kind(wanted, test, {"validate": "decimal"} | rule, number_format)


def percentage_above(least: float, example: str) -> Kind:
    """A percentage above `least` and below 100%."""
    wanted = f"a percentage above {least:.0%} and below 100%, such as {example}"
    rule = {"criteria": "between", "minimum": least + 1e-15, "maximum": 1 - 1e-15}
    return numeric(wanted, f"AND({{x}}>{least},{{x}}<1)", styles.TYPED_PERCENT, **rule)


def percentage_from_half(wanted: str) -> Kind:
    """A percentage of 50% or more, and below 100%."""
    rule = {"criteria": "between", "minimum": 0.5, "maximum": 1 - 1e-15}
    return numeric(wanted, "AND({x}>=0.5,{x}<1)", styles.TYPED_PERCENT, **rule)


def share_up_to(most: float, wanted: str) -> Kind:
    """A percentage above 0 and up to `most`."""
    rule = {"criteria": "between", "minimum": 1e-15, "maximum": most}
    return numeric(wanted, f"AND({{x}}>0,{{x}}<={most})", styles.TYPED_PERCENT, **rule)


def whole(least: int) -> Kind:
    """A whole number from `least` up."""
    wanted, condition = f"a whole number, {least} or more", f"AND({{x}}>={least},{{x}}=INT({{x}}))"
    return numeric(wanted, condition, styles.WHOLE, validate="integer", criteria=">=", value=least)


def choice(*options: str, unlisted: tuple[str, ...] = ()) -> Kind:
    """One of a few words, from a drop-down list. The `unlisted` ones count too, if pasted."""
    test = "OR(" + ",".join(f"{{x}}={quoted(option)}" for option in options + unlisted) + ")"
    wanted = " or ".join(options) if len(options) <= _MOST_NAMED else "a choice from the list"
    return Kind(wanted, test, {"validate": "list", "source": list(options)})


NUMBER = numeric("a number", "TRUE", criteria=">", value=-1e300)
POSITIVE = numeric("a number above 0", "{x}>0", criteria=">", value=0)
AMOUNT = numeric("an amount above 0", "{x}>0", "#,##0.00", criteria=">", value=0)
FRACTION = percentage_above(0, "10%")
# In a percent cell, a typed 0.95 becomes 0.95%.
PROBABILITY = percentage_above(0.01, "95%")
ANY_SHARE = percentage_above(0, "95%")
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
LIFE = Kind(
    "a number above 0, or one such as 1500+ for a unit that had not failed",
    'IF(ISNUMBER({x}),{x}>0,RIGHT({x})="+")',
    {"validate": "custom"},
)
# What a cell of test data means depends on the rest of its table, so the reader judges it.
ANYTHING = Kind(
    "a value or a few words", "TRUE", {"validate": "length", "criteria": "<=", "value": 255}
)


def words(most: int) -> Kind:
    """Text that stays as it is typed, and may be left out."""
    rule = {"validate": "length", "criteria": "<=", "value": most}
    return Kind(f"a few words, up to {most} characters", "NOT(ISERROR({x}))", rule, _TEXT)


LABEL = words(40)
PARAGRAPH = words(200)
