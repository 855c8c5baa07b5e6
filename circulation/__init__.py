"""Readers, loans, holds and accounts."""
