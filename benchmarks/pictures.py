"""Do the guide's three jobs in LibreOffice, and save the printed pages in docs/images.

Run `python benchmarks/pictures.py` after the templates are rebuilt. It needs poppler's pdftoppm.
"""

import csv
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageChops

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "tests"))
import libreoffice  # noqa: E402


def example(name):
    with (ROOT / "examples" / name).open(encoding="utf-8") as file:
        return list(csv.reader(file))[1:]


SHAFT = {"At_least": 24.96, "At_most": 25.04, "Reliability": 0.99, "Confidence": 0.95, "Unit": "mm"}
# Each picture's workbook, what is typed into it, and the page.
PICTURES = {
    "test-plan": (
        "test-plan.xlsx",
        {f"Measure_{name}": x for name, x in (SHAFT | {"Mean": 25, "Deviation": 0.0099}).items()},
        1,
    ),
    "compliance": (
        "compliance.xlsx",
        SHAFT
        | {"Part": "Drive shaft", "Test": "First-off inspection", "Quantity": "Diameter"}
        | {"Distribution": "Dimension or reading"}
        | {"Results": [[float(x)] for _, x in example("diameters.csv")]},
        1,
    ),
    "lots": (
        "compliance.xlsx",
        {"At_least": 33, "At_most": None, "Reliability": 0.95, "Confidence": 0.95, "Unit": "N"}
        | {"Part": "Sterile pouch", "Test": "Process validation", "Quantity": "Seal strength"}
        | {"Distribution": "Life or strength", "Lots": "Lots to come"}
        | {"Results": [[float(x), None, None, None, lot] for x, lot in example("three-lots.csv")]},
        1,
    ),
    "accelerated": ("life-data.xlsx", {}, 4),
}


def save(name, workbook, changes, page, folder):
    pdf, template = folder / f"{name}.pdf", ROOT / "workbook_templates" / "libreoffice" / workbook
    libreoffice.recalculate(template, changes, pdf)
    pages = ["-f", str(page), "-l", str(page), "-singlefile"]
    subprocess.run(["pdftoppm", "-png", "-r", "96", *pages, pdf, folder / name], check=True)
    image = Image.open(folder / f"{name}.png").convert("RGB")
    image = image.crop((0, 0, image.width, int(0.93 * image.height)))  # without the footer
    left, top, right, bottom = ImageChops.invert(image).getbbox()
    image = image.crop((left - 12, top - 12, right + 12, bottom + 12))
    image.quantize(64).save(ROOT / "docs" / "images" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for name, picture in PICTURES.items():
            save(name, *picture, Path(scratch))
