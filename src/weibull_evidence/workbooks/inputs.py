"""The kinds of input cell: what each accepts, and what it says when it gets something else."""

from dataclasses import dataclass
from typing import Any

from weibull_evidence.workbooks import styles
from weibull_evidence.workbooks.formulas import quoted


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
    def advice(self) -> str:
        return f"Enter {self.wanted}."


def numeric(wanted: str, condition: str, number_format: str = styles.GENERAL, **rule: Any) -> Kind:
    """A number for which `condition`, a formula of `{x}`, holds. `rule` is XlsxWriter's."""
    test = f"IF(ISNUMBER({{x}}),{condition},FALSE)"
    return Kind(wanted, test, {"validate": "decimal"} | rule, number_format)


def whole(least: int) -> Kind:
    """A whole number from `least` up."""
    wanted, condition = f"a whole number, {least} or more", f"AND({{x}}>={least},{{x}}=INT({{x}}))"
    return numeric(wanted, condition, styles.WHOLE, validate="integer", criteria=">=", value=least)


def choice(*options: str) -> Kind:
    """One of a few words, from a drop-down list."""
    test = "OR(" + ",".join(f"{{x}}={quoted(option)}" for option in options) + ")"
    return Kind(" or ".join(options), test, {"validate": "list", "source": list(options)})


NUMBER = numeric("a number", "TRUE", criteria=">", value=-1e300)
POSITIVE = numeric("a number above 0", "{x}>0", criteria=">", value=0)
AMOUNT = numeric("an amount above 0", "{x}>0", "#,##0.00", criteria=">", value=0)
PROBABILITY = numeric(
    "a percentage above 0% and below 100%, such as 95%",
    "AND({x}>0,{x}<1)",
    styles.TYPED_PERCENT,
    criteria="between",
    minimum=1e-15,
    maximum=1 - 1e-15,
)
SIDE = choice("lower", "upper")
LABEL = Kind(
    "a few words, up to 40 characters",
    "NOT(ISERROR({x}))",
    {"validate": "length", "criteria": "<=", "value": 40},
    "@",
)
