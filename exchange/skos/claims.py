"""The single things that a file can say of a concept, and the form in which they are kept."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from entities.writing.records import IdentifierFact, NameFact, NoteFact

LONGEST_URI = 500
LABEL_LANGUAGES = {"cze": 0, "eng": 1}


class Pointer(NamedTuple):
    """A relation to whatever has this URI."""

    type_id: str
    uri: str
    is_incoming: bool = False
    position: int = 0


class Membership(NamedTuple):
    scheme: str
    is_top: bool


class Notation(NamedTuple):
    text: str


CLAIMS: dict[str, Any] = {
    "name": NameFact, "note": NoteFact, "identifier": IdentifierFact,
    "pointer": Pointer, "scheme": Membership, "notation": Notation,
}  # fmt: skip
_CLAIM_NAMES = {kind: name for name, kind in CLAIMS.items()}


def as_json(claims: Iterable[Any]) -> list[list[Any]]:
    return sorted(([_CLAIM_NAMES[type(claim)], *claim] for claim in claims), key=repr)


def from_json(rows: list[list[Any]]) -> set[Any]:
    return {CLAIMS[name](*values) for name, *values in rows}


def only(kind: Any, claims: Iterable[Any]) -> list[Any]:
    found = [claim for claim in claims if type(claim) is kind]
    return sorted(found, key=_name_order if kind is NameFact else repr)


def language_rank(language: str) -> int:
    return LABEL_LANGUAGES.get(language, len(LABEL_LANGUAGES))


def _name_order(name: NameFact) -> tuple[Any, ...]:
    return not name.is_preferred, language_rank(name.language_id), name.language_id, name
