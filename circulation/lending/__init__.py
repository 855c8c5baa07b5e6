"""The rules of loans, returns and holds."""
