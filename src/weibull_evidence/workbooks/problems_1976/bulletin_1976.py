"""The six worked problems of Johnson's bulletin of October 1976, with its printed figures."""

from dataclasses import dataclass, field

LOWER, UPPER = "lower", "upper"
DASH_RANKS = (0.083, 0.202, 0.321, 0.44, 0.56, 0.679, 0.798, 0.917)


@dataclass(frozen=True)
class Problem:
    """`printed` holds the bulletin's figures and `errata` its slips, by the key of their step."""

    name: str
    sample: str
    title: str
    page: str
    story: str
    quantity: str
    unit: str
    side: str
    limit: float = 0
    reliability: float = 0
    printed: dict[str, float] = field(default_factory=dict)
    errata: dict[str, str] = field(default_factory=dict)


NINE_LIVES = Problem(
    "Nine lives",
    "nine_lives",
    "Nine lives: do the gains outweigh the risk?",
    "page 2",
    "Nine units are run to failure. Fifty will be sold, and each must last 500 hours. Compliance "
    "earns $28 million and a shortfall costs $7.5 million. Are the expected gains at least ten "
    "times the expected losses?",
    "Life",
    "hours",
    LOWER,
    500,
    printed={"Slope": 1.32, "Rho": 3, "Evidence": 0.47492, "Bulletin_confidence": 0.62},
)
DASH = Problem(
    "Dash padding",
    "dash",
    "Dash padding: is a crash within the limit?",
    "page 3",
    "Eight vehicles are crashed into a barrier at 30 mph, and a dummy records how hard its "
    "forehead meets the dash. No more than one vehicle in a million may go over 80 g. How sure of "
    "that can the maker be?",
    "Deceleration",
    "g",
    UPPER,
    80,
    0.999999,
    {"Slope": 16.23, "Theta": 61.5467, "Intercept": -66.8643, "Rho": 0.81125}
    | {"Evidence": 8.61575, "Bulletin_confidence": 0.9998},
)
SIX_LIVES = Problem(
    "Six lives",
    "six_lives",
    "Six lives: can the life be guaranteed?",
    "pages 4 and 5",
    "Six units are run to failure, and 99% of production must last 1,200 hours. The bulletin "
    "judges this lower limit from three moments: the mean, the standard deviation and the "
    "skewness.",
    "Life",
    "hours",
    LOWER,
    1200,
    0.99,
    {"Mean": 2793.33, "Deviation": 566.2, "Slope": 5, "Skewness": -0.25, "Score": -2.14}
    | {"Evidence": 2.995, "Bulletin_confidence": 0.952},
    {"Score": "at skewness −0.25, t is −2.508. The printed E and C are too high as a result."},
)
NOX = Problem(
    "NOx",
    "nox",
    "NOx emissions: does the model meet the standard?",
    "pages 4 and 5",
    "Twelve vehicles are measured, and 99.9% of the model must emit less than 2 grams of NOx a "
    "mile. The bulletin judges this upper limit from the mean, the standard deviation and the "
    "skewness.",
    "NOx",
    "g/mile",
    UPPER,
    2,
    0.999,
    {"Mean": 1.17417, "Deviation": 0.23118, "Slope": 5.6, "Skewness": -0.28, "Score": 2.7}
    | {"Evidence": 5.48, "Bulletin_confidence": 0.995},
    {"Skewness": "a slope of 5.6 has skewness −0.330. The printed t, E and C follow from −0.28."},
)
NOISE = Problem(
    "Truck noise",
    "noise",
    "Truck noise: is the fleet quiet enough?",
    "page 6",
    "Fourteen trucks drive past a sound meter. The limit is 80 dB, and 99.99% of the fleet must "
    "meet it. How sure of that can the maker be?",
    "Noise",
    "dB",
    UPPER,
    80,
    0.9999,
    {"Slope": 21.22967, "Theta": 69.97283, "Intercept": -90.18591, "Rho": 0.925}
    | {"Evidence": 3.67373, "Bulletin_confidence": 0.97525},
)
BRAKING = Problem(
    "Braking",
    "braking",
    "Braking: what distance can be guaranteed?",
    "page 7",
    "Six vehicles brake from the same speed. Here the limit is the unknown: within what distance "
    "do 99.99% of such vehicles stop, with 95% confidence?",
    "Stopping distance",
    "ft",
    UPPER,
    reliability=0.9999,
    printed={"Slope": 17.82103, "Theta": 26.59929, "Intercept": -58.46874, "Evidence": 2.94444}
    | {"Log_rho": -0.117205, "Rho": 0.889403, "Bulletin_limit": 31.257},
)
