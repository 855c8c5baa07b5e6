"""Standard numbers of editions, and the authority ids of headings."""

import re
from collections.abc import Iterator

from stdnum import ismn, issn

from entities.values.isbns import as_isbn13
from entities.writing.records import IdentifierFact
from exchange.marc.field import CZECH_AUTHORITY
from exchange.marc.mapping.punctuation import clean
from exchange.marc.mapping.versions import CURRENT, SECOND
from exchange.marc.record import Field, Record

LONGEST = 500
AGENCIES = {
    "dlc": "lc", "cz-prnk": "nkc", "de-588": "gnd", "dnlm": "mesh", "no-trbib": "bibsys",
    "isni": "isni", "viaf": "viaf", "orcid": "orcid", "wikidata": "wikidata",
}  # fmt: skip
RESOLVERS = {
    "lc": r"id\.loc\.gov/(?:authorities/\w+|rwo/agents)/(\w+)",
    "viaf": r"viaf\.org/viaf/(\d+)",
    "isni": r"isni\.org/(?:isni/)?(\w+)",
    "orcid": r"orcid\.org/([\dX-]+)",
    "gnd": r"d-nb\.info/gnd/([\w-]+)",
    "wikidata": r"wikidata\.org/\w+/(Q\d+)",
    "fast": r"id\.worldcat\.org/fast/0*(\d+)",
    "mesh": r"id\.nlm\.nih\.gov/mesh/(\w+)",
}
_RESOLVER = re.compile("|".join(RESOLVERS.values()))
_PREFIXED = re.compile(r"\(([^)]+)\)\s*(.+)")
_ISBN = re.compile(
    r"(?:ISBN[:\s]*)?(97[89](?:[- ]?\d){10}(?!\d)|\d(?:[- ]?\d){8}[- ]?[\dXx](?![\d-])|[\dXx-]+)(.*)"
)
_HYPHEN = re.compile(r"(?<=\d)[\u2010-\u2015\u2212\u00a0\u00ad](?=[\dXx])")  # as word processors set one
# The first indicator of 024, or its $2.
OTHER_NUMBERS = {
    "0": "isrc", "1": "upc", "2": "ismn", "3": "ean",
    "doi": "doi", "urn": "urn", "hdl": "handle", "uri": "uri", "isan": "isan", "iswc": "iswc",
}  # fmt: skip


def _fact(scheme: str, value: str, qualifier: str = "", is_valid: bool = True) -> IdentifierFact:
    return IdentifierFact(f"identifier.{scheme}", value[:LONGEST], qualifier, is_valid)


def authority_id(value: str, source: str) -> IdentifierFact | None:
    """One id is one fact, whether it is written bare, with its agency or as a URI."""
    value = value.removeprefix("(uri)").strip(" .,")
    if "://" in value:
        found = _RESOLVER.search(value)
        if found and found.lastindex:
            return _fact(list(RESOLVERS)[found.lastindex - 1], found[found.lastindex])
        return _fact("uri", value)
    if prefixed := _PREFIXED.fullmatch(value):
        agency, number = re.sub(r"[\W_]+", "-", prefixed[1].lower()), prefixed[2].replace(" ", "")
        if number.startswith("fst"):
            return _fact("fast", number[3:].lstrip("0"))
        return _fact(AGENCIES[agency], number) if agency in AGENCIES else _fact("authority", number, agency)
    if len(value) < 4 or not re.search(r"\d", value):
        return None
    return _fact("other", value, source.lower())


def authority_ids(field: Field, source: str) -> tuple[IdentifierFact, ...]:
    found: list[IdentifierFact | None] = []
    for code, value in field.subfields:
        if code == "7" and CZECH_AUTHORITY.fullmatch(value):
            found.append(_fact("nkc", value))
        elif code == "7" and re.fullmatch(r"[DQ]\d{6,}", value):
            found.append(_fact("mesh", value))
        elif code in "01":
            found.append(authority_id(value, source))
    return tuple(dict.fromkeys(filter(None, found)))


def standard_numbers(record: Record, version: int = CURRENT) -> Iterator[IdentifierFact]:
    for field in record.fields("020"):
        if version >= SECOND:
            field.subfields = [(code, _HYPHEN.sub("-", value)) for code, value in field.subfields]
        yield from _isbns(field)
    yield from _issns(record)
    yield from _other_numbers(record)
    yield from _record_numbers(record)


def _issns(record: Record) -> Iterator[IdentifierFact]:
    for field in record.fields("022"):
        for code, value in field.subfields:
            if code in "ayzl":
                number = clean(value).partition(" (")[0]
                is_sound = issn.is_valid(number)
                scheme = "issn_l" if code == "l" else "issn"
                yield _fact(
                    scheme, issn.format(number) if is_sound else number, "", is_sound and code in "al"
                )


def _other_numbers(record: Record) -> Iterator[IdentifierFact]:
    for field in record.fields("024"):
        scheme = OTHER_NUMBERS.get(field.first) or OTHER_NUMBERS.get(field.get("2").lower(), "other")
        if value := field.get("a"):
            yield _fact(
                scheme,
                ismn.to_ismn13(ismn.compact(value)) if scheme == "ismn" and ismn.is_valid(value) else value,
            )
    for field in record.fields("028"):
        if value := clean(field.get("a")):
            yield _fact("publisher_number", value, clean(field.get("b")))


def _record_numbers(record: Record) -> Iterator[IdentifierFact]:
    for field in record.fields("015"):
        for code, value in field.subfields:
            if code in "az":
                is_czech = value.lower().startswith("cnb")
                yield _fact(
                    "cnb" if is_czech else "nbn", value, "" if is_czech else field.get("2"), code == "a"
                )
    yield from (_fact("lccn", value.replace(" ", "")) for value in record.values("010", "a"))
    for value in record.values("035", "a"):
        if found := re.fullmatch(r"\(OCoLC\)\s*[a-z]*0*(\d+)", value):
            yield _fact("oclc", found[1])


def _isbns(field: Field) -> Iterator[IdentifierFact]:
    for code, value in field.subfields:
        if code in "az" and (found := _ISBN.match(value)):
            number, rest = found.groups()
            qualifiers = (clean(text).strip("() ") for text in [rest, *field.all("q")])
            sound = as_isbn13(number)
            yield _fact(
                "isbn", sound or number, "; ".join(filter(None, qualifiers)), bool(sound) and code == "a"
            )
