"""The bundler, on small modules whose behaviour a reader can check."""

import pytest

from weibull_evidence.addin.bundle.flatten import BundleError, flatten
from weibull_evidence.addin.bundle.layout import closely_spaced

SOURCE = '''\
"""A module.

More about it.
"""

from dataclasses import dataclass

# Why it is two.
LIMIT: dict[str, int] = {"θ": 2}  # a comment
# Why it is spare.
SPARE = 1


@dataclass
class Point:
    """A point."""

    x: float
    other: "Point | None" = None


def AREA(point: Point) -> float:
    """The area.

    Why it is so.
    """
    # A comment.
    return point.x * LIMIT["θ"]
'''


def run(script):
    namespace = {"__name__": "not_in_sys_modules"}
    exec(script, namespace)
    return namespace


def bundled(wanted, **modules):
    sources = {f"weibull_evidence.{name}": source for name, source in modules.items()}
    return flatten(sources, sources.__getitem__, wanted)


def test_only_the_summaries_of_wanted_names_stay_and_no_comment():
    script = bundled(["AREA"], a=SOURCE)
    assert '# === a.py\n\nLIMIT = {"θ": 2}\n' in script
    assert script.endswith('    """The area."""\n    return point.x * LIMIT["θ"]\n')
    assert not any(word in script for word in ("A module", "Why", "comment", "A point", "SPARE"))


def test_text_that_looks_like_a_comment_stays_and_so_does_a_class_of_only_a_docstring():
    source = 'class E(Exception):\n    """Two\n    lines."""\nT = E("""\n# θ\n""", "#N/A")  # θ\n'
    assert run(bundled(["T"], a=source))["T"].args == ("\n# θ\n", "#N/A")


def test_tabs_take_the_place_of_indents_but_not_of_spaces_in_text():
    script = (
        'def f():\n    if f:\n        return """a\n    b""", (\n            "    c"\n        )\n'
    )
    assert "\n\tif" in closely_spaced(script)
    assert run(closely_spaced(script))["f"]() == ("a\n    b", "    c")


def test_a_dataclass_that_names_itself_loads_outside_a_module():
    module = run(bundled(["AREA", "Point"], a=SOURCE))
    assert module["AREA"](module["Point"](3)) == 6


def test_modules_come_after_those_they_import_and_unused_code_is_left_out():
    script = bundled(
        ["SIX"],
        a="import math\nfrom weibull_evidence.b import three\nSIX = math.factorial(three())\n",
        b="import math\nimport os\ndef three():\n    return 3\ndef spare():\n    return os.sep\n",
    )
    assert run(script)["SIX"] == 6
    assert "spare" not in script and "import os" not in script
    assert script.count("import math") == 1


@pytest.mark.parametrize(
    ("a", "b", "message"),
    [
        ("def _f(): pass", "_f = 1", "_f is in both weibull_evidence.a and weibull_evidence.b"),
        ("from math import gamma", "from scipy.special import gamma", "gamma is in both"),
        ("from math import gamma", "gamma = 1", "gamma is in both"),
        ("def round(x): pass", "", "round in weibull_evidence.a hides a built-in"),
        ("from __future__ import annotations", "", "not from __future__"),
        ("from .b import x", "x = 1", "only by a top-level"),
        ("import weibull_evidence.b", "x = 1", "only by a top-level"),
        ("from weibull_evidence.b import x as y", "x = 1", "only by a top-level"),
        ("def f():\n    from weibull_evidence.b import x", "x = 1", "only by a top-level"),
        ("from weibull_evidence.b import y", "x = 1", "weibull_evidence.b does not define"),
    ],
)
def test_source_that_one_namespace_would_change_is_refused(a, b, message):
    with pytest.raises(BundleError, match=message):
        bundled([], a=a + "\n", b=b + "\n")
