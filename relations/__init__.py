"""Relation types, relations, their rules and what follows from them."""

from core.moved import keep_old_names

keep_old_names()
