"""The cataloguer's pages that are more than one record's form."""
