"""Cells to a `Sample` or a `SalesTable`, and files to cells. Private."""
