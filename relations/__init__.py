"""Relation types, relations, their rules and what follows from them."""
