"""Persons, families and corporate bodies."""
