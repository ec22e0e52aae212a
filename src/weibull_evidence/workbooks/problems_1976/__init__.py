"""problems-1976.xlsx: the six worked problems of the bulletin on compliance."""
