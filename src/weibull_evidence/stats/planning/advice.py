"""After a fail, what to do."""

from contextlib import suppress

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import COUNT
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.questions import BOTH, LOWER, Answer, Question
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.planning.extra_units import USUAL_CHANCE, units_to_add
from weibull_evidence.stats.planning.success_run import run_size


def unplanned_advice(answer: Answer) -> Finding:
    return noted("may_pass_later" if answer.confidence > 0.5 else "unlikely_to_pass")


def advice_on_units(study: Study, question: Question, answer: Answer, plan: bool) -> Finding:
    """`plan` simulates the extra units, which takes longer than all the rest."""
    if study.deciders == [COUNT]:
        return _count_on(study, question)
    if plan and study.side != BOTH:
        return _plan_more(study, question, answer.confidence)
    return unplanned_advice(answer)


def _count_on(study: Study, question: Question) -> Finding:
    tally = study.count.tally(question.limits)
    with suppress(InputError):
        size = run_size(
            question.reliability, question.required.confidence, int(tally.against), 1, 1
        )
        more = max(1, size - int(tally.met + tally.against))
        return noted("test_more_clean", units=more, try_slope=tally.left_out > 0)
    return noted("unlikely_to_pass")


def _plan_more(study: Study, question: Question, now: float) -> Finding:
    def more(chance: float) -> int | None:
        wanted = question.required.evidence
        return units_to_add(study, question.limits, question.reliability, wanted, chance)

    to_failure = study.side == LOWER
    if (units := more(USUAL_CHANCE)) is not None:
        return noted("test_more", units=units, chance=USUAL_CHANCE, to_failure=to_failure)
    return noted(
        "out_of_reach", chance=USUAL_CHANCE, now=now, even_units=more(0.5), to_failure=to_failure
    )
