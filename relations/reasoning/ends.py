"""What the rules need to know about the two ends of a relation."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from core.db.batches import rows_where
from entities.models import Entity


class End(NamedTuple):
    id: int
    label: str
    entity_class: str
    facet: str | None = None
    category: str | None = None
    work: int | None = None
    expression: int | None = None  # the one that a manifestation embodies by its own key


# The higher apps say how to read the other fields of End from an Entity.
columns: dict[str, Any] = {"id": "id", "label": "label", "entity_class": "entity_class_id"}


def ends_of(ids: Iterable[int]) -> dict[int, End]:
    rows = rows_where(Entity.objects.all(), "pk", ids, *columns.values())
    return {row[0]: End(**dict(zip(columns, row, strict=True))) for row in rows}
