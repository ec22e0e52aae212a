import functools
import math
import re

import pytest
from release import released

collect_ignore = ["record.py"]
# These come from a simulation, whose chance is promised only to within a few points.
SIMULATED = re.compile(r"^\w+ EXTRA_UNITS\(|Extra units$")


def flat(value, path):
    """Every value inside, by its path."""
    if isinstance(value, dict):
        inner = [flat(item, f"{path} > {key}") for key, item in value.items()]
        return {where: leaf for leaves in inner for where, leaf in leaves.items()}
    return {path: value}


def agrees(now, then, path):
    if isinstance(then, list):
        is_alike = isinstance(now, list) and len(now) == len(then)
        return is_alike and all(agrees(a, b, path) for a, b in zip(now, then, strict=True))
    if not {type(now), type(then)} <= {int, float}:
        return type(now) is type(then) and now == then
    if SIMULATED.search(path) and then:
        return abs(now - then) <= 1 + then / 4
    return math.isclose(now, then, rel_tol=1e-6, abs_tol=1e-12)


@pytest.fixture(scope="session")
def broken_promises():
    """How today's answer departs from the recorded one, as corrected. It may have more keys."""
    corrected = dict(released.corrections())

    def compare(case, recorded, today):
        promises, found = flat(recorded, case), flat(today, case)
        promises |= {path: new for path, new in corrected.items() if path.split(" > ")[0] == case}
        return {
            path: {"promised": then, "now": found.get(path)}
            for path, then in promises.items()
            if not agrees(found.get(path), then, path)
        }

    return compare


@pytest.fixture(scope="session")
def inputs(tmp_path_factory):
    """The folder with a release's filled-in workbooks, and the files of its command lines."""

    @functools.cache
    def of(release):
        folder = tmp_path_factory.mktemp(release)
        released.unpack_inputs(release, folder)
        return folder

    return of
