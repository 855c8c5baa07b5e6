"""UNIMARC. A `Record` converts it on construction, so the rest of the code meets only MARC 21."""
