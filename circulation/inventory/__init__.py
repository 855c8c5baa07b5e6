"""The rules of accessions, withdrawals and stocktaking."""
