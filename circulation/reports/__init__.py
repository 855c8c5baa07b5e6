"""Statistics and lists, as pages and as spreadsheets."""
