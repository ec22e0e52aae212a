"""The sheet Workings: the package's method, step by step, in worksheet formulas.

Formulas here keep to what Excel 2016, LibreOffice, Gnumeric and Google Sheets share. Arrays occur
only inside SUMPRODUCT, and never under IF, MIN or MAX. A cell that does not apply holds empty text,
which no formula does arithmetic on. An error is left to spread, so that it ends in no verdict.
"""
