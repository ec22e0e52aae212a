"""CSV and xlsx files to a `Sample` or a `SalesTable`, through the readers that serve ranges."""

from weibull_evidence.intake.files.read import SampleFile, read_sales_file, read_sample_file

__all__ = ["SampleFile", "read_sales_file", "read_sample_file"]
