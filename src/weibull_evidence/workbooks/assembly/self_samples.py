"""The data of the Self-test sheet: the bulletins', and made-up ones of every other kind."""

from collections.abc import Mapping, Sequence

from weibull_evidence.udfs._examples import EXAMPLE_TABLES, SAMPLES
from weibull_evidence.workbooks.kit.grid import Value

Table = Sequence[Sequence[Value]]

_LOTS = {
    "L1": [25.029, 25.025, 25.018, 25.026, 25.005, 25.028, 25.006, 25.017],
    "L2": [24.974, 24.957, 24.967, 24.964, 24.99, 24.97, 25.005, 24.936, 24.999, 25.004],
    "L3": [25.002, 24.988, 24.988, 25.023, 25.011, 25.0],
    "L4": [25.006, 24.998, 25.033, 25.002, 25.006, 24.993, 25.004, 25.024],
}
_REPEATS = {
    "S1": [12.09, 12.22, 12.33],
    "S2": [14.55, 14.01, 14.73],
    "S3": [11.74, 12.25, 12.26],
    "S4": [11.19, 11.53, 11.16],
    "S5": [11.16, 10.9, 11.16],
    "S6": [12.84, 13.16, 12.49],
    "S7": [13.24, 13.21, 12.82],
    "S8": [10.89, 11.31, 11.35],
    "S9": [11.07, 11.57, 11.37],
    "S10": [12.21, 11.87, 11.6],
}
_MODES = {
    "Seal": [1340, 268, 279, 575, 120, 28, 76, 55, 1314, 1765],
    "Bearing": [
        *(1187, 1481, 847, 1448, 1099, 1113, 1022, 763, 1396, 1117),
        *(1183, 1765, 1546, 1480, 946, 1173, 962, 1187, 1395, 1765),
    ],
}
_BORES = [
    *(17.4467, 17.441, 17.4552, 17.4524, 17.4525, 17.4575, 17.4634, 17.4529, 17.4455, 17.4796),
    *(17.4758, 17.4426, 17.4411, 17.4384, 17.4547, 17.4455, 17.4566, 17.4467, 17.451, 17.4465),
    *(17.458, 17.4615, 17.4638, 17.4465, 17.4453, 17.4383, 17.464, 17.4327, 17.4292, 17.4547),
]
_LIVES = [361, 719, 785, 856, 737, 602, 1577, 143, 981, 997, 840, 846]
_STOPPED: list[Value] = [410, 655, 790, 1020, 1185, 1340, "1340+", "1340+", "1340+"]


def _column(values: Sequence[Value]) -> Table:
    return [[value] for value in values]


def _grouped(role: str, groups: Mapping[str, Sequence[float]]) -> Table:
    return [("Value", role), *((x, name) for name, values in groups.items() for x in values)]


def _with_statuses(lives: Sequence[Value]) -> Table:
    """A suspension gets a status in place of its plus sign, so that it can be multiplied."""
    return [[float(x[:-1]), "S"] if isinstance(x, str) else [x, "F"] for x in lives]


# The numbers in the first column of these are multiplied by the number that the user types.
SCALED_SAMPLES: dict[str, Table] = {
    **{name: _column(SAMPLES[name]) for name in ("noise", "braking", "dash", "nox", "machines")},
    **{name: EXAMPLE_TABLES[name] for name in ("hot", "ageing")},
    "design_a": _column([400, 410, 490, 680, 700, 720]),
    "design_b": _column([130, 680, 870, 960, 1050, 1400]),
    "gaps": _column([*SAMPLES["noise"][:5], None, *SAMPLES["noise"][5:], None, None]),
    "bores": _column(_BORES),
    "lives": _column(_LIVES),
    "stopped": _with_statuses(_STOPPED),
    "timed": _with_statuses(SAMPLES["timed"]),
    "lots": _grouped("Lot", _LOTS),
    "repeats": _grouped("Serial", _REPEATS),
    "modes": _grouped("Mode", _MODES),
}
FIXED_SAMPLES: dict[str, Table] = {
    "inspected": _column(["250..500", *["500..750"] * 4, *["750..1000"] * 5, *["1000..1250"] * 6]),
    "outcomes": _column([*["Pass"] * 45, "Fail"]),
    "returns": EXAMPLE_TABLES["returns"],
    "blank": [[None]],
}
