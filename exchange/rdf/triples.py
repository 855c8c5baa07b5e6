"""Triples as plain values, which are many times cheaper than rdflib's.

A resource is a `str` with its full URI. There are no blank nodes, so that batches and files can be joined:
a part of an entity is named by a fragment of the entity's URI.
"""

from typing import NamedTuple
from urllib.parse import quote

from django.conf import settings

from entities.vocabularies.vocabulary import labels
from relations.namespaces import NAMESPACES

XSD = "http://www.w3.org/2001/XMLSchema#"
TYPE = NAMESPACES["rdf"] + "type"


class Text(NamedTuple):
    """A literal, with a language tag or the URI of a datatype or neither."""

    value: str
    language: str = ""
    datatype: str = ""


Triple = tuple[str, str, str | Text]


def outside(term: str) -> str:
    """The URI of a prefixed name such as `skos:Concept`."""
    prefix, _colon, name = term.partition(":")
    return NAMESPACES[prefix] + name


def entity_uri(pk: int) -> str:
    return f"{settings.PUBLIC_URL}/id/{pk}"


def own(section: str, code: object) -> str:
    """The URI of a row of the ontology: `own("class", "work")`."""
    return f"{settings.PUBLIC_URL}/ontology/{section}/{quote(str(code), safe='')}"


def language_tags() -> dict[str, str]:
    """The BCP 47 tag for each of the catalogue's language codes. An undetermined language has none."""
    tags = {code: row.short_code or row.terminology_code or code for code, row in labels().languages.items()}
    return {code: tag for code, tag in tags.items() if tag.isascii() and tag.isalpha() and len(tag) <= 8} | {
        "und": ""
    }
