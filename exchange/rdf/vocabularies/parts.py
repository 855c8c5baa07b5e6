"""The signatures of outside properties, and small shapes that several vocabularies write."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from entities.values.addresses import is_web_address
from exchange.rdf.statements import Description, Link
from exchange.rdf.triples import TYPE, XSD, Text, Triple, outside

Triples = Iterator[Triple]
# What a resource is: its class here with all above it, and its classes in the vocabulary.
Tags = frozenset[str]

uri = cache(outside)
LABEL = uri("rdfs:label")
LANGUAGES = "http://id.loc.gov/vocabulary/iso639-2/"
# Roles of those who had no hand in the making.
UNINVOLVED = {
    "addressee_of",
    "honoree_of",
    "dedicatee_of",
    "antecedent_author_of",
    "opponent_of",
    "copyright_holder_of",
    "grantor_of",
    "sponsor_of",
}


class Signature(NamedTuple):
    """Each end lists the tags of which it needs one, and with a minus those it may not have."""

    domain: str = ""
    range: str = ""
    # For a property whose values must be resources: the class of the node that is made for a text.
    node: str = ""


def signatures(*rows: tuple[str, ...]) -> dict[str, Signature]:
    """From rows of properties, with a prefix only on the first, and then the fields of a signature."""
    table: dict[str, Signature] = {}
    for terms, *fields in rows:
        prefix, _colon, names = terms.partition(":")
        table |= {f"{prefix}:{name}": Signature(*fields) for name in names.split()}
    return table


def fits(wanted: str, tags: Tags) -> bool:
    needed = {word for word in wanted.split() if word[0] != "-"}
    barred = {word[1:] for word in wanted.split() if word[0] == "-"}
    return not barred & tags and (not needed or bool(needed & tags))


def year(number: int) -> Text:
    return Text(f"{number:05}" if number < 0 else f"{number:04}", datatype=XSD + "gYear")


def life_years(one: Description) -> dict[str, int]:
    """Birth and death, by date type. Only from plain years: "fl. 1850-1870" is neither."""
    found = re.fullmatch(r"(\d{3,4})?\s*[-–]\s*(\d{3,4})?\.?", one.date_text) if one.kind == "agent" else None
    years = zip(("date.birth", "date.death"), found.groups(), strict=True) if found else ()
    return {code: int(number) for code, number in years if number}


def web_links(one: Description) -> list[Link]:
    return [link for link in one.links if is_web_address(link.url)]


def node(subject: str, term: str, target: str, class_term: str, label: Text | None = None) -> Triples:
    yield subject, uri(term), target
    yield target, TYPE, uri(class_term)
    if label:
        yield target, LABEL, label


def texts(subject: str, *pairs: tuple[str, str | None]) -> Triples:
    """Of properties with their values, those that have one."""
    return ((subject, uri(term), Text(value)) for term, value in pairs if value)
