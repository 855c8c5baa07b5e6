"""Works, expressions, manifestations and items."""
