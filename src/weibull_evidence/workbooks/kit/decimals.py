"""Show figures with as many decimals as the data have."""

from collections.abc import Sequence

from weibull_evidence.workbooks.kit.grid import Area, Grid

_MOST = 7


def data_decimals(grid: Grid, cells: Sequence[str]) -> str:
    """The key of the most decimals among the numbers in these cells, up to seven."""

    def own(cell: str) -> str:
        rounds = "+".join(
            f"(ABS(ROUND({cell},{d})-{cell})>ABS({cell})/10^13)" for d in range(_MOST)
        )
        return grid.working(f"IF(ISNUMBER({cell}),{rounds},0)")

    return grid.working(f"MAX({','.join(map(own, cells))})")


def fixed(x: str, decimals: str) -> str:
    """A figure as text with those decimals. One too small or large for them keeps four digits."""
    power = f"INT(LOG10(ABS({x})))"
    scientific = f'ROUND({x}/10^{power},3)&"E"&{power}'
    unfit = f"OR(ABS({x})>=10^12,AND({decimals}>={_MOST},ABS({x})<10^-5,{x}<>0))"
    return f"IF({unfit},{scientific},FIXED({x},MIN(15,{decimals})))"


def show_decimals(grid: Grid, area: Area, decimals: str) -> None:
    """Pad the numbers of the area with zeros, up to `decimals`, a cell of the same sheet."""
    for count in range(1, _MOST):
        padded = {"num_format": "0." + "0" * count + "#" * 6}
        grid.highlights.append((area, f"{decimals}={count}", padded))
