"""The ways in which entities are made, changed, merged and deleted."""
