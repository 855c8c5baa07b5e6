"""Tells UNIMARC from MARC 21 by a record's own fields, since one file may hold both."""

import re
from collections.abc import Container

# The date of entry and a code, where MARC 21 has a person's name.
_PROCESSING_DATA = re.compile(r"\x1e100[^\x1e]{0,2}\x1fa[\d |#^-]{8}[a-z |#^-][^\x1e\x1f]{10}")
_DATED = re.compile(r"\x1fa\d{6}")
_FIXED_DATA = re.compile(r"\x1e008[^\x1e]{30}")
# Title, language, cataloguing rules and source. MARC 21 defines none of them.
OWN_TAGS = ("200", "101", "152", "801")


def is_unimarc(data: str, tags: Container[str]) -> bool:
    found = _PROCESSING_DATA.search(data)
    if found and _DATED.search(found[0]) and ("200" in tags or not _FIXED_DATA.search(data)):
        return True
    return "245" not in tags and any(tag in tags for tag in OWN_TAGS) and not _FIXED_DATA.search(data)
