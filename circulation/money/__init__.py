"""The rules of accounts, fees and payments."""
