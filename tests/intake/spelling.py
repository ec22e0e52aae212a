"""Tables and samples as short text, and the two reference samples that many layouts spell."""

import math
import re
import shlex
from itertools import zip_longest

from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.stats.core.finding import Severity
from weibull_evidence.stats.core.questions import Limits

FAILURES, SUSPENSIONS = [410, 655, 790, 1020, 1185], [1500, 1500, 1500, 1800, 1800]
UNITS = [(life, True) for life in FAILURES] + [(life, False) for life in SUSPENSIONS]
GROUPED = [(life, failed, UNITS.count((life, failed))) for life, failed in dict.fromkeys(UNITS)]
LIVES = "410 655 790 1020 1185 1500+x3 1800+x2"

INSPECTED = [(None, 500, 1), (500, 750, 4), (750, 1000, 5), (1000, None, 6)]
INTERVALS = "<500 500..750x4 750..1000x5 1000+x6"


def rows(text):
    """Rows from "a|b / c|d", with numerals as numbers and empty fields as None."""
    return [
        [int(cell) if cell.isdecimal() else cell or None for cell in line.split("|")]
        for line in text.split(" / ")
    ]


def with_status(header, failed, unfailed, value="Hours"):
    return [[value, header], *([life, failed if fate else unfailed] for life, fate in UNITS)]


def side_by_side(*columns, fill=None):
    return [list(row) for row in zip_longest(*columns, fillvalue=fill)]


def _row(low, high, count):
    if low == high:
        value = f"{low:g}"
    elif high == math.inf:
        value = f"{low:g}+"
    else:
        value = f"<{high:g}" if low in (0, -math.inf) else f"{low:g}..{high:g}"
    return value if count == 1 else f"{value}x{count:.0f}"


def spelled(sample):
    """The sample as "5 7+ 9x3": + for a suspension and x for a count."""
    return " ".join(map(_row, sample.low, sample.high, sample.counts))


def other_spellings(sample, **limits):
    """Each other reading that the sample's doubts hold, under those limits."""
    doubts = sample.doubts
    return [spelled(other) for doubt in doubts for other in doubt.reread(sample, Limits(**limits))]


def tallied(sample):
    """As `spelled`, in rising order and with equal rows joined."""
    totals = {}
    for low, high, count in zip(sample.low, sample.high, sample.counts, strict=True):
        totals[low, high] = totals.get((low, high), 0) + count
    return " ".join(_row(*ends, count) for ends, count in sorted(totals.items()))


def warnings(sample):
    return [each.code for each in sample.readings if each.severity == Severity.WARNING]


def advised_flags(message):
    """Each set of flags that a message tells the user to use, as keywords for the file reader."""
    found = re.findall(r'\b(?:[Uu]se|with) ((?:--\w+ (?:"[^"]*"|[\w,:]*\w) ?)+)', str(message))
    words = [shlex.split(flags) for flags in found]
    return [{flag[2:]: text for flag, text in zip(w[::2], w[1::2], strict=True)} for w in words]


def read_with(path, message, choice=0):
    """The sample of a user who does as the message says."""
    return read_sample_file(path, **advised_flags(message)[choice]).sample
