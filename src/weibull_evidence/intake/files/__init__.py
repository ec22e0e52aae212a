"""CSV files and workbooks to their data, through the readers that serve ranges."""

from weibull_evidence.intake.files.read import SampleFile, read_sample_file

__all__ = ["SampleFile", "read_sample_file"]
