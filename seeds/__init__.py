"""The shipped reference data, one CSV file a table."""
