"""Ways into the catalogue other than a search, for readers and for crawlers."""
