"""Genres with a meaning of their own."""

# Every work needs a genre, so an import files a work that has none here. Readers never see it.
UNCLASSIFIED = "nezařazeno"
