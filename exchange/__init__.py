"""Formats: the ways into and out of the catalogue."""

from core.moved import keep_old_names

keep_old_names()
