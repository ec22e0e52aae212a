"""The samples that the function reference, the worked sheets and the self-test share.

`timed` and the tables are made up. The rest are the
measurements in Johnson's bulletins of 1976 and 1999.
"""

from typing import Any

SAMPLES: dict[str, list[float | str]] = {
    "nine_lives": [1500, 3101, 4752, 6206, 8103, 10400, 12850, 16020, 21509],
    "dash": [53.2, 56, 57.5, 59.5, 61.3, 62.1, 63.4, 64.9],
    "six_lives": [1970, 2350, 2700, 3040, 3210, 3490],
    "nox": [0.87, 0.93, 0.97, 0.99, 1.02, 1.11, 1.21, 1.27, 1.29, 1.35, 1.47, 1.61],
    "noise": [61, 63, 65, 66, 67, 68, 68.5, 69, 70, 70.5, 71, 71.5, 72, 74],
    "braking": [23.5, 25, 25.8, 26.3, 27, 27.8],
    "machines": [3858, 4016, 4197, 4374, 4544, 4728, 4906, 5080, 5240, 5420],
    "timed": [410, 655, 790, 1020, "1500+", "1500+", "300+"],
}
EXAMPLE_TABLES: dict[str, list[list[Any]]] = {
    "ageing": [
        ["Value", "Age"],
        *([value, 0] for value in (100.6, 99.8, 101.3)),
        *([value, 3] for value in (99.6, 99.9, 99.3)),
        *([value, 6] for value in (99.5, 99.3, 98.7)),
        *([value, 9] for value in (98.8, 98.7, 99.0)),
        *([value, 12] for value in (98.0, 98.0, 98.1)),
        *([value, 18] for value in (96.3, 96.9, 97.4)),
    ],
    "hot": [
        ["Hours", "Stress"],
        *([hours, 120] for hours in (4524, 2709, 2796, 5524, 6140, 4240)),
        *([hours, 150] for hours in (964, 951, 1805, 1195, 825, 1635)),
        *([hours, 180] for hours in (334, 384, 922, 225, 231, 645)),
    ],
    "lots": [
        ["Value", "Lot"],
        *([x, "L1"] for x in (25.029, 25.025, 25.018, 25.026, 25.005, 25.028, 25.006, 25.017)),
        *(
            [x, "L2"]
            for x in (24.974, 24.957, 24.967, 24.964, 24.99, 24.97, 25.005, 24.936, 24.999, 25.004)
        ),
        *([x, "L3"] for x in (25.002, 24.988, 24.988, 25.023, 25.011, 25.0)),
        *([x, "L4"] for x in (25.006, 24.998, 25.033, 25.002, 25.006, 24.993, 25.004, 25.024)),
    ],
    "inspection": [
        ["Part", "Bore", "Depth"],
        ["Nominal", 22, 8],
        ["Upper tol", 0.03, 0.02],
        ["Lower tol", 0, -0.02],
        [1, 22.016, 7.998],
        [2, 22.017, 8.001],
        [3, 22.013, 7.999],
        [4, 22.015, 8.002],
        [5, 22.018, 7.997],
    ],
    "part_sales": [["Pump", *[100] * 36, 130, 130, 130]],
    "returns": [
        ["2026-01", 800, 0, 0, 0, 3, 2, 0, 4, 5],
        ["2026-02", 950, None, 0, 0, 1, 1, 1, 0, 1],
        ["2026-03", 1100, None, None, 0, 0, 1, 1, 0, 4],
        ["2026-04", 900, None, None, None, 0, 1, 0, 0, 1],
        ["2026-05", 1000, None, None, None, None, 0, 1, 2, 1],
        ["2026-06", 1200, None, None, None, None, None, 0, 0, 4],
        ["2026-07", 700, None, None, None, None, None, None, 0, 1],
        ["2026-08", 1000, None, None, None, None, None, None, None, 1],
    ],
}
