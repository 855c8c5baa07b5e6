"""The public search: what the index is told about works, what readers ask, and what they are shown."""
