"""A pass that rests on something set aside is withheld on the page to sign, with the reason."""

import pytest
from intake.spelling import rows

pytestmark = pytest.mark.slow

USUAL = {
    "Results": [10.1, 10.2, 9.9, 10.0],
    "At_least": 9,
    "At_most": None,
    "Reliability": 0.9,
    "Required": 0.9,
    "Distribution": "Weibull",
}
BURSTS = [["B0", 10.1], ["B1", 10.2], ["B2", 9.9], ["B3", 10.0]]
# What is pasted, any other inputs, and what the conclusion then says.
WITHHELD = {
    "header": (["Cracked", *["Pass"] * 22], {}, '"Cracked" is read as the header'),
    "second text": (["Burst", "Leaked", 10.1, 10.2, 9.9], {}, '"Leaked" is not a number'),
    "brackets": (["Dev", "(0.9)", 10.1, 10.2, 9.9], {}, '"(0.9)" is not a number'),
    "tie": (rows("500|F|2 / 500|S|20"), {"At_least": 500}, "<500"),
    "percent": (["1%", "2%", "6.2%", "7%"], {"At_least": None, "At_most": 5}, "percent"),
    "fail": (
        [["Serial", "Burst", "Result"], *([*row, "Pass"] for row in BURSTS), ["B9", 10.1, "Fail"]],
        {},
        '"Fail" is not used',
    ),
    "remark": ([["Unit", "Burst", "Note"], *BURSTS, ["B7", None, "broke"]], {}, "is skipped"),
    "ones": ([1] * 22 + [0], {}, "passes and fails"),
}


@pytest.fixture(scope="module")
def shown(typed_in):
    cases = {name: {"Results": pasted} | inputs for name, (pasted, inputs, _) in WITHHELD.items()}
    return typed_in(USUAL, cases | {"clean": {}})


@pytest.mark.parametrize("name", WITHHELD)
def test_there_is_no_verdict(shown, name):
    assert shown["clean"]["Verdict"] == "PASS"
    assert shown[name]["Verdict"] == "NO VERDICT"
    assert WITHHELD[name][2] in shown[name]["Conclusion"]
