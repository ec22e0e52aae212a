"""A refusal's advice leads to the right sample or another refusal, never a wrong one."""

import random

import pytest
from intake.spelling import advised_flags, side_by_side, tallied

from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError


def lives(rng, size):
    return [round(rng.weibullvariate(900, 2)) + 2 for _ in range(size)]


def beside_identifiers(rng, size):
    ages, codes = lives(rng, size), [rng.choice("FS") for _ in range(size)]
    names = rng.choice([range(1, size + 1), rng.sample(range(10**5, 10**7), size)])
    columns = {rng.choice(["chassis", "tag", "vin"]): names, "dis": ages, "status": codes}
    return columns, side_by_side(ages, codes)


def beside_suspensions(rng, size):
    failures = lives(rng, size)
    header, suspensions = rng.choice(
        [("tc", [max(failures) + 10] * 2 * size), ("t_susp", lives(rng, size + 3))]
    )
    right = [*failures, *(f"{age}+" for age in suspensions)]
    return {rng.choice(["tf", "Hours"]): failures, header: suspensions}, right


def as_intervals(rng, size):
    starts = rng.choice([[*range(size)], lives(rng, size)])
    ends = [start + 1 for start in starts]
    names = rng.choice([("emin", "emax"), ("Min", "Max"), ("From", "To"), ("t_lo", "t_hi")])
    right = [f"{start}..{end}" for start, end in zip(starts, ends, strict=True)]
    return dict(zip(names, (starts, ends), strict=True)), right


def as_classes(rng, size):
    middles, counts = [2.5 + 5 * at for at in range(size)], lives(rng, size)
    columns = {"Hs": middles, rng.choice(["reps", "f", "Number of waves"]): counts}
    return columns, [["Value", "Count"], *side_by_side(middles, counts)]


def as_inspections(rng, size):
    ages, units = [100 * (at + 1) for at in range(size)], rng.sample(range(30, 90), size)
    failed = [rng.randint(2, 29) for _ in range(size)]
    right = [["Value", "Count"]]
    for age, total, found in zip(ages, units, failed, strict=True):
        right += [[f"<{age}", found], [f"{age}+", total - found]]
    total = rng.choice(["wheels", "n", "Inspected", "tested"])
    return {"hours": ages, total: units, rng.choice(["cracked", "failed"]): failed}, right


@pytest.mark.parametrize(
    ("draw", "leads_to_an_answer"),
    [
        (beside_identifiers, True),
        (as_intervals, True),
        (as_classes, True),
        (beside_suspensions, False),
        (as_inspections, False),
    ],
)
def test_the_first_advice_is_safe_in_any_order_of_columns(as_csv, draw, leads_to_an_answer):
    rng = random.Random(1)
    for _ in range(60):
        columns, right = draw(rng, rng.choice([4, 7, 20]))
        headers = rng.sample([*columns], len(columns))
        path = as_csv([headers, *side_by_side(*map(columns.get, headers))])
        flags, sample = {}, None
        for _ in range(3):
            try:
                sample = read_sample_file(path, **flags).sample
            except InputError as refusal:
                flags |= next(iter(advised_flags(refusal)), {})
        if sample or leads_to_an_answer:
            assert sample and tallied(sample) == tallied(read_sample(right)), (headers, flags)


def test_a_refusal_gives_each_column_its_seeming_role_and_all_the_flags(as_csv):
    path = as_csv([["chassis", "dis", "status"], [497531, 537, 0], [82483, 482, 1]])
    with pytest.raises(InputError) as refusal:
        read_sample_file(path)
    said = str(refusal.value)
    assert '"chassis" (an identifier), "dis" (values), "status" (statuses)' in said
    assert advised_flags(said) == [{"column": "dis", "status": "status"}]
