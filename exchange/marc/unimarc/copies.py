"""Copies in the local fields of Czech and French systems, as the 996 that the import reads."""

from collections.abc import Iterator

from exchange.marc.unimarc.fields import Source, renamed, written

FRENCH_CODES = "fb kc al eh vd up"
STANDARD_CODES = "aa bb cc jj mp xx yz"
# In 995 $o: the recommendation's "consultation", and Koha's "not for loan".
IN_HOUSE = {"c", "1"}


def copies(source: Source) -> Iterator[str]:
    listed = [written("996", "  ", field.subfields) for field in source.fields("996")]
    for field in source.fields("995"):
        if field.all("fk"):
            status = "P" if field.get("o").lower() in IN_HOUSE else "A"
            listed.append(written("996", "  ", [*renamed(field, FRENCH_CODES), ("s", status)]))
    if not listed:
        listed = [written("996", "  ", field.subfields) for field in source.fields("993") if field.all("bc")]
    shelves = [field for field in source.fields("852") if field.all("jm")]
    # A record with the marks of several libraries is a union catalogue's, and lists nobody's own copies.
    if not listed and not shelves and len(set(source.values("910", "a"))) <= 1:
        listed = [written("996", "  ", [("c", mark), ("s", "A")]) for mark in source.values("910", "b")]
    yield from listed
    yield from (written("852", "  ", renamed(field, STANDARD_CODES)) for field in shelves)
    yield from (written("910", "  ", field.subfields) for field in source.fields("910"))
