"""The workbooks: laid out here, calculated by a formula engine, and written with their values.

A template is a function that returns a `Book` of sheets, listed in `TEMPLATES`. A `Sheet` grows
from the top down::

    sheet = Sheet("Bearings", "Is the slope above 1?", "Made-up data.", prefix="Bearings_")
    sentence = say("It is {c}.", c=confidence_text("[Shown]"))
    sheet.verdict('IF([Shown]>=[Wanted],"PASS","FAIL")', sentence)
    sheet.section("The problem")
    sheet.input("Required confidence", "Wanted", 0.9, inputs.PROBABILITY)
    sample = sample_table(sheet, [[410], [655], [790], [1500, "S"]])
    sheet.section("Solution")
    shown = Answer(f"EXACT_SLOPE_CONFIDENCE({sample},1)", styles.CONFIDENCE, "Shown")
    sheet.step("Confidence", shown)
    weibull_plot(sheet, [('"Bearings"', sample)], x_title='"Life (hours)"')
    book = Book("Bearings", [sheet])

Formulas
    `[key]` refers to a cell or range of the same sheet, above or below. A capitalised key becomes a
    defined name, after the sheet's prefix. A parameter that is always a formula has no leading "=";
    one that may be words or a formula takes "=" to mean the latter. Inputs and data rows are never
    formulas. Use only functions that Excel 2016 has, `formulas.say` for sentences, and
    `formulas.optional`, in a `working`, for an argument that may be blank. Never count on ""
    being an error in arithmetic: `formulas.strict` makes it one.
Bad input
    Inputs, data tables and `Sheet.check` add faults. While there is one, each `Answer` is an error,
    live `Words` are blank, and the verdict says what to fix. The same goes for an `Answer` that is
    an error by itself, with `Sheet.no_answer` as the words.
Hints
    `Sheet.hint` and the `prompt` of `Sheet.entry` show on the screen and never print.
Printed figures
    `Printed` and `Sheet.remark` show only while the inputs and data are the example's.
Workings
    `working`, `working_column` and `working_table` calculate in hidden columns. A function that
    returns a table goes there, since it needs a fixed size and no merged cells.
Charts
    `Sheet.chart` takes a `charts.Chart` whose series are keys of workings. `plots` has the
    probability plot and the histogram.
Anything else
    `Sheet.take` hands out rows, and `Grid.place` fills any cell. `data_table.input_table` and
    `guard_table` make other input tables. `Grid.foreign_keys` lends a key to another sheet.
"""

from collections.abc import Callable

from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.assembly.writing import write_workbook
from weibull_evidence.workbooks.compliance.template import compliance_book, compliance_template
from weibull_evidence.workbooks.confidence.template import confidence_template
from weibull_evidence.workbooks.durability.template import durability_template
from weibull_evidence.workbooks.life.template import life_template
from weibull_evidence.workbooks.no_add_in.template import no_add_in_template
from weibull_evidence.workbooks.part_sales.template import part_sales_template
from weibull_evidence.workbooks.part_sales.watch_list import watch_book
from weibull_evidence.workbooks.planning.template import planning_template
from weibull_evidence.workbooks.problems_1976.template import problems_1976_template
from weibull_evidence.workbooks.verification.template import verification_template
from weibull_evidence.workbooks.warranty.template import warranty_template

TEMPLATES: dict[str, Callable[[], Book]] = {
    "no-add-in.xlsx": no_add_in_template,
    "compliance.xlsx": compliance_template,
    "problems-1976.xlsx": problems_1976_template,
    "durability.xlsx": durability_template,
    "confidence.xlsx": confidence_template,
    "life-data.xlsx": life_template,
    "part-sales.xlsx": part_sales_template,
    "test-plan.xlsx": planning_template,
    "verification-plan.xlsx": verification_template,
    "warranty.xlsx": warranty_template,
}

__all__ = ["TEMPLATES", "Book", "compliance_book", "watch_book", "write_workbook"]
