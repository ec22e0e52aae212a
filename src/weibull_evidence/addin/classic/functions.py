"""The cell functions as xlwings' UDF server finds them. The add-in's VBA names this module."""

import xlwings

from weibull_evidence.udfs._registry import FUNCTIONS

for _function in FUNCTIONS.values():
    globals()[_function.name] = xlwings.func(_function.call)
    for _parameter in _function.parameters:
        # Without err_to_str, an error cell would arrive as a blank.
        xlwings.arg(_parameter.name, err_to_str=True, ndim=2)(_function.call)
