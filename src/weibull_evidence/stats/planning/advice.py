"""After a fail, what to do."""

from contextlib import suppress

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import COUNT, MEASUREMENT
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.questions import BOTH, LOWER, Answer, Question
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.planning.extra_units import USUAL_CHANCE, units_to_add
from weibull_evidence.stats.planning.success_run import run_size

MOST_TIMES_TESTED = 20  # past this, a number of further units is too sensitive to be a plan


def unplanned_advice(answer: Answer) -> Finding:
    return noted("may_pass_later" if answer.confidence > 0.5 else "unlikely_to_pass")


def advice_on_units(study: Study, question: Question, answer: Answer) -> Finding:
    if study.deciders == [COUNT]:
        return count_advice(study, question)
    if study.side != BOTH:
        return _plan_more(study, question)
    return unplanned_advice(answer)


def count_advice(study: Study, question: Question) -> Finding:
    tally = study.count.tally(question.limits)
    with suppress(InputError):
        size = run_size(
            question.reliability, question.required.confidence, int(tally.against), 1, 1
        )
        more = max(1, size - int(tally.met + tally.against))
        return noted("test_more_clean", units=more, try_slope=tally.left_out > 0)
    return noted("unlikely_to_pass")


def _plan_more(study: Study, question: Question) -> Finding:
    def more(chance: float) -> int | None:
        wanted, most = question.required.evidence, MOST_TIMES_TESTED * study.sample.units
        return units_to_add(study, question.limits, question.reliability, wanted, chance, most)

    to_failure = study.side == LOWER and study.distribution != MEASUREMENT
    if (units := more(USUAL_CHANCE)) is not None:
        return noted("test_more", units=units, chance=USUAL_CHANCE, to_failure=to_failure)
    if (units := more(0.5)) is not None:
        return noted("test_more_even", units=units, to_failure=to_failure)
    return noted("unlikely_to_pass")
