"""Measured parts: capability, tolerance factors, and the size of a test of measurements."""
