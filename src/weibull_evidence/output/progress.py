"""A running count of rows read, shown on a terminal alone."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def row_counter() -> Iterator[Callable[[int], None]]:
    """A callback for a reader. The line is wiped when the reading ends."""
    shown = ""

    def show(rows: int) -> None:
        nonlocal shown
        if sys.stderr.isatty():
            shown = f"Reading: {rows:,} rows".ljust(len(shown))
            print(f"\r{shown}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if shown:
            print(f"\r{' ' * len(shown)}\r", end="", file=sys.stderr, flush=True)
