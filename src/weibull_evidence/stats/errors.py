"""The one exception that bad input raises."""


class InputError(ValueError):
    """Input that cannot be answered. The message is one line: where, the cause and the fix."""
