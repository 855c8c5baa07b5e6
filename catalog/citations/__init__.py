"""Citations of an edition."""
