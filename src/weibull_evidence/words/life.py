"""The sentences on a life analysis and a shelf life, by code."""

from collections.abc import Callable

from weibull_evidence.stats.core.phrases import counted, figure
from weibull_evidence.words.terms import joined_words, shape_word

LIFE_SENTENCES: dict[str, Callable[..., str]] = {
    "life_doubt": lambda words: "{}. If {}, these figures are wrong. {}".format(*words),
    "life_not_independent": lambda: (
        "Rows share a unit or a subgroup, so they are not independent. The bounds on the B-lives "
        "and the reliability allow for that. The other figures have no bounds."
    ),
    "life_far": lambda figures, shape: (
        f"Far beyond the data, at over twice the longest age on test: {joined_words(figures)}. Out "
        f"there the figures rest on the {shape_word(shape)} shape alone, and a new kind of failure "
        "may set in. Test for longer."
    ),
    "life_modes": lambda: (
        "No one line fits modes whose slopes differ. The B-lives, mean and reliability are those "
        "of the modes together. Their bounds are approximate, and the mean has none."
    ),
    "mode_fits_poorly": lambda mode, shape: (
        f'Poor {shape_word(shape)} fit for the mode "{mode[:40]}". Check that it is one mode.'
    ),
    "life_approximate": lambda intervals: (
        f"{'Some ages are ranges' if intervals else 'A unit outlasted the last failure'}, so the "
        "bounds are approximate."
    ),
    "no_shelf_life": lambda: (
        "The bound misses the limit even at age 0. Check the limit and its side, or test more."
    ),
    "drifts_from_limit": lambda: (
        "The values move away from this limit, so it sets no shelf life. Check its side."
    ),
    "past_last_age": lambda last: (
        f"The shelf life is past the last age tested, {figure(last)}. Confirm it by testing on."
    ),
    "past_q1e": lambda last, most: (
        f"Claim no more than {figure(most)}: ICH Q1E extrapolates to at most twice the last age "
        f"tested, {figure(last)}, and less for some products."
    ),
    "past_q1e_months": lambda last, most: (
        f"If the ages are months, claim no more than {figure(most)}: ICH Q1E extrapolates at most "
        f"12 months past the last age tested, {figure(last)}, and less for some products."
    ),
    "early_misses": lambda units, place: (
        f"{counted(units, 'result')} missed the limit within the shelf life ({place}). If every "
        "unit must comply, ask for a share of units and not the mean."
    ),
    "drift_bends": lambda p_value: (
        f"The values bend away from the line (p = {p_value:.2g}; straight data trip this check 5% "
        "of the time). If the change speeds up with age, the shelf life is too long. Look at the "
        "chart."
    ),
    "lines_differ": lambda column: (
        f"The groups under {column} lie on different lines, so one shelf life may fit none. Judge "
        'each by itself, or head that column "Lot".'
    ),
}
