"""What a reader would see on the pages that LibreOffice printed to a PDF.

    libreoffice.recalculate(path, pdf=pdf)
    assert printout.faults(pdf, values_of_the_printed_cells) == []

Where a text is too big for its cell, LibreOffice leaves out its end or draws it under a clipping
rectangle. So each text must be in the PDF whole, with every letter inside the rectangle in force.
Nothing here estimates the size of a text.
"""

import re
from dataclasses import dataclass
from itertools import groupby

from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.utils import apply_matrix_pt

# LibreOffice rounds sizes, and prints 9 points as 8.99.
SMALLEST_POINTS = 8.95
# How far the ink of a letter reaches above and below its baseline, and may overhang, in ems.
ASCENT, DESCENT, OVERHANG = 0.6, 0.1, 0.1


@dataclass(frozen=True)
class Letter:
    page: int
    text: str
    points: float
    is_cut: bool


class Printout:
    """`pages` has the text of each page. `clipped` and `small` list a page number and a text.

    `blank` has the numbers of the pages that hold nothing but a footer.
    """

    def __init__(self, pdf):
        resources = PDFResourceManager()
        pen = _Pen(resources)
        with open(pdf, "rb") as file:
            for page in PDFPage.get_pages(file):
                pen.page, pen.clips = pen.page + 1, [[]]
                _Interpreter(resources, pen).process_page(page)
        self._letters = pen.letters
        self.pages = [
            "".join(letter.text for letter in pen.letters if letter.page == page)
            for page in range(1, pen.page + 1)
        ]
        # Every page has a footer, which ends with its number.
        bodies = (re.sub(r"\S+\.xlsx, .*?page \d+ of \d+", "", text) for text in self.pages)
        self.blank = [page for page, text in enumerate(bodies, 1) if not text.strip()]
        self.small = self._runs(lambda letter: letter.points < SMALLEST_POINTS)
        self.clipped = self._runs(lambda letter: letter.is_cut)
        self.clipped += [(i, "###") for i, text in enumerate(self.pages, 1) if "###" in text]

    def _runs(self, is_wrong):
        runs = groupby(self._letters, lambda letter: (letter.page, is_wrong(letter)))
        texts = [(page, "".join(x.text for x in run)) for (page, wrong), run in runs if wrong]
        return [(page, text) for page, text in texts if text.strip()]


def faults(pdf, values):
    """Each text that is cut off or under 9 points, and each blank page. `values` were printed."""
    printed = Printout(pdf)
    ink = _plain("".join(printed.pages))
    return [
        *(("clipped", *found) for found in printed.clipped),
        *(("clipped", x) for x in values if isinstance(x, str) and _plain(x) not in ink),
        *(("small", *found) for found in printed.small),
        *(("blank", page) for page in printed.blank),
    ]


def _plain(text):
    """Spaces go where a line wraps, and a symbol from another font is drawn out of turn."""
    return re.sub(r"[^!-~]", "", text)


class _Pen(PDFTextDevice):
    """Notes each letter. `clips` has the rectangles in force, for each saved graphics state."""

    def __init__(self, resources):
        super().__init__(resources)
        self.page, self.clips, self.letters = 0, [[]], []

    def render_char(self, matrix, font, size, scaling, rise, code, *_):
        width = font.char_width(code) * size * scaling
        spare = OVERHANG * size
        ink = [(min(spare, width), -DESCENT * size), (max(0, width - spare), ASCENT * size)]
        is_cut = any(
            not (left <= x <= right and bottom <= y <= top)
            for x, y in (apply_matrix_pt(matrix, corner) for corner in ink)
            for left, bottom, right, top in self.clips[-1]
        )
        points = size * abs(complex(*matrix[2:4]))
        self.letters.append(Letter(self.page, font.to_unichr(code), points, is_cut))
        return width


class _Interpreter(PDFPageInterpreter):
    """pdfminer skips clipping. These are PDF's operators to save, restore and clip."""

    def do_q(self):
        super().do_q()
        self.device.clips.append([*self.device.clips[-1]])

    def do_Q(self):
        super().do_Q()
        self.device.clips.pop()

    def do_W_a(self):
        points = [apply_matrix_pt(self.ctm, step[-2:]) for step in self.curpath if len(step) > 1]
        xs, ys = zip(*points, strict=True)
        self.device.clips[-1].append((min(xs), min(ys), max(xs), max(ys)))

    do_W = do_W_a
