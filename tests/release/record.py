"""Record a release's fixtures from an unmodified checkout of it, with LibreOffice installed.

    PYTHONPATH=CHECKOUT/src:CHECKOUT/tests python tests/release/record.py COMMIT CHECKOUT

It writes only the fixtures that the release lacks, and never changes one. The cases here are the
latest release's. All data are made up, but for the bulletins' `noise`.
"""

import io
import json
import lzma
import random
import re
import sys
import tempfile
import zipfile
from itertools import zip_longest
from pathlib import Path

import libreoffice
import openpyxl
import released

from weibull_evidence import udfs

DRAW = random.Random(1983)
MONTHS = [f"{2021 + month // 12}-{month % 12 + 1:02}" for month in range(39)]
SALES = [
    ["Steady", *(DRAW.randint(128, 152) for _ in MONTHS)],
    ["Jump", *(DRAW.randint(128, 152) for _ in MONTHS[3:]), 196, 204, 199],
    ["Falling", *(DRAW.randint(300, 340) - 4 * month for month in range(39))],
    ["Unsold", *[0] * 39],
]
RETURNS = [
    [MONTHS[i], 900 + 50 * i, *[None] * i, *(DRAW.randint(0, 3 + age // 2) for age in range(9 - i))]
    for i in range(9)
]
CLAIMS = [
    f"C{i}{j}{k},{row[0]}-14,{MONTHS[j + 1]}-2{k}"
    for i, row in enumerate(RETURNS)
    for j, returned in enumerate(row[2:])
    for k in range(returned or 0)
]
RANGES = {
    "complete": [612, 845, 1010, 1190, 1333, 1520, 1745, 2080],
    "pair": [[900], [1400]],
    "tight": [1003.1, 1004.6, 1005.2, 1005.9, 1006.4, 1007.7],
    "tied": [800, 800, 950, 950, 950, 1200, 1200, 1450],
    "many": [round(DRAW.weibullvariate(1500, 2.5), 1) for _ in range(60)],
    "stopped": [410, 655, 790, 1020, "1020+", "1020+", "300+"],
    "timed": [410, 655, 790, 1020, "2500+", "2500+", "300+"],
    "counted": [["Hours", "Status", "Count"], [700, "F", 2], [950, "F", 3], [1900, "S", 40]],
    "gaps": [["Life"], [1180], [None], [1520], [""], ["1610+"], [1875], [2140], [None]],
    "unfailed": ["1200+", "1200+", "1500+", "900+"],
    "noise": [61, 63, 65, 66, 67, 68, 68.5, 69, 70, 70.5, 71, 71.5, 72, 74],
    "inspected": ["<300", "300..600", "600..900", "300..600", 1040, 1210, "1300+", "1300+"],
    "attribute": ["Pass"] * 40 + ["Fail"],
    "signed": [-0.21, 0.08, 0.15, -0.05, 0.31, 0.02, -0.12, 0.19],
    "modes": [[410, "Seal"], [655, "Shaft"], [790, "Seal"], [1020, "Seal"], [1100, "S"]],
    "returns": [["Shipped in", "Units", *MONTHS[1:10]], *RETURNS],
    "bare_returns": RETURNS,
    "words": [410, "about 600", 790],
    "negative": [410, -655, 790],
    "empty": [[None], [None]],
    "sales": [["Part", *MONTHS], *SALES],
    "sales_backward": [["Part", *MONTHS[::-1]], *([row[0], *row[:0:-1]] for row in SALES)],
}
SAMPLES = "complete pair tight tied many stopped timed counted gaps inspected"
# The values that each argument is tried with, and one that must be refused.
VALUES = {
    "sample first second": (SAMPLES, "words"),
    "table": ("sales sales_backward", "empty"),
    "returns": ("returns bare_returns", "empty"),
    "values": (SAMPLES, "words"),
    "statuses counts failed after first_cell": ("''", "'x'"),
    "distribution": ("'weibull' 'lognormal' 'normal' 'unknown' 'count'", "'gamma'"),
    "lower": ("20 150 500", "'low'"),
    "upper": ("2600 9000", "'high'"),
    "term": ("6 24", "0"),
    "details": ("0 1", "'x'"),
    "limit": ("20 150 500 1000 2600 9000", "-1"),
    "reliability": ("0.5 0.9 0.99 0.999999", "90"),
    "confidence required_confidence": ("0.5 0.8 0.9 0.99", "1"),
    "chance": ("0.5 0.6", "0"),
    "side": ("'lower' 'upper' 'Lower'", "'both'"),
    "method": ("'rry' 'rrx' 'mle'", "'moments'"),
    "slope slope1 slope2 goal_slope standard": ("0.8 1.5 2.4 6", "0"),
    "skewness": ("-0.5 0 0.6", "'left'"),
    "evidence z": ("-3 0 2.2 9", "'much'"),
    "fraction": ("0.001 0.1 0.5", "1"),
    "theta goal_theta x goal target blife blife1 blife2": ("700 1000 1400", "-5"),
    "n n1 n2": ("5 12 200", "2.5"),
    "order": ("1 2.4 5", "0"),
    "failures": ("1 3", "-1"),
    "goal_entropy test_entropy": ("0.0002 0.001 0.05", "-1"),
    "total_entropy": ("0.7 9 30", "-1"),
    "gain loss test_cost": ("500 4000", "0"),
    "failure_cost units production": ("80000 1e6", "0"),
    "ratio surviving": ("0.8 0.9", "-1"),
    "p_noncompliant": ("1e-4 0.002", "2"),
    "p_compliant": ("0 3e-5", "2"),
    "power": ("0 1 2", "-1"),
    "volume before after recent baseline": ("5000 5200 5310", "-1"),
    "years months": ("6 10", "0"),
    "window periods rows dispersion life_ratio": ("1 2 3", "0"),
}
VALUES = {name: values for names, values in VALUES.items() for name in names.split()}
CHOSEN = [
    *(f"SAMPLE_CHECK({name})" for name in [*SAMPLES.split(), "unfailed", "negative", "empty"]),
    "COMPLIANCE_REPORT(noise, 80, 0.9999, 'upper', 0.9)",
    "COMPLIANCE_REPORT(timed, 150, 0.9, 'lower', 0.8)",
    "COMPLIANCE_REPORT(unfailed, 300, 0.9, 'lower', 0.9, 2)",
    "EXACT_CONFIDENCE(unfailed, 300, 0.9, 'lower', 2)",
    "EXACT_LIMIT(unfailed, 0.9, 0.9, 'lower', 2)",
    "EXACT_CONFIDENCE(negative, 300, 0.9, 'lower')",
    "EXACT_CONFIDENCE(empty, 300, 0.9, 'lower')",
    "EXACT_EVIDENCE(tight, 990, 0.999999999, 'lower')",
    "EXACT_EVIDENCE(tight, 1010, 0.999999999, 'upper')",
    "EXACT_CONFIDENCE([[410], [655], [790]], '100', '90%', ' Lower ', '')",
    "EXACT_CONFIDENCE(side='upper', sample=noise, reliability=0.99, limit=77)",
    "EXTRA_UNITS(noise, 80, 0.9999, 0.9, 'upper', 0.6)",
    "EXTRA_UNITS(complete, 400, 0.9, 0.95, 'lower', 0.6)",
    "WEIBULL_SLOPE(unfailed)",
    "EXTRA_UNITS(complete, 400, 0.9, 0.95, 'lower', 0.6, '', 'lognormal')",
    "SAMPLE_TABLE(modes, '', '', 'Seal')",
    "SAMPLE_TABLE([410, 655, 790], ['F', 'S', 'F'], [1, 4, 2])",
    "SAMPLE_TABLE([300, 600, 900], '', '', '', [0, 300, 600])",
    "VERDICT_TABLE(attribute, '', '', 0.9, 0.9, 'count')",
    "VERDICT_TABLE(signed, -1, 1, 0.99, 0.9, 'unknown')",
    "VERDICT_TABLE(noise, '', 80, 0.9999, 0.9, 'weibull')",
    "VERDICT_TABLE(noise, 50, 80, 0.99, 0.9, 'Not sure', '', 'H14')",
    "VERDICT_TABLE(timed, 150, '', 0.9, 0.8, 'weibull')",
    "VERDICT_TABLE(unfailed, 300, '', 0.9, 0.9, 'weibull', 2)",
]
# Tests that stopped at their last failure, shortly after it, and long after it.
FAILED = [2310, 3120, 3580, 4050, 4420, 4810, 5196]
STOPS = {f"stop_{age}": FAILED + [f"{age}+"] * 3 for age in (5196, 5210, 5448, 5900, 7000)}
STOP_CALLS = [
    "EXACT_CONFIDENCE({}, 1800, 0.9, 'lower')",
    "EXACT_CONFIDENCE({}, 2400, 0.9, 'lower', 4)",
    "EXACT_CONFIDENCE({}, 8500, 0.9, 'upper')",
    "EXACT_LIMIT({}, 0.9, 0.9, 'lower')",
    "EXACT_RELIABILITY({}, 1800, 0.9, 'lower')",
    "EXACT_SLOPE_CONFIDENCE({}, 2.5)",
]

LIVES = [[1310, "F"], [1720, "F"], [1985, "F"], [2240, "F"], [2610, "F"], [2610, "S", 3]]
LONGER = [[2900], [3350], [3810], [4100], [4620], [5270], [5900]]
PLAN = [
    ["Life", "hours", 900, None, 0.9, 0.9, "Weibull"],
    ["Offset", "mm", -0.6, 0.6, 0.99, 0.95, "Normal"],
    ["Noise", "dB", None, 80, 0.95, 0.9, "Not sure"],
    ["Drop", None, None, None, 0.9, 0.9, "Count only"],
]
RESULTS = [[life for [life] in LONGER], RANGES["signed"], RANGES["noise"], ["Pass"] * 25]
ASKED = {"At_least": 600, "At_most": None, "Reliability": 0.9, "Distribution": "Weibull"}
# What is typed into each template. A table's rows start under its header.
TYPED = {
    "compliance.xlsx": {"Sample_data": LIVES, "Unit": "km"} | ASKED,
    "durability.xlsx": {"Sample_data": LONGER, "Limit": 700, "B_life_Sample_data": LIVES},
    "confidence.xlsx": {"Target_Sample_data": LIVES, "Lives_B_data": LONGER},
    "part-sales.xlsx": {"Sales_data": SALES, "First_After": 20410, "Watch_Confidence": 0.95},
    "test-plan.xlsx": {"Run_Reliability": 0.95, "Run_Available": 9, "Linear_Unit_cost": 2500},
    "verification-plan.xlsx": {"Requirements": PLAN, "Results": list(zip_longest(*RESULTS))},
    "warranty.xlsx": {"Warranty_data": RANGES["returns"], "Warranty_Term": 24},
    "no-add-in.xlsx": {"Sample_data": LONGER} | ASKED,
}
TYPED_FROM_THE_TOP = {"Requirements", "Results", "Warranty_data"}
# What a script types into the names of no-add-in.xlsx.
DRIVEN = {
    name: ASKED | {"Values": RANGES["complete"], "Statuses": None, "Required": 0.9} | typed
    for name, typed in {
        "weibull": {"At_least": 300},
        "lognormal": {"Distribution": "Lognormal"},
        "normal": {"At_least": -500, "At_most": 3000, "Distribution": "Normal"},
        "not sure": {"At_least": None, "At_most": 3000, "Distribution": "Not sure"},
        "suspended": {"Values": [*FAILED, 5448], "Statuses": [*"FFFFFFFS"], "At_least": 1800},
        "count": {"Values": RANGES["attribute"], "At_least": None, "Distribution": "Count only"},
        "words": {"Values": RANGES["words"]},
    }.items()
}
PLAIN = "no-add-in.xlsx"
SELF_TEST = {"Self_test_Number": 7}
FILES = {
    "lives.csv": "Hours,Status,Count\n1180,failed,1\n1520,failed,2\n1610,S,1\n2720,F,1\n2720,S,5\n",
    "comma.csv": "Teil;Maß\n1;61,5\n2;63,25\n3;66,1\n4;68,4\n5;70,9\n",
    "unfailed.csv": "1200+\n1200+\n1500+\n900+\n",
    "words.csv": "Life\n410\nabout 600\n790\n",
    "sales.csv": "".join(",".join(map(str, row)) + "\n" for row in RANGES["sales"]),
    "returns.csv": "".join(
        ",".join("" if cell is None else str(cell) for cell in row) + "\n"
        for row in RANGES["returns"]
    ),
    "claims.csv": "Claim,Ship date,Return date,,Month,Units shipped\n"
    + "".join(f"{c},,{r[0]},{r[1]}\n" for c, r in zip_longest(CLAIMS, RETURNS, fillvalue=["", ""])),
    "rigs.csv": "Rig,Hours,Cause\nA,910,Seal\nB,1300,Seal\nA,1240,Shaft\nB,1750,Seal\n"
    "A,1480,Seal\nB,2210,Seal\nA,1690,Seal\nB,2400,Shaft\n",
    "inspected.csv": "Last good,Found,Units\n0,300,1\n300,600,4\n600,900,6\n900,1200,2\n",
    "attribute.csv": "Result\n" + "Pass\n" * 30,
}
LINES = [
    "check lives.csv --lower 400 --reliability 0.9 --confidence 80%",
    "check lives.csv --lower 400 --reliability 0.9 --gain 500 --loss 4000 --ratio 2",
    "check lives.csv --upper 9000 --reliability 0.9 --confidence 0.9 --slope 2.5",
    "check comma.csv --upper 80 --reliability 0.99 --confidence 0.9 --column 2 --decimal comma",
    "check comma.csv --lower 40 --reliability 0.99 --confidence 0.9 --column B --encoding utf-8",
    "check unfailed.csv --lower 300 --reliability 0.9 --confidence 0.9 --slope 2",
    "check words.csv --lower 300 --reliability 0.9 --confidence 0.9",
    "check lives.csv --lower 400 --reliability 0.9",
    "check compliance.xlsx --lower 600 --reliability 0.9 --confidence 0.9",
    "check durability.xlsx --lower 700 --reliability 0.99 --confidence 0.9",
    "check comma.csv --lower 40 --upper 90 --reliability 0.9 --confidence 0.9 --column 2 "
    "--distribution unknown",
    "check rigs.csv --lower 400 --reliability 0.9 --confidence 0.9 --column Hours --status Cause "
    "--failed Seal --by Rig",
    "check inspected.csv --lower 150 --reliability 0.9 --confidence 0.9 --column Found --after A "
    "--count Units --distribution lognormal",
    "check attribute.csv --reliability 0.9 --confidence 0.95",
    "check no-add-in.xlsx --lower 700 --reliability 0.99 --confidence 0.9",
    "warranty returns.csv --months 3 --term 24 --cost 85",
    "warranty returns.csv --months 2 --confidence 0.8 --distribution unknown",
    "warranty claims.csv --months 2 --through 2021-10",
    "warranty warranty.xlsx --months 2",
    "watch sales.csv",
    "watch sales.csv --confidence 0.9",
    "watch part-sales.xlsx",
]


def spread(name):
    """Calls of a function: mostly valid, with and without its optional arguments."""
    parameters = released.signature(name)
    least = sum("=" not in parameter for parameter in parameters)
    values = VALUES | ({"table": VALUES["returns"]} if name.startswith("WARRANTY") else {})
    pools = [values[parameter.partition("=")[0]] for parameter in parameters]
    tries = 14 if any("distribution" in parameter for parameter in parameters) else 6
    for attempt in range(tries):
        given = pools[: DRAW.choice([DRAW.randint(least, len(pools)), len(pools)])]
        arguments = [DRAW.choice(good.split()) for good, _ in given]
        if "slope=None" in parameters[: len(given)] and attempt % 4:
            arguments[parameters.index("slope=None")] = "''"
        if arguments and attempt < 1:
            spoilt = DRAW.randrange(len(arguments))
            arguments[spoilt] = given[spoilt][1]
        yield f"{name}({', '.join(arguments)})"


def filled_in(path, typed):
    """The template with cells typed over, and all else as released. It is not compressed."""
    book, source, output = openpyxl.load_workbook(path), zipfile.ZipFile(path), io.BytesIO()
    parts = {name: source.read(name) for name in source.namelist()}
    for name, content in typed.items():
        [(sheet, address)] = book.defined_names[name].destinations
        cells = book[sheet][address.replace("$", "")]
        if isinstance(content, list):
            rows = cells[0 if name in TYPED_FROM_THE_TOP else 1 : 100]
            values = {cell.coordinate: None for row in rows for cell in row}
            for row, given in zip(rows, content, strict=False):
                values |= {cell.coordinate: value for cell, value in zip(row, given, strict=False)}
        else:
            values = {cells.coordinate: content}
        part = f"xl/worksheets/sheet{book.sheetnames.index(sheet) + 1}.xml"
        xml = typed_over(parts[part].decode(), values)
        assert all(f'<c r="{cell}"' in xml for cell, value in values.items() if value is not None)
        parts[part] = xml.encode()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return output.getvalue()


def typed_over(xml, values):
    def cell(found):
        value = values.get(found[2], found)
        if value is found:
            return found[0]
        if isinstance(value, str):
            return f'{found[1]} t="inlineStr"><is><t>{value}</t></is></c>'
        return f"{found[1]}/>" if value is None else f"{found[1]}><v>{value}</v></c>"

    return re.sub(r'(<c r="(\w+)"(?: s="\d+")?)[^>]*?(?:/>|>.*?</c>)', cell, xml)


def record(release, checkout, folder):
    fixtures, templates = released.FIXTURES / release, checkout / "workbook_templates"

    def store(name, keys, find):
        if not (path := fixtures / f"{name}.json").exists():
            lines = [f"{json.dumps(key)}: {json.dumps(find(key))}" for key in keys]
            path.write_text("{\n" + ",\n".join(lines) + "\n}\n")

    def calculated(name):
        return released.named_values(libreoffice.recalculate(folder / name))

    fixtures.mkdir(exist_ok=True)
    store("stop_ranges", STOPS, STOPS.get)
    stops = [call.format(sample) for call in STOP_CALLS for sample in STOPS]
    store("stops", stops, lambda formula: released.answer(formula, STOPS))
    if (fixtures / "workbooks.json").exists():
        return
    formulas = {*CHOSEN, *(formula for name in udfs.__all__ for formula in spread(name))}
    store("ranges", RANGES, RANGES.get)
    store("signatures", udfs.__all__, released.signature)
    store("calls", sorted(formulas), lambda formula: released.answer(formula, RANGES))
    for name, typed in TYPED.items():
        if not (packed := fixtures / f"{name}.xz").exists():
            workbook = filled_in(templates / name, typed | ({} if name == PLAIN else SELF_TEST))
            packed.write_bytes(lzma.compress(workbook, preset=9))
    store("files", FILES, FILES.get)
    released.unpack_inputs(release, folder)
    commands = ["check", "warranty", "watch", "templates", "upgrade", "install", "uninstall"]
    store("flags", commands, released.flags)
    store("reports", LINES, lambda line: released.report(line, folder))
    names = released.name_sizes(openpyxl.load_workbook(templates / PLAIN, read_only=True))
    store("plain_names", names, names.get)
    store("plain_inputs", DRIVEN, DRIVEN.get)
    office = libreoffice.shared_office(None)
    answers = released.driven(office, (templates / PLAIN).read_bytes(), DRIVEN)
    store("plain_answers", answers, answers.get)
    store("workbooks", [name for name in TYPED if name != PLAIN], calculated)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        record(sys.argv[1], Path(sys.argv[2]), Path(scratch))
