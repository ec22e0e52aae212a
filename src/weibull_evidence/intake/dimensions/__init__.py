"""A measuring machine's table, which holds its own tolerances, to a list of `Dimension`."""
