"""Undoes an import, sparing what the library has built on since."""
