"""Works, expressions, manifestations and items."""

from core.moved import keep_old_names

keep_old_names()
