"""life-data.xlsx: a life analysis, the MTBF, an accelerated test and a shelf life."""
