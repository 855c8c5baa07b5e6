"""What everything in the catalogue shares: names, identifiers, notes, dates and types."""

from core.moved import keep_old_names

keep_old_names()
