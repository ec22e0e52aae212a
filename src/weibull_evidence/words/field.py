"""The sentences on sales and warranty data, by code."""

from collections.abc import Callable

from weibull_evidence.stats.core.phrases import counted


def about(amount: float) -> str:
    """A mean of counts: to the unit, or to two digits if it is small.

    >>> about(1234.4), about(0.33), about(4.0)
    ('1,234', '0.33', '4')
    """
    return f"{amount:,.0f}" if amount >= 10 else f"{round(amount, 2):.2g}"


def _quarter(recent: float, expected: float) -> str:
    return f"Quarter: {about(recent)} sold, {about(expected)} expected."


# What kind of reason it is, for a tally of the parts that are not judged.
UNJUDGED_TITLES = {
    "no_figures": "No sales figures",
    "figures_end": "No figure for the last months",
    "too_short": "Too short a history",
    "sales_gap": "Blank months",
    "no_sales": "No sales",
}

FIELD_SENTENCES: dict[str, Callable[..., str]] = {
    "sales_rise": _quarter,
    "bulk_order": lambda recent, expected: f"{_quarter(recent, expected)} May be a bulk order.",
    "new_part": lambda months: f"May be new: {counted(months, 'month')} of sales.",
    "short_history": lambda months: f"Judged on {months} months.",
    "zero_total": lambda: "A three-year total is zero, so only the exact test applies.",
    "doubtful_zeros": lambda months: (
        f"{counted(months, 'month')} at 0 amid steady sales: if blank, pass the range as "
        'IF(range="","",range).'
    ),
    "no_figures": lambda: "No sales figures.",
    "figures_end": lambda months: f"Gap: no figure for the last {counted(months, 'month')}.",
    "too_short": lambda months, needed: (
        f"Too short a history: {counted(months, 'month')} of the {needed} needed."
    ),
    "sales_gap": lambda blanks, months: (
        f"Gap: {counted(blanks, 'blank')} in the last {months} months. Type 0 where none were sold."
    ),
    "no_sales": lambda months: f"No sales in the last {months} months.",
    # Workbooks saved from the first release look for the words "newest first".
    "newest_first": lambda: "The months run newest first, and are read in reverse.",
    "column_aside": lambda place, header: f"{place}: the column of {header} is set aside.",
    "total_column": lambda: "The last column is the total of the others, and is set aside.",
    "total_row": lambda place: f"{place}: the summary row is set aside.",
    "empty_last_month": lambda: (
        "No part sold in the last month, which hides rises. Clear it if it is to come."
    ),
    "months_sorted": lambda: "The months stand out of order, and are read oldest first.",
    "running_sales": lambda: (
        "The sales hardly ever fall from one month to the next. If they are running totals, the "
        "alarms are wrong: give each month's own sales."
    ),
    "short_last_month": lambda count, usual: (
        f"The last month may be incomplete, which hides rises: {about(count)} sold, against at "
        f"least {about(usual)} in each month of the year before. Clear it if it is not over."
    ),
    "zero_margins": lambda: (
        "The range ends in zeros, which are set aside. If they are blanks, so may other zeros be: "
        'pass the range as IF(range="","",range).'
    ),
    # Warranty returns
    "ages_misfit": lambda shape: (
        f"The returns by age stray from the {shape} fit, so the bounds may not hold. Check the "
        "term, or try the count, which assumes no shape."
    ),
    "calendar_swings": lambda: (
        "Returns swing from month to month more than chance allows, as with seasons, a bad batch "
        "or a last month that is not over. The bounds may be too narrow."
    ),
    "few_returns": lambda returns: f"With {counted(returns, 'return')}, the forecast is rough.",
    "far_ahead": lambda seen, reach: (
        f"The forecast reaches an age of {reach} months from data up to {seen}. It cannot foresee "
        "wear that has not begun."
    ),
    "past_term": lambda returns, term: (
        f"Left out: {counted(returns, 'return')} after the term of {counted(term, 'month')}."
    ),
    "empty_first_months": lambda: (
        "No row has a return in its first month. If that column is the month of shipment itself, "
        "the table is shifted: head the columns with their months."
    ),
    "running_totals": lambda: (
        "The returns hardly ever fall along a row. If they are running totals, the forecast is far "
        "too high: give each month's own returns."
    ),
    "few_last_returns": lambda count, due: (
        f"The last month may be incomplete: {counted(count, 'return')}, where about {about(due)} "
        "were due. That lowers the forecast, so leave the month out if it is not over."
    ),
    "returns_by_age": lambda: (
        "The columns are read as months of age, with 1 for the month after shipment."
    ),
    "blank_returns": lambda blanks: f"Read as no returns: {counted(blanks, 'blank cell')}.",
    "same_month_returns": lambda returns: (
        f"Counted with the next month: {counted(returns, 'return')} in the month of shipment."
    ),
}
