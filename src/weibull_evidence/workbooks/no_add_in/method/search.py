"""Solve an equation down a table, so that the workbook needs no iteration setting."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from weibull_evidence.workbooks.no_add_in.method.workings import Column, Workings

_SETTLED = "0.000000001"


@dataclass(frozen=True)
class Search:
    """The secant method, which halves its bracket whenever a step would leave it.

    `figure` gives the formula of what trial number i, in `[@trial]`, leads to. `miss` turns that
    `[@figure]` into a number that rises with the trial and is 0 at the root. The first trial is
    `start`, and `pace` is about how far a trial must move to change the miss by 1. `headers` name
    the trial and the figure, and `ends` are the least and the greatest trial. The
    columns `beside` are steps on the way from a trial to its figure.
    """

    name: str
    headers: tuple[str, str]
    figure: Callable[[int], str]
    miss: str
    start: str
    pace: str
    ends: tuple[str, str]
    trials: int
    tolerance: float
    beside: Sequence[Column] = ()

    def lay_out(self, workings: Workings, title: str, words: str, when: str) -> str:
        """Add the table, whose trials get the keys `[name_trial_i]`. Returns where it is."""
        least, most = self.ends
        # The bracket starts outside the range, so that halving it tries the range's end.
        width = f"({most}-({least}))"
        below = [f"{least}-{width}", *["[@below-1]"] * (self.trials - 1)]
        above = [f"{most}+{width}", *["[@above-1]"] * (self.trials - 1)]
        secant = "[@trial]-[@miss]*([@trial]-[@trial-1])/([@miss]-[@miss-1])"
        aims = [f"=[@trial]-[@miss]*{self.pace}"]
        aims += [f"=IFERROR({secant},[@trial])"] * (self.trials - 1)
        following = (
            f"IF(ABS([@miss-1])<{_SETTLED},[@trial-1],"
            "IF(AND([@aim-1]>[@below-1],[@aim-1]<[@above-1]),[@aim-1],([@below-1]+[@above-1])/2))"
        )
        trials = [self.start, *[following] * self.trials]
        columns = [
            Column(
                "trial",
                self.headers[0],
                [f"=MEDIAN({least},{trial},{most})" for trial in trials],
            ),
            *self.beside,
            Column("figure", self.headers[1], [f"={self.figure(i)}" for i in range(self.trials)]),
            Column("miss", "Miss", [f"={self.miss}"] * self.trials),
            Column("below", "Root is above", [f"=IF([@miss]<0,[@trial],{end})" for end in below]),
            Column("above", "Root is below", [f"=IF([@miss]>0,[@trial],{end})" for end in above]),
            Column("aim", "Secant aims at", aims),
        ]
        where = workings.table(self.name, title, words, columns, when, chained=True)
        for key in ("trial", "miss", "below", "above"):
            workings.split(f"{self.name}_{key}", 1)
        return where

    def root(self, under_least: str = "NA()") -> str:
        """A formula for the root, or the greatest trial if it is above that, or else an error."""
        last, (least, most) = self.trials - 1, self.ends
        close = f"ABS([{self.name}_miss_{last}])<{self.tolerance:.9f}".rstrip("0")
        return (
            f"IF({close},[{self.name}_trial_{self.trials}],"
            f"IF([{self.name}_below_{last}]>={most},{most},"
            f"IF([{self.name}_above_{last}]<={least},{under_least},NA())))"
        )
