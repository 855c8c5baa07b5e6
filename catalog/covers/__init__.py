"""Uploaded covers."""
