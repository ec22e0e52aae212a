"""The colours, cell styles and number formats of every workbook. Combine styles with `|`."""

from typing import Any

Style = dict[str, Any]

INK = "#1F2933"
NAVY = "#1F3A5F"
BLUE = "#2B6CB0"
ORANGE = "#C05621"
RED = "#A61B1B"
GREEN = "#1B6B3A"
PURPLE = "#6B46C1"
GREY = "#5F6B7A"
TEAL = "#0E8A8A"
# For lots or modes, in turn.
GROUP_COLOURS = (NAVY, ORANGE, PURPLE, TEAL, GREY)
RULE = "#D9DEE4"
PALE = "#EEF2F7"

# Every row has this height, so that a data table beside the page stays even. Longer text is merged
# over several rows.
ROW_PIXELS = 18

TEXT: Style = {"font_size": 10, "font_color": INK, "valign": "vcenter", "text_wrap": True}
STRONG = TEXT | {"bold": True}
NOTE = TEXT | {"font_color": GREY}
TITLE = STRONG | {"font_size": 18, "font_color": NAVY}
SECTION = STRONG | {"font_size": 11, "font_color": NAVY, "bottom": 2, "bottom_color": NAVY}
HEADER = STRONG | {"font_color": NAVY, "bg_color": PALE}
RULED: Style = {"bottom": 1, "bottom_color": RULE}
RIGHT: Style = {"align": "right"}
TOP: Style = {"valign": "top"}
INDENT: Style = {"align": "left", "indent": 1}
# Shrinking keeps a very long number from showing as ####.
FIGURE = TEXT | RIGHT | {"text_wrap": False, "shrink": True}
PRINTED = FIGURE | {"font_color": GREY, "italic": True}
YELLOW: Style = {"bg_color": "#FFFBE6", "border": 1, "border_color": "#E3D9A8"}
TYPED = FIGURE | {"font_color": "#0B3FA8", "locked": False}
INPUT = TYPED | YELLOW
HEADLINE = STRONG | INDENT | {"font_size": 15, "bg_color": PALE}
BANNER = TEXT | INDENT | TOP | {"font_size": 11, "bg_color": PALE}
AXIS_TITLE = STRONG | {"text_wrap": False, "align": "center"}
UPRIGHT_TITLE = AXIS_TITLE | {"align": "left", "rotation": 90}
WORKING: Style = {"font_size": 10, "font_color": GREY}

# For conditional formats.
GOOD: Style = {"font_color": GREEN, "bg_color": "#E3F4E8"}
BAD: Style = {"font_color": RED, "bg_color": "#FCE8E6"}
CAUTION: Style = {"font_color": "#7A4100", "bg_color": "#FFE9C2"}

GENERAL = "General"
WHOLE = "#,##0"
DECIMAL = "#,##0.000"
MONEY = "#,##0"
# A positive quantity of any size.
MEASURE = "[>=1000]#,##0.0;[>=0.1]0.0##;0.000E+00"
# A small positive quantity, such as an entropy.
SMALL = "[>=0.1]#,##0.0000;[>=0.00001]0.0000000;0.000E+00"
# A calculated probability: one just short of certainty never shows as 100%.
PERCENT = '[>0.99999999]"> 99.999999%";[>0.999]0.0000##%;0.00%'
# A calculated confidence, as `formulas.confidence_text` writes it.
CONFIDENCE = '[>0.9999]"over 99.99%";[>0.99]0.0#%;0.0%'
# A typed probability, with every digit that was typed.
TYPED_PERCENT = "0.0############%"
