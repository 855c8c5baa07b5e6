"""The sample library. Its copies and readers are invented."""
