"""Every kind of warning, by topic and code. docs/warnings.md is made from this."""

from typing import NamedTuple


class WarningKind(NamedTuple):
    """The title is what a line of the verification plan has room for."""

    title: str
    raised_when: str
    remedy: str


WARNINGS_BY_TOPIC = {
    "How the data were read": {
        "ambiguous_status": WarningKind(
            "Do the statuses mean this?",
            "A column of 0 and 1 could be read either way round",
            "Write F and S",
        ),
        "other_reading": WarningKind(
            "Do the statuses mean this?",
            "Read the other way round, the statuses give the other verdict",
            "Write F and S",
        ),
        "doubt": WarningKind(
            "Check how a cell was read.",
            "After a fail, another reading of a cell would pass",
            "Settle the cell that it names",
        ),
        "passes_as_suspensions": WarningKind(
            "Are passes suspensions?",
            "A word such as Pass stands beside a life, and is read as not failed",
            "Write F and S",
        ),
        "censored_lowest": WarningKind(
            "Under a detection limit?", "The censored values are the lowest", "Write each as `<0.5`"
        ),
        "unused_counts": WarningKind(
            "A column of counts?", "An unused column looks like counts", "Head it Count"
        ),
        "unused_interval_ends": WarningKind(
            "A column of inspections?",
            "An unused column looks like one end of an interval",
            "Head it Last inspected",
        ),
        "unused_statuses": WarningKind(
            "A column of statuses?", "An unused column looks like statuses", "Head it Status"
        ),
        "unmarked_run_outs": WarningKind(
            "Run-outs not marked?",
            "More units share the largest value than rounding explains",
            "Write each as `1500+`",
        ),
        "inspection_times": WarningKind(
            "Inspection times?",
            "Against a lower limit, the failures are heaped on a few values far apart",
            "Write each as `500..750`",
        ),
        "maybe_dates": WarningKind(
            "Dates, not lives?",
            "Every value is a whole number between 40,000 and 50,000, as recent dates are",
            "Enter each unit's life",
        ),
    },
    "One population, or several": {
        "groups_differ": WarningKind(
            "Groups differ.",
            "A column has up to 40 groups that differ, by a log-rank test at 1% shared among such"
            " columns, and the verdict pools them",
            "Judge each group, or let lots to come decide",
        ),
        "drift": WarningKind(
            "The results drift.",
            "Twenty or more values follow each other more closely than in 99% of independent "
            "samples",
            "Find the cause, or add a column of subgroups",
        ),
        "two_populations": WarningKind(
            "Two populations?",
            "The failures give the survivors under a 1% chance of lasting as long as they did",
            "Find what sets the failed units apart",
        ),
        "modes_left_out": WarningKind(
            "Modes are left out.",
            "Modes whose slopes differ come with subgroups, or lots to come decide",
            "Look for a margin",
        ),
        "inner_groups_left_out": WarningKind(
            "Groups are left out.",
            "Subgroups come with lots to come, or a unit is read in several subgroups",
            "Look for a margin",
        ),
        "counted_serial": WarningKind(
            "A serial with a count.",
            "A row has a serial of its own, and a count over 1",
            "List each reading, or clear the serials",
        ),
        "outlier": WarningKind(
            "An outlier drives the answer.",
            "The other units give the lowest failure or the highest value a chance under 1%/N, "
            "and leaving it out changes the verdict or moves the confidence by 5 points",
            "Check that value. If it is real, find its cause",
        ),
    },
    "The shape and the requirement": {
        "poor_fit": WarningKind(
            "The shape fits poorly.",
            "The plot is less straight than 95% of true plots of that shape",
            "Look on the plot for a bend or a step, and name the failure modes",
        ),
        "no_shape_fits": WarningKind(
            "No shape fits well.",
            "That holds for every plausible shape",
            "The same, or choose Count only",
        ),
        "other_shape_fails": WarningKind(
            "Fails with another shape.",
            "The chosen shape passes, and another plausible one does not",
            "Unless you know the shape, say what you measured",
        ),
        "far_tail": WarningKind(
            "Far beyond the data.",
            "A limit lies outside the data, and both the share asked about and the fitted share "
            "there are ten times further into the tail than the outermost failure",
            "Support the shape with field data, or test more",
        ),
        "far_limit": WarningKind(
            "Far beyond the data.", "A lower limit is over twice the largest result", "The same"
        ),
        "contradicted": WarningKind(
            "Too many units missed.",
            "A product on the requirement gives so many misses in under 5% of tests, so the shape"
            " is overruled",
            "Check the data, and any given slope",
        ),
        "many_misses": WarningKind(
            "Units missed the limit.",
            "More units missed than the reliability allows, but too few to overrule the pass",
            "The same",
        ),
        "timed_test": WarningKind(
            "Timed test: approximate.",
            "A unit outlasted the last failure",
            "If the verdict is close, run on to the next failure",
        ),
        "slope_given": WarningKind(
            "The slope is given.",
            "A slope is taken as certain",
            "Try the lowest and highest plausible slopes",
        ),
        "slope_disputed": WarningKind(
            "The data dispute the slope.",
            "The given slope is outside the exact two-sided 95% bounds",
            "Check its source, or leave it out",
        ),
        "units_left_out": WarningKind(
            "Short tests are left out.",
            "The count leaves out units taken off test short of the limit",
            "Run them on, or give a slope",
        ),
        "doubtful_misses": WarningKind(
            "Doubtful units count as misses.",
            "The count has results that could lie on either side of a limit",
            "Measure them",
        ),
        "weak_requirement": WarningKind(
            "Asks for less than 50%.",
            "The confidence or the reliability is under 50%",
            "Check both, and any gain and loss",
        ),
    },
    "Life data": {
        "life_doubt": WarningKind(
            "Check how a cell was read.",
            "Something was set aside in reading, and could change the figures",
            "Settle the cell that it names",
        ),
        "life_far": WarningKind(
            "Far beyond the data.",
            "B50, or the age asked for, is over twice the longest age on test",
            "Test for longer",
        ),
        "life_not_independent": WarningKind(
            "Rows share a unit.",
            "Rows share a unit or a subgroup, so only the B-lives and the reliability have bounds",
            "Use those figures",
        ),
        "mode_fits_poorly": WarningKind(
            "A mode fits poorly.",
            "The modes differ, and the plot of one is not straight",
            "Check that it is one mode",
        ),
    },
    "Accelerated tests": {
        "line_bends": WarningKind(
            "The line bends.",
            "Three or more levels do not lie on one line, at the 5% level",
            "Look for another way of failing at the highest stress",
        ),
        "scatter_differs": WarningKind(
            "The levels' scatter differs.",
            "The levels' scatter differs, at the 5% level",
            "Check how the odd level failed",
        ),
        "far_stress": WarningKind(
            "Far outside the test.",
            "Use lies outside the stresses with failures by over twice their range, on the law's "
            "scale",
            "Test nearer to use",
        ),
        "rises_with_stress": WarningKind(
            "Life rises with stress.",
            "The fitted life rises with the stress, unless there is only an upper limit",
            "Check that the stresses stand beside the right results",
        ),
        "groups_left_out": WarningKind(
            "Groups are left out.",
            "There are two or more lots, subgroups or failure modes, which the line does not "
            "allow for",
            "Judge each alone",
        ),
        "misses_in_use": WarningKind(
            "Units missed in use.",
            "On a pass, too many units tested at the stress of use itself missed the limit",
            "Check the law",
        ),
    },
    "Shelf life": {
        "past_q1e": WarningKind(
            "Past the reach of Q1E.",
            "It is past twice the last age tested",
            "Claim no more than Q1E allows",
        ),
        "past_q1e_months": WarningKind(
            "Past the reach of Q1E.",
            "It is over 12 past the last age, which is 120 or less and so may be in months",
            "The same",
        ),
        "no_shelf_life": WarningKind(
            "No shelf life.", "The bound misses the limit at age 0", "Check the limit and its side"
        ),
        "drifts_from_limit": WarningKind(
            "Moves away from the limit.",
            "The bound is still clear of the limit at 1,000 times the last age",
            "Check its side",
        ),
        "early_misses": WarningKind(
            "Results missed the limit.",
            "A result missed the limit within the shelf life",
            "Ask for a share of units, and not the mean",
        ),
        "drift_bends": WarningKind(
            "The line bends.",
            "A term in age squared fits better, by an F test at 5%",
            "Look at the chart",
        ),
        "lines_differ": WarningKind(
            "Groups differ.",
            "The groups of an unused column lie apart, by an F test at 5%",
            "Judge each alone, or head it Lot",
        ),
    },
    "Warranty and part sales": {
        "ages_misfit": WarningKind(
            "The shape fits poorly.",
            "The returns by age stray from the fit",
            "Check the term, or use the count",
        ),
        "calendar_swings": WarningKind(
            "Returns swing by month.",
            "Returns swing from month to month more than chance allows",
            "Take the bounds as too narrow",
        ),
        "few_returns": WarningKind(
            "Few returns.", "There are few returns so far", "Take the forecast as rough"
        ),
        "far_ahead": WarningKind(
            "Far beyond the data.",
            "The forecast reaches over twice the oldest age seen",
            "Allow for wear that has not begun",
        ),
        "running_totals": WarningKind(
            "Running totals?",
            "The returns hardly ever fall along a row",
            "Give each month's own returns",
        ),
        "running_sales": WarningKind(
            "Running totals?", "The sales hardly ever fall", "Give each month's own sales"
        ),
        "few_last_returns": WarningKind(
            "Last month not over?",
            "The last month has under half the returns that were due",
            "Leave it out",
        ),
        "short_last_month": WarningKind(
            "Last month not over?",
            "The last month has under half the sales of any in the year before",
            "Clear it",
        ),
        "empty_last_month": WarningKind(
            "Last month not over?", "No part sold in the last month", "Clear it"
        ),
        "claims_end_early": WarningKind(
            "Last month not over?", "The last month's claims stop by day 24", "Give `--through`"
        ),
        "repeated_claims": WarningKind(
            "Claims listed twice?", "A claim or serial number stands twice", "Remove the repeats"
        ),
        "empty_first_months": WarningKind(
            "Is the table shifted?",
            "No row has a return in its first month",
            "Head the columns with their months",
        ),
        "zero_margins": WarningKind(
            "Blanks read as zeros?",
            "The range ends in zeros, which are set aside",
            "Pass blanks as empty text",
        ),
        "doubtful_zeros": WarningKind(
            "Blanks read as zeros?",
            "Months at 0 stand amid steady sales",
            "Pass blanks as empty text",
        ),
    },
}
WARNING_KINDS = {code: kind for kinds in WARNINGS_BY_TOPIC.values() for code, kind in kinds.items()}
