"""The mathematics, one file a method. Private; knows no spreadsheet."""
