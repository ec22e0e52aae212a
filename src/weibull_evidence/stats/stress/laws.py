"""The laws of life and stress: each makes of the stress a g, in which y is a straight line.

Nelson, Accelerated Testing (1990).
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.phrases import figure
from weibull_evidence.stats.core.sample import Floats, Sample

KELVIN_PER_EV = 11604.518  # one over Boltzmann's constant
ZERO_CELSIUS = 273.15


@dataclass(frozen=True)
class Law:
    """`name` is the word that users type. A stress must be above `floor`.

    `rising` is 1 if g rises with the stress, and -1 if it falls.
    """

    name: str
    title: str
    g: Callable[[Any], Floats]
    stress: Callable[[Any], Floats]
    floor: float = -np.inf
    rising: int = 1
    unit: str = ""

    def require_allowed(self, stress: float, where: str) -> None:
        if stress <= self.floor:
            raise InputError(
                f"{where}: the {self.title} law needs a stress above {figure(self.floor)}"
                f"{self.unit}, not {figure(stress)}. Correct it, or choose the linear law."
            )


ARRHENIUS = Law(
    "arrhenius",
    "Arrhenius",
    lambda celsius: KELVIN_PER_EV / (celsius + ZERO_CELSIUS),
    lambda g: KELVIN_PER_EV / g - ZERO_CELSIUS,
    floor=-ZERO_CELSIUS,
    rising=-1,
    unit=" °C",
)
# The same, from a user who vouches for temperatures that would be taken for kelvin.
ARRHENIUS_CELSIUS = replace(ARRHENIUS, name="arrhenius-celsius")
POWER_LAW = Law("power", "power", np.log, np.exp, floor=0.0)
LINEAR_LAW = Law("linear", "linear", np.asarray, np.asarray)
LAWS = {law.name: law for law in (ARRHENIUS, POWER_LAW, LINEAR_LAW, ARRHENIUS_CELSIUS)}
_KELVIN_LIKE = (273, 574)  # 0 to 300 °C, where nearly all ageing tests are run


def require_celsius(law: Law, sample: Sample, at: float | None) -> None:
    """Refuse tests that all lie in that range, and a use that only as kelvin is below them."""
    least, most = _KELVIN_LIKE
    if law is not ARRHENIUS:
        return
    assert sample.stress is not None
    low, high = float(sample.stress.min()), float(sample.stress.max())
    if any(each.code == "stress_not_celsius" for each in sample.readings):
        raise InputError(
            "The temperatures are headed as °F or kelvin, and the Arrhenius law takes °C. Convert "
            "them, and correct the header."
        )
    if least <= low and high <= most:
        doubted = f"The temperatures, {figure(low)} to {figure(high)}, look"
    elif at is not None and high < least <= at < high + ZERO_CELSIUS:
        doubted = f"The temperature of use, {figure(at)}, looks"
    else:
        return
    raise InputError(
        f"{doubted} like kelvin, and the Arrhenius law takes °C. Subtract 273.15, or if °C is "
        f'meant, choose the law "{ARRHENIUS_CELSIUS.name}".'
    )
