"""One reader for each form that MARC comes in."""
