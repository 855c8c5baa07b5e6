"""A base, and its form in the database.

Named tuples are stored by position, so a new field of one goes last and has a default.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from catalog.records import Copy, Credit, Edition, Subject
from entities.writing import records
from entities.writing.records import AccessPoint, Heading, IdentifierFact, NameFact
from exchange.marc.authorities.values import Authority, Reference

FACT_TYPES: dict[str, Any] = {
    "name": NameFact,
    "identifier": IdentifierFact,
    "note": records.NoteFact,
    "date": records.DateFact,
    "link": records.LinkFact,
    "language": records.LanguageFact,
}
_FACT_NAMES = {fact_type: name for name, fact_type in FACT_TYPES.items()}
_EDITION_TUPLES = ("languages", "original_languages", "contents", "original_contents", "work_ids")
_as_json = json.JSONEncoder(
    ensure_ascii=False, separators=(",", ":"), default=str, check_circular=False
).encode
# In place of the id of an agent or concept that the record was once related to, and that is not known.
UNKNOWN = 0


class Levels(NamedTuple):
    """The work and the expression as the import left them. Other records have had their say in both."""

    work: int
    expression: int
    work_label: str
    work_languages: list[str]
    work_attributes: dict[str, Any]
    expression_type: str | None
    expression_attributes: dict[str, Any]


@dataclass(eq=False)
class Base:
    """Decoded only as far as it is read."""

    text: str
    version: int

    @cached_property
    def _parts(self) -> dict[str, Any]:
        return json.loads(self.text)

    @cached_property
    def edition(self) -> Edition:
        return _edition(self._parts["edition"])

    @cached_property
    def authority(self) -> Authority:
        return _authority(self._parts["authority"])

    @property
    def is_authority(self) -> bool:
        return "authority" in self._parts

    @property
    def levels(self) -> Levels:
        return Levels(*self._parts["levels"])

    @property
    def heading_ids(self) -> list[int | None]:
        """What each of the edition's headings was found to be. None where it gave no relation."""
        return self._parts["heading_ids"]

    def relations(self) -> Iterator[tuple[str, Heading, int]]:
        """Those that the record gave: the type, the heading, and the id of its agent or concept."""
        edition = self.edition
        types = [*(one.role for one in edition.credits), *(one.relation for one in edition.subjects)]
        for type_id, heading, entity in zip(types, edition.headings(), self.heading_ids, strict=True):
            if entity is not None:
                yield type_id, heading, entity


def edition_as_text(edition: Edition, heading_ids: list[int | None], levels: Levels) -> str:
    return _as_json({"edition": _filled(edition), "heading_ids": heading_ids, "levels": levels})


def authority_as_text(authority: Authority) -> str:
    values = _filled(authority) | {"source": authority.source}
    values.pop("cautions", None)  # they are about one import, and in its language
    return _as_json({"authority": values})


def _filled(described: Edition | Authority) -> dict[str, Any]:
    values = {name: value for name, value in vars(described).items() if value}
    values["facts"] = [(_FACT_NAMES[type(fact)], *fact) for fact in described.facts]
    return values


def _facts(rows: list[list[Any]]) -> list[Any]:
    return [FACT_TYPES[name](*values) for name, *values in rows]


def _heading(values: list[Any]) -> Heading:
    heading = Heading(*values)
    return heading._replace(
        identifiers=tuple(IdentifierFact(*one) for one in heading.identifiers),
        variants=tuple(NameFact(*one) for one in heading.variants),
    )


def _copy(values: list[Any]) -> Copy:
    copy = Copy(*values)
    return copy if copy.price is None else copy._replace(price=Decimal(copy.price))


def _edition(values: dict[str, Any]) -> Edition:
    decoded: dict[str, Any] = {
        "title": NameFact(*values["title"]),
        "facts": _facts(values["facts"]),
        "copies": list(map(_copy, values.get("copies", ()))),
        "work_titles": [NameFact(*one) for one in values.get("work_titles", ())],
        "creator": _heading(values["creator"]) if "creator" in values else None,
        "credits": [Credit(_heading(agent), role) for agent, role in values.get("credits", ())],
        "subjects": [Subject(relation, _heading(one)) for relation, one in values.get("subjects", ())],
        **{name: tuple(values.get(name, ())) for name in _EDITION_TUPLES},
    }
    return Edition(**values | decoded)


def _authority(values: dict[str, Any]) -> Authority:
    references = values.get("references", ())
    decoded: dict[str, Any] = {
        "heading": _heading(values["heading"]),
        "names": [AccessPoint(*one) for one in values["names"]],
        "facts": _facts(values["facts"]),
        "references": [Reference(type_id, _heading(target), *rest) for type_id, target, *rest in references],
    }
    return Authority(**values | decoded)
