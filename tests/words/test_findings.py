"""Every finding that the code raises has a sentence, and no sentence is left unused."""

import ast
from pathlib import Path

import weibull_evidence
from weibull_evidence.words.findings import SENTENCES
from weibull_evidence.words.warning_kinds import WARNING_KINDS

PACKAGE = Path(weibull_evidence.__file__).parent
NODES = [
    node
    for part in ("stats", "intake", "udfs", "cli", "output")
    for path in (PACKAGE / part).rglob("*.py")
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
]


def test_each_finding_has_a_sentence():
    raised = {
        node.args[0].value
        for node in NODES
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("noted", "warned")
        if isinstance(node.args[0], ast.Constant)
    }
    assert "timed_test" in raised
    assert raised - set(SENTENCES) == set()


def test_each_sentence_has_a_finding():
    assert set(SENTENCES) - {n.value for n in NODES if isinstance(n, ast.Constant)} == set()


def test_each_warning_is_in_the_table_of_warnings_and_has_a_sentence():
    raised = {
        part.value
        for node in NODES
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "warned"
        for part in ast.walk(node.args[0])
        if isinstance(part, ast.Constant)
    }
    assert "drift" in raised
    assert raised <= set(WARNING_KINDS) <= set(SENTENCES)
