"""The status column: which rows failed and which were suspended."""

from collections.abc import Set
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from weibull_evidence.intake.cells.values import cell_text, is_error_cell, quoted_cell
from weibull_evidence.intake.samples.advice import advice_for, failed_option
from weibull_evidence.intake.samples.headers import names_a_life
from weibull_evidence.intake.samples.keys import StatusKey, Trust, header_key, legend_key
from weibull_evidence.intake.samples.table import Choices, ColumnSet, HeadedTable
from weibull_evidence.intake.samples.vocabulary import (
    SHORT_STATUSES,
    SUSPENSION_HINT,
    UNFAILED,
    YES_OR_NO,
    Fate,
    phrase_fate,
    status_fate,
    status_key,
)
from weibull_evidence.intake.samples.zeros import BLANKS_AS_ZEROS
from weibull_evidence.stats.checks.patterns import upside_down_signs
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.rereading import statuses_turned
from weibull_evidence.stats.core.sample import Doubt, Flags, Floats

_NO_MODE = {
    **dict.fromkeys(["none", "nil", "no", "nothing"], Fate.SUSPENDED),
    **dict.fromkeys(["-", "--", "\u2013", "*", ".", "n/a", "na", "nan", "null"], Fate.BLANK),
    "not applicable": Fate.BLANK,
}
_REMARK_CONTENTS = ("empty", "text", "mentions")
_TICKS = {"x", "*", "+", "\u2713", "\u2714"}


@dataclass(frozen=True)
class Statuses:
    """`fates` has a `Fate` for each row, and `meanings` one for each entry, as it is spelled.

    Unless `trust` is STATED, the column holds only 0 and 1, which could be the other way round.
    """

    column: int
    fates: NDArray[np.uint8]
    meanings: dict[str, Fate]
    trust: Trust = Trust.STATED

    def spelled(self, unfailed: bool) -> tuple[str, ...]:
        """The entries that mean a failure, or those that do not."""
        filled = {text: fate for text, fate in self.meanings.items() if fate is not Fate.BLANK}
        return tuple(text for text, fate in filled.items() if (fate in UNFAILED) == unfailed)


def _coded(table: HeadedTable, column: int, fates: dict[str, Fate], trust: Trust) -> Statuses:
    cells = table.body[column]
    meant: dict[Any, Fate] = {cell: fates[status_key(cell)] for cell in table.distinct(column)}
    if all(isinstance(cell, str) and len(cell) == 1 for cell in meant):
        coded = "".join(cells).translate(str.maketrans(meant)).encode()
    else:
        try:
            coded = bytes(map(meant.__getitem__, cells))
        except TypeError:
            coded = bytes(meant[cell_text(cell)] for cell in cells)
    meanings = {cell_text(cell): fate for cell, fate in meant.items()}
    return Statuses(column, np.frombuffer(coded, np.uint8), meanings, trust)


def chosen_statuses(
    table: HeadedTable, column: int, failed: tuple[str, ...], notes: list[Finding]
) -> Statuses:
    """The statuses that the user lists are failures, and all others are suspensions."""
    entries = {status_key(cell): cell for cell in table.distinct(column)}
    wanted = {*map(status_key, failed)}
    for cell in filter(is_error_cell, entries.values()):
        _refuse_entry(table, column, cell, "is an error. Mend its formula.")
    rest = entries.keys() - wanted - {""}
    # A slip of the hand must not turn failures into suspensions. A test may have no failure.
    sound = {*wanted, *rest} <= {"0", "1"} or all(status_fate(key) in UNFAILED for key in rest)
    for missing in () if sound else sorted(wanted - entries.keys()):
        held = ", ".join(quoted_cell(cell) for key, cell in list(entries.items())[:9] if key)
        cause = f"no status is {quoted_cell(missing)}. Give {failed_option(table)} some of {held}."
        raise table.header_error(column, cause)
    fates = {key: Fate.FAILED if key in wanted else Fate.SUSPENDED for key in entries}
    statuses = _coded(table, column, {**fates, "": Fate.BLANK}, Trust.STATED)
    notes.append(_key_note("chosen_statuses", table, statuses))
    return statuses


def read_statuses(table: HeadedTable, used: ColumnSet, notes: list[Finding]) -> Statuses:
    """The statuses by their own words, or by the key in their header."""
    column = used.status
    assert column is not None
    entries = {status_key(cell): cell for cell in table.distinct(column)}
    fates = {key: status_fate(cell) if key else Fate.BLANK for key, cell in entries.items()}
    plain: dict[str, Fate]
    plain = {key: f for key, f in fates.items() if f is Fate.FAILED or f is Fate.SUSPENDED}
    if len(plain) == len(fates) and not table.headers[column]:
        return _coded(table, column, plain, Trust.STATED)
    if table.role(column) != "mode":
        fates |= {key: SHORT_STATUSES[key] for key in fates.keys() & SHORT_STATUSES}
    keyed, trust = dict(used.codes or {}), Trust.USUAL if used.codes else Trust.STATED
    if not used.codes and (table.headers[column] or None in fates.values()):
        key = _column_key(table, column, entries.keys())
        keyed, trust = dict(key.fates), key.trust
        # In "F = full life, B = broke", the words that are not understood overrule the usual F.
        kinds = {keyed[code] in UNFAILED for code in key.defined & keyed.keys()}
        fates |= {c: None for c in key.defined & fates.keys() if (fates[c] in UNFAILED) in kinds}
        if key.named:
            answers = _answers(table.headers[column], entries.keys() - key.defined)
            keyed |= {word: keyed[flag] for word, flag in answers.items() if flag in keyed}
    keyed = {code: fate for code, fate in keyed.items() if code in entries}
    fates |= keyed
    modes = _mode_fates(fates) if table.role(column) == "mode" else {}
    known = {key: fate for key, fate in (fates | modes).items() if fate is not None}
    _refuse_unknown(table, column, entries, known)
    flags = entries.keys() - {""} <= {"0", "1", *_answers(table.headers[column], entries.keys())}
    statuses = _coded(table, column, known, trust if flags and keyed else Trust.STATED)
    if modes or (table.role(column) == "mode" and len(statuses.spelled(False)) > 1):
        notes.append(_key_note("failure_modes", table, statuses, option=failed_option(table)))
    elif keyed and statuses.trust is not Trust.DOUBTFUL:
        bare = table.role(column) == "status" and keyed.keys() <= {"0", "1"}
        obvious = bare and trust is Trust.STATED and table.headers[column].isalpha()
        if not (obvious and keyed.get("0") is not Fate.FAILED and keyed.get("1") not in UNFAILED):
            notes.append(_key_note("coded_statuses", table, statuses))
    elif not keyed and Fate.REMOVED in known.values():
        notes.append(_key_note("coded_statuses", table, statuses))
    return statuses


def _column_key(table: HeadedTable, column: int, codes: Set[str]) -> StatusKey:
    """The header's key, or where that leaves room for doubt, one that stands round the table."""
    key = header_key(table.headers[column], codes)
    if key.trust is Trust.STATED or not codes & {"0", "1"}:
        return key
    beside = (c for at, cells in table.body.items() if at != column for c in cells[:9])
    keys = [cell for cell in beside if isinstance(cell, str) and "=" in cell]
    # A key may also stand in the row of headers, over no data of its own.
    keys += [table.headers[at] for at in table.body if table.content(at) in _REMARK_CONTENTS]
    return legend_key([*table.remarks, *keys], codes) or key


def _answers(header: str, entries: Set[str]) -> dict[str, str]:
    """The entries that say yes ("1") or no ("0") to the header's question."""
    if entries - {""} <= {"t", "f"} and ("t" in entries or "t/f" in header.lower()):
        return {"t": "1", "f": "0"}
    if len(entries) == 2 and "" in entries and entries & _TICKS:
        return {entry: "1" if entry else "0" for entry in entries}
    return YES_OR_NO


def _key_note(code: str, table: HeadedTable, statuses: Statuses, **more: str) -> Finding:
    header = table.headers[statuses.column]
    failed, unfailed = statuses.spelled(False), statuses.spelled(True)
    below = tuple(text for text in failed if statuses.meanings[text] is Fate.FAILED_BEFORE)
    if below and code == "coded_statuses":
        return noted("left_censored", header=header, below=below)
    return noted(code, header=header, failed=failed, unfailed=unfailed, **more)


def _mode_fates(fates: dict[str, Fate | None]) -> dict[str, Fate | None]:
    """Under a header such as "Failure mode", a word that is not known names a failure."""
    modes: dict[str, Fate | None] = {
        key: _NO_MODE.get(key, Fate.FAILED)
        for key, fate in fates.items()
        if fate is None and key != "0" and not is_error_cell(key.upper())
        if not SUSPENSION_HINT.search(key) and phrase_fate(key)[0] not in UNFAILED
    }
    # Here "Timeout" names the way in which a unit failed, and "Stopped" may do so.
    for key, fate in fates.items():
        if fate is Fate.REMOVED and not key.startswith(("remov", "withdr")):
            modes[key] = Fate.FAILED if key.startswith("time") else None
    # Among modes A and B, C is one more. Among other short codes, it could be either.
    for letter in fates.keys() & {"c", "s", "p"} if any(len(m) < 3 for m in modes) else ():
        modes[letter] = Fate.FAILED if letter == "c" and modes.keys() & {"a", "b"} else None
    return modes


def _refuse_entry(table: HeadedTable, column: int, cell: object, cause: str) -> None:
    rows = np.array([status_key(other) == status_key(cell) for other in table.body[column]])
    table.refuse(rows, column, "{} " + cause)


def _status_fix(table: HeadedTable, entries: dict[str, object], known: dict[str, Fate]) -> str:
    """Where the words that are known are all of one kind, the others are likely the other kind."""
    fix = "Write F for a failure or a measurement, and S for a suspension"
    kinds = {fate for fate in known.values() if fate is not Fate.BLANK}
    wanted = [k for k in entries if k not in known] if kinds == {Fate.SUSPENDED} else []
    if kinds == {Fate.FAILED} and failed_option(table):
        wanted = [key for key in known if known[key] is Fate.FAILED]
    failed = tuple(cell_text(entries[key]) for key in wanted)
    if not 0 < len(failed) < 9 or any("," in text or is_error_cell(text) for text in failed):
        option = failed_option(table)
        listing = f", or list the statuses that mean a failure with {option}" if option else ""
        return f"{fix}{listing}."
    named = " and ".join(map(quoted_cell, failed))
    use = advice_for(table, Choices(failed=failed))
    return f"{fix}. Or if the failures are just the rows with {named}, use {use}."


def _refuse_unknown(
    table: HeadedTable, column: int, entries: dict[str, object], known: dict[str, Fate]
) -> None:
    unclear = [
        cell
        for key, cell in entries.items()
        if key not in known or (known[key] is Fate.REMOVED and Fate.FAILED not in known.values())
    ]
    if unclear:
        cause = f"is not a status that has one meaning. {_status_fix(table, entries, known)}"
        _refuse_entry(table, column, unclear[0], cause)
    # Beside rows marked S, and no 1, a 0 is an empty cell: a failure, not one more suspension.
    words = {fate for key, fate in known.items() if key != "0"}
    if not table.origin.letters and known.get("0") is Fate.SUSPENDED and words == {Fate.SUSPENDED}:
        _refuse_entry(table, column, 0, f"may be an empty status. {BLANKS_AS_ZEROS}")


def weigh_codes(
    table: HeadedTable, statuses: Statuses, values: Floats, failed: Flags, counts: Floats
) -> tuple[Finding, Doubt] | None:
    """Refuse a reading of 0 and 1 that the data contradict, and warn of one that is in doubt."""
    marks, others = statuses.spelled(False), statuses.spelled(True)
    signs = upside_down_signs(values, failed, counts)
    # It takes more to overturn a custom than a reading that was in doubt from the start.
    if signs >= (3 if statuses.trust is Trust.USUAL else 1):
        turned, kept = (advice_for(table, Choices(failed=codes)) for codes in (others, marks))
        raise table.header_error(
            statuses.column,
            f"{marks[0]} would usually mark a failure here, but then the failures are tied at "
            f"the end of the test and the suspensions are scattered before it. If {others[0]} "
            f"marks a failure, use {turned}. If not, use {kept}.",
        )
    if statuses.trust is Trust.USUAL and not signs:
        return None
    note = _key_note("ambiguous_status", table, statuses, option=failed_option(table))
    # A custom stands. No failure is missed where the only suspensions end the test.
    binding = statuses.trust is Trust.DOUBTFUL and bool((values[~failed] < values.max()).any())
    place, use = table.header_place(statuses.column), advice_for(table, Choices(failed=others))
    doubt = Doubt("statuses", place, " or ".join(others), statuses_turned, use, binding)
    return warned(note.code, **note.figures), doubt


def weigh_lowest(
    table: HeadedTable, used: ColumnSet, statuses: Statuses, values: Floats
) -> list[Finding]:
    """In a laboratory's data, "censored" marks the values under a detection limit."""
    words = " ".join([table.headers[statuses.column], *statuses.meanings]).lower()
    if "cens" not in words or "right" in words or names_a_life(table.headers[used.value]):
        return []
    censored, exact = (values[statuses.fates == fate] for fate in (Fate.SUSPENDED, Fate.FAILED))
    if not (len(censored) and len(exact) and censored.max() <= exact.min()):
        return []
    return [warned("censored_lowest", value=censored.max())]


def weigh_passes(
    table: HeadedTable, used: ColumnSet, statuses: Statuses, values: Floats, counts: Floats
) -> list[Finding]:
    """A pass is a suspension only if it is no verdict on a value that was measured to the end."""
    passed = (statuses.fates == Fate.PASSED) & ~np.isnan(values)
    if not passed.any():
        return []
    failures = values[statuses.fates == Fate.FAILED]
    above = not (failures > values[passed].min()).any()
    levels, units = len(np.unique(values[passed])), counts[passed].sum()
    life = names_a_life(table.headers[used.value])
    words = tuple(text for text, fate in statuses.meanings.items() if fate is Fate.PASSED)
    every = advice_for(table, Choices(failed=(*statuses.spelled(False), *words)))
    if (above and levels == 1 < units) or (life and (levels < units or not above)):
        return [noted("passes_as_suspensions", words=words, fix=every)]
    if life or (above and 2 * levels <= units):
        return [warned("passes_as_suspensions", words=words, fix=every)]
    table.refuse(
        passed,
        statuses.column,
        "{} may be a verdict on a measurement, or mark a unit that did not fail. If every value "
        f"was measured, leave this column out or use {every}. If not, write S for each suspension.",
    )
    return []
