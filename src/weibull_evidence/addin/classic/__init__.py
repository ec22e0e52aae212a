"""The add-in for classic xlwings: Excel for Windows, calling an installed Python."""
