"""The SRU server."""
