"""Reasons to doubt an answer, as coded findings."""
