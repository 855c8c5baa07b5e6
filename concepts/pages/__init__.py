"""Concepts as readers and cataloguers browse them."""
