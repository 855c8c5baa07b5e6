"""Versions and editions as plain rows: a work may have hundreds, and a model instance is slow to make."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from catalog.models import Expression, Manifestation
from core.db.prepared import prepared
from entities.models import Term
from relations.models import Relation
from relations.reasoning.rules import EMBODIED_IN

Terms = dict[Any, Term]


class VersionRow(NamedTuple):
    type: Term | None
    pk: int
    work_id: int
    label: str
    version: str
    date_text: str


class EditionRow(NamedTuple):
    type: Term | None
    medium: Term | None
    version_id: int  # its own expression, or one that it holds as an anthology
    type_id: str | None
    medium_id: str | None
    pk: int
    label: str
    responsibility: str
    edition: str
    place: str
    publisher: str
    date_text: str
    first_year: int | None
    extent: str
    cover: str | None

    def get_absolute_url(self) -> str:
        return f"/id/{self.pk}"


EDITION_COLUMNS = [*EditionRow._fields[3:-1], "covers__digest"]


@prepared
def _versions(works: list[int]) -> Any:
    versions = Expression.objects.filter(work_id__among=works).order_by("pk")
    return versions.values_list("type_id", *VersionRow._fields[1:])


@prepared
def _own_editions(versions: list[int]) -> Any:
    editions = Manifestation.objects.filter(expression_id__among=versions).order_by("pk")
    return editions.values_list("expression_id", *EDITION_COLUMNS)


@prepared
def _anthologies(versions: list[int]) -> Any:
    held = Relation.objects.filter(subject_id__among=versions, type=EMBODIED_IN)
    held = held.filter(object__as_manifestation__isnull=False).order_by("object_id")
    return held.values_list("subject_id", *(f"object__as_manifestation__{name}" for name in EDITION_COLUMNS))


def version_rows(works: Iterable[int], terms: Terms) -> dict[int, VersionRow]:
    return {row[1]: VersionRow(terms.get(row[0]), *row[1:]) for row in _versions(works)}


def edition_rows(versions: Iterable[int], terms: Terms) -> list[EditionRow]:
    """Each version's own editions, and the anthologies that hold it."""
    rows = dict.fromkeys([*_own_editions(versions), *_anthologies(versions)])
    return [EditionRow(terms.get(row[1]), terms.get(row[2]), *row) for row in rows]
