"""Text analysis, the index and its queue. Knows documents, not books."""

from core.moved import keep_old_names

keep_old_names()
