"""Drive no-add-in.xlsx through its names, in a LibreOffice without our extension."""

import libreoffice
import pytest
from no_add_in_agreement import workings

USUAL = {
    "Statuses": None,
    "At_least": None,
    "At_most": None,
    "Reliability": 0.9,
    "Required": 0.9,
    "Distribution": "Weibull",
}
OUTPUTS = ("Verdict", "Achieved", "Conclusion", "Warnings", "Next_step", "Why", "Decided_by")


@pytest.fixture(scope="session")
def answers(template):
    """Turns inputs by label into outputs by label. `keys` are further cells of the workings."""

    def answer(cases, keys=()):
        built = template("no-add-in.xlsx")
        targets = {name: name for name in OUTPUTS}
        targets |= {key: workings(built.book).full_address(key) for key in keys}
        # Changes add up, so each case clears the cells that any other has set.
        cleared = dict.fromkeys(name for case in cases.values() for name in case)
        changes = [cleared | USUAL | case for case in cases.values()]
        office = libreoffice.shared_office(None)
        found = office.read_cases(built.path.read_bytes(), changes, targets.values())
        return {
            label: {key: each[target] for key, target in targets.items()}
            for label, each in zip(cases, found, strict=True)
        }

    return answer
