"""What everything in the catalogue shares: names, identifiers, notes, dates and types."""
