"""The reports' figures and tables, for the pages and the API alike."""
