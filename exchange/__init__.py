"""Formats and protocols: the ways into and out of the catalogue."""
