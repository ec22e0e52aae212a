"""A workbook filled in with a release upgrades, and calculates whole with today's code."""

from pathlib import Path

import libreoffice
import openpyxl
import pytest
from embedded import embedded_code
from release import released

from weibull_evidence.addin.bundle.script import main_py

NO_ADD_IN = Path(__file__).parents[2] / "workbook_templates" / "no-add-in.xlsx"
WITH_NO_ADD_IN = sorted({release for release, _ in released.cases("plain_names")})


@pytest.mark.slow
@pytest.mark.parametrize(("release", "name"), released.cases("workbooks"))
def test_an_old_workbook_upgrades_and_gives_its_answers(
    release, name, inputs, tmp_path, broken_promises
):
    upgraded = tmp_path / name
    assert released.run("upgrade", inputs(release) / name, upgraded)[0] == 0
    assert embedded_code(upgraded.read_bytes()) == main_py()
    then = released.fixture(release, "workbooks")[name]
    today = released.named_values(libreoffice.recalculate(upgraded))
    assert broken_promises(f"{release} {name}", then, today) == {}


@pytest.mark.parametrize("release", WITH_NO_ADD_IN)
def test_the_workbook_with_no_add_in_keeps_its_names_and_their_sizes(release):
    today = released.name_sizes(openpyxl.load_workbook(NO_ADD_IN, read_only=True))
    then = released.fixture(release, "plain_names")
    assert {name: today.get(name) for name in then} == then


@pytest.mark.slow
@pytest.mark.parametrize("release", WITH_NO_ADD_IN)
def test_a_script_that_types_into_those_names_gets_its_answers(release, broken_promises):
    typed = released.fixture(release, "plain_inputs")
    today = released.driven(libreoffice.shared_office(None), NO_ADD_IN.read_bytes(), typed)
    for case, then in released.fixture(release, "plain_answers").items():
        assert broken_promises(f"{release} {case}", then, today[case]) == {}
