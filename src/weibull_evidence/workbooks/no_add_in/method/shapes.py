"""The three distributions as pieces of formulas.

Each is a standard curve in z, moved by a location and stretched by a scale. A product that could
have given the data has a steepness k, the fitted scale over its own, and a limit that lies `gap`
fitted scales from the data's centre has z = t + k x gap. Given k, the chance of each t is known:
Lawless, Technometrics 20 (1978), 355-364.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from weibull_evidence.stats.core.evidence import EVIDENCE_TOLERANCE
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.workbooks.kit.formulas import quoted
from weibull_evidence.workbooks.no_add_in.method.workings import Workings, guarded

# A formula that is the same for every shape, or what makes each one's.
Formula = str | Callable[["Shape"], str]


@dataclass(frozen=True)
class Shape(ABC):
    """In a formula passed to `own`, `[~key]` is this shape's cell."""

    name: str
    title: str
    logged: bool

    def own(self, formula: str) -> str:
        return formula.replace("[~", f"[{self.name}_")

    def formula(self, formula: Formula) -> str:
        return self.own(formula if isinstance(formula, str) else formula(self))

    def transformed(self, x: str) -> str:
        """A value on the scale on which the shape is fitted."""
        return f"LN({x}/[largest])" if self.logged else x

    def restored(self, y: str) -> str:
        return f"[largest]*EXP({y})" if self.logged else y

    @abstractmethod
    def tail(self, z: str, side: int) -> str:
        """The share of units below z (LOWER) or above it (UPPER)."""

    @abstractmethod
    def log_tails(self, z: str) -> tuple[str, str]:
        """ln of the shares below and above z, which may be an array."""

    @abstractmethod
    def cut(self, share: str, side: int) -> str:
        """The z that leaves that share in the tail."""

    @abstractmethod
    def normal_score(self, z: str) -> str:
        """The z of a normal curve that has the same share below it."""

    @abstractmethod
    def at_score(self, score: str) -> str:
        """The z that has that normal score."""

    @abstractmethod
    def reached(self, reach: str, side: int) -> str:
        """One of two z that cut off equal tails, and move apart as `reach` grows from 0."""

    @abstractmethod
    def reach(self, share: str) -> str:
        """The reach at which the two tails together hold that share."""

    @abstractmethod
    def log_density(self, z: str) -> str:
        """Of the standard curve, apart from a constant."""

    @abstractmethod
    def sums(self, k: str) -> list[tuple[str, str, str]]:
        """Key, header and formula of each column that a column of steepness needs beside it."""

    @abstractmethod
    def log_weight(self, k: str) -> str:
        """ln of the weight per unit of ln k, in the row of column `k`. It is 0 at k = 1."""

    @abstractmethod
    def chance(self, z: str, gap: str, k: str, failures: str, table: str = "") -> str:
        """The chance that a limit's own z is below `z`, in the row of column `k`.

        With the name of a table, it is an array over all that table's rows.
        """


class Weibull(Shape):
    def tail(self, z: str, side: int) -> str:
        survival = f"EXP(-EXP(MIN({z},6)))"
        return f"(1-{survival})" if side == LOWER else survival

    def log_tails(self, z: str) -> tuple[str, str]:
        return f"LN(1-EXP(-EXP({z}))+1E-300)", f"(-EXP({z}))"

    def cut(self, share: str, side: int) -> str:
        return f"LN(-LN(1-({share})))" if side == LOWER else f"LN(-LN({share}))"

    def normal_score(self, z: str) -> str:
        # Far out, each tail gives way to its first terms, where the share would lose its digits.
        low = f"NORMSINV(IF({z}<-18,EXP({z}),1-EXP(-EXP({z}))))"
        high = f"IF({z}<6.4,-NORMSINV(EXP(-EXP({z}))),SQRT(2*EXP({z})-LN(4*PI())-{z}))"
        return f"IF({z}<0,{low},{high})"

    def at_score(self, score: str) -> str:
        return f"LN(IF({score}<-5.5,NORMSDIST({score}),-LN(NORMSDIST(-{score}))))"

    def reached(self, reach: str, side: int) -> str:
        if side == UPPER:
            return f"LN(LN(2)+{reach})"
        return f"IF({reach}>18,-LN(2)-{reach},{self.cut(f'EXP(-{reach})/2', LOWER)})"

    def reach(self, share: str) -> str:
        return f"-LN({share})"

    def log_density(self, z: str) -> str:
        return f"(MIN({z},6)-EXP(MIN({z},6)))"

    def sums(self, k: str) -> list[tuple[str, str, str]]:
        total = f"LN({power_sum(f'[@{k}]*[slope]')})"
        return [(f"{k}_sum", "ln of the sum of powers", total)]

    def log_weight(self, k: str) -> str:
        return (
            f"([failures]-1+[extra_power])*LN([@{k}])+[failures]*"
            f"(([@{k}]-1)*[slope]*[mean_log]-[@{k}_sum]+[fitted_sum])"
        )

    def chance(self, z: str, gap: str, k: str, failures: str, table: str = "") -> str:
        at = f"{table}_" if table else "@"
        x = f"{z}-[{at}{k}]*{gap}+[{at}{k}_sum]"
        # Held within -200 and 8, where the chance is 0 and 1. MEDIAN would not work on an array.
        held = f"(ABS({x}+200)-ABS({x}-8))/2-96" if table else f"MEDIAN(-200,{x},8)"
        return f"GAMMADIST(EXP({held}),{failures},1,TRUE)"


class Normal(Shape):
    def tail(self, z: str, side: int) -> str:
        return f"NORMSDIST({z})" if side == LOWER else f"NORMSDIST(-({z}))"

    def log_tails(self, z: str) -> tuple[str, str]:
        return f"LN({self.tail(z, LOWER)}+1E-300)", f"LN({self.tail(z, UPPER)}+1E-300)"

    def cut(self, share: str, side: int) -> str:
        return f"NORMSINV({share})" if side == LOWER else f"(-NORMSINV({share}))"

    def normal_score(self, z: str) -> str:
        return z

    def at_score(self, score: str) -> str:
        return score

    def reached(self, reach: str, side: int) -> str:
        return f"{-side}*{reach}"

    def reach(self, share: str) -> str:
        return self.cut(f"({share})/2", UPPER)

    def log_density(self, z: str) -> str:
        return f"(-{z}*{z}/2)"

    def sums(self, k: str) -> list[tuple[str, str, str]]:
        return []

    def log_weight(self, k: str) -> str:
        return f"([units]-1)*LN([@{k}])-[units]*([@{k}]^2-1)/2"

    def chance(self, z: str, gap: str, k: str, failures: str, table: str = "") -> str:
        at = f"{table}_" if table else "@"
        return f"NORMSDIST(SQRT({failures})*({z}-[{at}{k}]*{gap}))"


WEIBULL = Weibull("weibull", "Weibull", logged=True)
LOGNORMAL = Normal("lognormal", "Lognormal", logged=True)
NORMAL = Normal("normal", "Normal", logged=False)
SHAPES: tuple[Shape, ...] = (WEIBULL, LOGNORMAL, NORMAL)
TITLES = [shape.title for shape in SHAPES]


def power_sum(slope: str, times: str = "") -> str:
    """The sum over all units of (value / largest) ^ slope, each times a factor if one is given."""
    return f"SUMPRODUCT([data_unit],{times and times + ','}EXP({slope}*[data_log]))"


def of_shape(number: str, formula: Formula) -> str:
    """The formula for the shape whose place in `SHAPES` the formula `number` gives."""
    return f"CHOOSE({number},{','.join(shape.formula(formula) for shape in SHAPES)})"


def first_least(figure: str, among: str) -> str:
    """The place of the shape with the least figure, `among` those for which that is true, or 0.

    Figures that differ only by rounding tie, and then the first shape is taken, as in the package.
    """
    least = ",".join(shape.own(f"IF({among},{figure},1E+300)") for shape in SHAPES)
    place = "0"
    for number, shape in reversed(list(enumerate(SHAPES, 1))):
        ties = shape.own(f"IF({among},{figure}<=MIN({least})+{EVIDENCE_TOLERANCE:.0E},FALSE)")
        place = f"IF({ties},{number},{place})"
    return place


def title_of(number: str, otherwise: str) -> str:
    """The title of the shape at that place, or `otherwise` at 0."""
    return f"CHOOSE({number}+1,{','.join(map(quoted, [otherwise, *TITLES]))})"


def failures_against(side: int) -> str:
    """A lower limit is judged with the allowance for a timed test, which only a Weibull can be."""
    return "[failures_allowed]" if side == LOWER else "[failures]"


def each_shape(
    workings: Workings,
    label: str,
    key: str,
    formula: Formula,
    note: str = "",
    when: str = "[~fitted]",
) -> None:
    """One step with a figure for each shape, whose key is then `[~key]`."""
    formulas = {
        f"{shape.name}_{key}": guarded(shape.formula(formula), shape.own(when)) for shape in SHAPES
    }
    workings.steps(label, formulas, note)
