"""Lives with no requirement to judge: a life analysis, the MTBF, and a shelf life."""
