"""Accessions, withdrawals, stocktaking and labels."""
