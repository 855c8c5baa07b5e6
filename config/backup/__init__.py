"""Backups. Whichever database a library runs on, its backup is that library as one SQLite file."""
