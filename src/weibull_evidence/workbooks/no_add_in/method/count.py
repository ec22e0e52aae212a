"""The answer that assumes no shape: Clopper and Pearson, Biometrika 26 (1934), 404-413."""

from weibull_evidence.stats.exact.count import CONTRADICTION_RATE
from weibull_evidence.workbooks.no_add_in.method.reading import ROOM
from weibull_evidence.workbooks.no_add_in.method.workings import Column, Workings

_READY = "[Inputs_ok]"
_DOUBLINGS = 27


def count_confidence(misses: str, meets: str) -> str:
    return f"IF({meets}=0,0,BETADIST(1-[Reliability],{misses}+1,{meets},0,1))"


def units_under(units: str, limit: str) -> str:
    return f"SUMPRODUCT({units}*([data_value]<{limit}))"


def units_over(units: str, limit: str) -> str:
    return f"SUMPRODUCT({units}*([data_value]>{limit}))"


def count(workings: Workings) -> None:
    workings.section(
        "Count the misses",
        "With m misses among n units, the confidence is the beta probability I(1 - reliability; "
        "m + 1, n - m). It holds for any shape. A value on a limit meets it.",
    )

    def step(label: str, key: str, formula: str, note: str = "") -> None:
        workings.step(label, key, formula, note, _READY)

    step(
        "The count decides",
        "by_count",
        'OR([Distribution]="Count only",NOT([varied]))',
        "If you chose it, or no shape can be fitted.",
    )
    suspended = "([data_unit]-[data_failed])"
    short = units_under(suspended, "[At_most]")
    over = units_over("[data_failed]", "[At_most]")
    step(
        "Seen to miss",
        "seen",
        f"[fails]+IF([has_lower],{units_under('[data_failed]', '[At_least]')},0)"
        f"+IF([has_upper],{over}+[numbers]-[failures]-{short},0)",
    )
    step(
        "Taken to miss",
        "doubtful",
        f"IF([has_upper],{short},0)",
        "Suspended short of an upper limit.",
    )
    step(
        "Left out",
        "left_out",
        f"IF(AND([has_lower],NOT([has_upper])),{units_under(suspended, '[At_least]')},0)",
        "Suspended short of a lower limit.",
    )
    step("Misses, m", "misses", "[seen]+[doubtful]")
    step("Units that met it, n - m", "meets", "[units]-[left_out]-[misses]")
    step("Confidence", "count_confidence", count_confidence("[misses]", "[meets]"))
    step(
        "Reliability supported",
        "count_reliability",
        "IF([meets]=0,0,BETAINV(1-[Required],[meets],[misses]+1,0,1))",
    )
    _limit_supported(workings)


def contradiction(workings: Workings) -> None:
    workings.section(
        "See whether the misses contradict a pass",
        "No fitted shape may overrule what the test showed. A reliability is refuted if a product "
        f"that had it would give so many misses in under {CONTRADICTION_RATE:.0%} of tests.",
    )

    def step(label: str, key: str, formula: str, note: str = "") -> None:
        workings.step(label, key, formula, note, _READY)

    most = f"IF([seen]=0,1,1-BETAINV({CONTRADICTION_RATE},[seen],[units]-[seen]+1,0,1))"
    step("Greatest reliability not refuted", "most_reliability", most)
    step("A pass is contradicted", "contradicted", "[Reliability]>[most_reliability]")
    step(
        "Misses that would refute it",
        "too_many",
        f"CRITBINOM([units],1-[Reliability],1-{CONTRADICTION_RATE})+1",
    )
    place = "IF(AND([has_lower],[has_upper]),ROUNDUP([too_many]/2,0),[too_many])"
    for label, key, limit in (
        ("Highest lower", "most_lower", f"SMALL([data_failure],{place})"),
        ("Lowest upper", "most_upper", f"LARGE([data_value],{place})"),
    ):
        step(f"{label} limit not refuted", key, f'IFERROR({limit},"")')


def further_units(workings: Workings) -> None:
    wanted = "IF([settled],AND([by_count],NOT([passed])),FALSE)"
    steps = [2**power for power in reversed(range(_DOUBLINGS))]
    adding = "IF([@confidence]<[enough],[@trial],{})"
    trial = count_confidence("[misses]", "([meets]+[@trial])")
    where = workings.table(
        "further",
        "The count: further units",
        "Each row keeps its step if the confidence would still fall short with it.",
        [
            Column("step", "Step", steps),
            Column("trial", "Trial units", ["=[@step]", *["=[@short-1]+[@step]"] * len(steps[1:])]),
            Column("confidence", "Confidence", trial),
            Column(
                "short",
                "Still too few",
                ["=" + adding.format(last) for last in ("0", *["[@short-1]"] * len(steps[1:]))],
            ),
        ],
        wanted,
        chained=True,
    )
    found = f'IFERROR(IF(MAX([further_short])<{sum(steps)},MAX([further_short])+1,""),"")'
    workings.step("Further units with no miss to pass", "further", found, where, wanted)


def _limit_supported(workings: Workings) -> None:
    single = "[has_lower]<>[has_upper]"
    wanted = f"IF({_READY},AND([by_count],{single}),FALSE)"
    workings.step("A single limit to search", "count_search", wanted)
    failed, limit = "[data_failed]", "[@limit]"
    misses = f"IF([has_lower],{units_under(failed, limit)},[units]-[@meets])"
    short, over = units_under("[data_unit]", limit), units_over(failed, limit)
    meets = f"IF([has_lower],[units]-{short},[failures]-{over})"
    shown = f'IF({count_confidence(misses, "[@meets]")}>=[enough],{limit},"")'
    where = workings.table(
        "candidate",
        "The count: limit supported",
        "Each value in turn is tried as the limit.",
        [
            Column("limit", "Trial limit", [f"=INDEX([data_value],{i + 1})" for i in range(ROOM)]),
            Column("meets", "Units that meet it", f'IF({limit}="","",{meets})'),
            Column("shown", "The limit, if it passes", f'IF({limit}="","",{shown})'),
        ],
        "[count_search]",
    )
    pair = "IF([Inputs_ok],AND([by_count],[has_lower],[has_upper],[failures]=[units]),FALSE)"
    places = "CRITBINOM([units],1-[Reliability],1-[Required]+1E-12)"
    note = "For two limits and no suspensions: Wilks's order statistics."
    workings.step("Values at or beyond the limits", "places", places, note, pair)
    for label, key, best, ranked in (
        ("Lower", "lower", "MAX", "SMALL([data_value],INT([places]/2))"),
        ("Upper", "upper", "MIN", "LARGE([data_value],ROUNDUP([places]/2,0))"),
    ):
        alone = f'IF(AND([has_{key}],COUNT([candidate_shown])>0),{best}([candidate_shown]),"")'
        found = f"IF(N([places])>1,{ranked},{alone})"
        workings.step(f"{label} limit supported", f"count_{key}", found, where)
