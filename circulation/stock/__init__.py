"""The pages of accessions, withdrawals, stocktaking and labels."""
