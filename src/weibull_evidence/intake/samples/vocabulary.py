"""The field's words for a unit that failed and one that did not, and their negations."""

import re
from collections.abc import Iterable
from enum import IntEnum
from functools import lru_cache

from weibull_evidence.intake.cells.values import cell_text


class Fate(IntEnum):
    SUSPENDED = 0
    FAILED = 1
    BLANK = 2
    PASSED = 3  # unfailed, or else a verdict on a value that was measured
    REMOVED = 4  # unfailed, unless units are removed because they fail
    FAILED_BEFORE = 5
    FAILED_WITHIN = 6


UNFAILED = (Fate.SUSPENDED, Fate.PASSED, Fate.REMOVED)
YES_OR_NO = {
    **dict.fromkeys(["yes", "y", "ja", "oui", "sí", "wahr", "vrai", "verdadero"], "1"),
    **dict.fromkeys(["no", "n", "nein", "non", "falsch", "faux", "falso"], "0"),
}

_FATE_ROOTS = {
    Fate.FAILED_BEFORE: r"leftcensored",
    Fate.FAILED_WITHIN: r"intervalcensored|interval",
    Fate.SUSPENDED: r"\w*?(susp(en\w*)?|(?<!li)cens(or\w*|ur\w*|d)?|surviv\w*)|zensiert|running"
    r"|runouts?|alive|intact|working|operating|operational|function(ing|al)|inservice|ongoing"
    r"|serviceable|outlived|outlasted|endoftest|eot|durchl(ä|ae)ufer|intakt",
    Fate.FAILED: r"\w*?fail(s|ed|ing|ures?)?|broken?|break(s|age|down)?|fractured?|ruptured?"
    r"|crack(s|ed)?|burst|dead|deaths?|died|events?|observed|exact|defect(s|ive)?|fault[sy]?"
    r"|damaged?|worn|leak(s|ed|ing|age)?|seized|nok|ng|nogo|bad|ausfall|ausgefallen|defekt|bruch"
    r"|wearout|burnout|snapped|spalled|shorted|sheared|buckled|collapsed|blown|malfunction(ed)?"
    r"|ausf(ä|ae)lle|gebrochen|d[ée]faillan\w+|panne|rompu|fall[ao]|guasto",
    Fate.PASSED: r"pass(ed|es)?|ok|okay|good|success(ful)?|held",
    Fate.REMOVED: r"remov(ed|als?)|withdraw(n|als?)|stopped|terminated|discontinued|aborted"
    r"|interrupted|halted|retired|truncated|timeout|completed|finished|active|bogey|dnf",
}
_FATE_CODES = {
    "f": Fate.FAILED,
    "s": Fate.SUSPENDED,
    "c": Fate.SUSPENDED,
    "p": Fate.PASSED,
    "rc": Fate.SUSPENDED,
    "lc": Fate.FAILED_BEFORE,
    "ic": Fate.FAILED_WITHIN,
}
# These are statuses only in a column that is known to hold statuses: Left may be a side.
SHORT_STATUSES = {
    **dict.fromkeys(["right", "sus", "ro", "r/o", "nf"], Fate.SUSPENDED),
    "nff": Fate.REMOVED,
    "left": Fate.FAILED_BEFORE,
}
_JOINED_WORDS = {
    r"\b(yes|y)\W+(or )?(no|n)\b|\b(no|n)\W+(or )?(yes|y)\b|\bor not\b": " ",
    r"\bno(\.|\s+of)\s": "number ",
    r"n['\u2019]t\b|(?<=did)nt\b": " not",
    r"\bw/o\b|\bfree (of|from)\b|\b(absence|lack) of\b": " without ",
    r"\b(left|interval)\W*cens\w*": r"\1censored",
    r"\br[au]n\W+out": "runout",
    r"\bno\W+go\b": "nogo",
    r"\b(wear|worn|wore)\W+out\b": "wearout",
    r"\bburn(t|ed)?\W+out\b": "burnout",
    r"\btimed?\W+out\b": "timeout",
    r"\b(taken\W+off|off\W+test)\b": "removed",
    r"\btest\W+complete\b": "completed",
    r"\b(not|never) (observed|seen|found|occurred)\b": "absent",
    r"\bin\W+(service|use|operation)\b|(^|\bstill )((on|in|under) test|going)\b": "inservice",
    r"\bend\W+of\W+(test|study)\b|\btest\W+(end|ended|stopped)\b": "endoftest",
}
_NEGATES_NEXT = re.compile(r"no|not|non|un|never|without|zero|nicht|kein|ohne|sans|pas|sin")
_NEGATES_LAST = re.compile(r"free|less|absent|avoided")
_FILLER_WORDS = re.compile(
    r"is|has|had|was|did|does|still|yet|right|unit|item|part|specimen|test|the|found|occurred|flag"
    r"|from|fatigue|early"
)
_REMARK_START = re.compile(r"[(:;,]| [-\u2013] | (?:at|after) (?=\d)|(?<=^failed) (?:at|in|by) ")
# Text that speaks of a suspension somewhere, though it may be no status that can be read.
SUSPENSION_HINT = re.compile(
    r"susp|(?<!un)(?<!li)cens|zensi|surviv|running|run.?out|alive|intact|unfail|unbroken"
    r"|(no|not|non|n't|without).?(fail|br[eo])",
    re.I,
)


# A line on units in general, a noun that also names a test or what it measures, or a title.
_NO_EVENT = re.compile(
    r"(?i)^.*(=|\b(all|each|every|until|to|if|when|criteri\w+)\b).*"
    r"|\b(burst|leak(age)?|break(age|down)?|fail(ure|ing|s)|fracture|rupture|crack|damage|event"
    r"|death|observed|exact|defect|fault|wear.?out|ausfall|bruch)s?\b(?! (on|during) )"
    r"|failed \w+s\b|[a-z]+ (units|parts|items|samples|specimens|data|list)$|\w+\W+(at|after|0)$"
)
_FURTHER_FAILURES = re.compile(
    r"(?i)\b(doa|split|torn|tore|blew|melted|burn(t|ed)|bent|stripped|reject(ed)?|scrap(ped)?)\b"
)


def tells_of_failure(text: str) -> bool:
    """Whether a header or a remark says that some unit failed, as "broke on install" does."""
    event = _FURTHER_FAILURES.sub("broke", _NO_EVENT.sub(" ", text[:200]))
    clauses = re.split(r"[,;:(.]| (?:and|but|so) ", event)
    return any(phrase_fate(clause)[0] is Fate.FAILED for clause in clauses)


def status_key(cell: object) -> str:
    """The cell in one spelling: lower case, with "1" for 1.0, "1,00" and TRUE."""
    text = cell_text(cell).lower()
    if text[-1:] == "0" and re.fullmatch(r"-?\d[.,]00?", text):
        return text[:-3] if text.endswith("00") else text[:-2]
    return {"true": "1", "false": "0"}.get(text, text)


def opposite_fate(fate: Fate) -> Fate:
    """A unit that is not left or interval censored has an exact value."""
    return Fate.SUSPENDED if fate is Fate.FAILED else Fate.FAILED


def _root_fate(word: str) -> Fate | None:
    return next((fate for fate, form in _FATE_ROOTS.items() if re.fullmatch(form, word)), None)


def _word_fate(word: str) -> Fate | None:
    """The fate of one word, which may carry its negation: unbroken, notfailed, faultless."""
    match = re.fullmatch(r"(?:is|has)?(?:un|non|not|no|never)(.+)|(.+?)(?:free|less)", word)
    negated = _root_fate(match[1] or match[2]) if match else None
    return _root_fate(word) if negated is None else opposite_fate(negated)


@lru_cache(1024)
def phrase_fate(phrase: str) -> tuple[Fate | None, bool]:
    """The one fate that the phrase names, if any, and whether every word of it is known."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", phrase[:200]).lower()
    for form, joined in _JOINED_WORDS.items():
        text = re.sub(form, joined, text)
    # In "stopped before failure" and "failed before the end of test", the first part decides.
    text, *clause = re.split(r"\b(?:before|prior to)\b", text, maxsplit=1)
    fates: list[Fate] = []
    negated, plain = False, not clause
    for word in re.findall(r"[^\W\d_]+", text):
        if _NEGATES_NEXT.fullmatch(word):
            negated = not negated
        elif _NEGATES_LAST.fullmatch(word) and fates:
            fates[-1] = opposite_fate(fates[-1])
        elif (fate := _word_fate(word)) is not None:
            fates.append(opposite_fate(fate) if negated else fate)
            negated = False
        elif not _FILLER_WORDS.fullmatch(word):
            plain = False
    # "Failure not seen" ends on a negation, but "Failure no" is a number.
    dangling = negated and not re.search(r"\bno\W*$", text)
    if dangling or len({fate in UNFAILED for fate in fates}) != 1:
        return None, False
    return max(fates) if max(fates) > Fate.REMOVED else min(fates), plain and not negated


def status_fate(cell: object) -> Fate | None:
    """What a status in words means. A remark may follow it, as in "Failed (seal)"."""
    if not isinstance(cell, str) or len(cell) > 99:
        return None
    text = cell.strip().lower()
    if text.rstrip(".") in _FATE_CODES:
        return _FATE_CODES[text.rstrip(".")]
    status, *remarks = _REMARK_START.split(text, maxsplit=1)
    if re.search(r"[\d?]", status) or re.match(r"\W*(no|none|not|false|0)\W*$", "".join(remarks)):
        return None
    fate, plain = phrase_fate(status)
    if fate is Fate.REMOVED and (why := phrase_fate("".join(remarks))[0]) is not None:
        # "Removed, no failure" is clear, but "Removed (leak)" may be a failure.
        return Fate.SUSPENDED if plain and why in UNFAILED else None
    return fate if plain else None


def is_status_word(cell: object) -> bool:
    """Whether the cell plainly says failed or suspended."""
    return status_fate(cell) not in (None, Fate.PASSED, Fate.REMOVED)


def listed_statuses(cells: Iterable[object]) -> tuple[str, ...]:
    """The statuses in cells that each hold one, or several with commas between."""
    texts = (text.strip() for cell in cells for text in cell_text(cell).split(","))
    return tuple(filter(None, texts))
