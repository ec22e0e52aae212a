"""The chance that a test passes, which is a forecast and so is shown to the whole percent."""

CHANCE = '[>0.99]"over 99%";[<0.01]"under 1%";0%'


def chance_words(chance: str) -> str:
    """A formula for the same as text."""
    return f'IF({chance}>0.99,"over 99",IF({chance}<0.01,"under 1",ROUND(100*{chance},0)))&"%"'
