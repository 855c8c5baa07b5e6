"""Readers, loans, holds and accounts."""

from core.moved import keep_old_names

keep_old_names()
