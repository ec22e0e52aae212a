"""Programs depend on the released flags and JSON keys, and on reading released workbooks."""

import pytest
from release import released


@pytest.mark.parametrize(("release", "command"), released.cases("flags"))
def test_a_command_keeps_its_flags(release, command):
    assert set(released.fixture(release, "flags")[command]) <= set(released.flags(command))


@pytest.mark.parametrize(("release", "line"), released.cases("reports"))
def test_a_command_line_gives_its_released_json(release, line, inputs, broken_promises):
    then, today = released.fixture(release, "reports")[line], released.report(line, inputs(release))
    assert broken_promises(f"{release} {line}", then, today) == {}
