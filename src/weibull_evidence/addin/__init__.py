"""Package the cell functions for each host: xlwings Lite, classic xlwings and LibreOffice Calc."""
