"""Text analysis, the index and its queue. Knows documents, not books."""
