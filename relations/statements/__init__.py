"""The ways in which relations are written."""
