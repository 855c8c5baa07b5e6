"""Concepts, places, objects and events, with their facets and schemes."""

from core.moved import keep_old_names

keep_old_names()
