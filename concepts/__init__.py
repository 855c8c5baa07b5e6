"""Concepts, places, objects and events, with their facets and schemes."""
