"""Other libraries' catalogues, and the copying of records from them by SRU."""
