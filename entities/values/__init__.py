"""Dates, ISBNs and web addresses: how they are read and shown."""
