"""Accelerated tests: a line in stress, fitted to every level and carried to the stress of use."""
