"""The foreign keys that join the four levels."""

from collections.abc import Collection
from typing import Any

from catalog.models import Expression, Item, Manifestation
from core.db.prepared import Reader, prepared
from entities.models import Kind
from relations.reasoning.rules import EMBODIED_IN

# From the lowest level up: the model, its key to the level above, and the type that the key stands for.
LINKS: list[tuple[Any, str, str]] = [
    (Item, "manifestation_id", "exemplified_by"),
    (Manifestation, "expression_id", EMBODIED_IN),
    (Expression, "work_id", "realized_through"),
]
LEVELS = [Kind.WORK, Kind.EXPRESSION, Kind.MANIFESTATION, Kind.ITEM]
LEVELS_UP = [(model, key) for model, key, _type in LINKS]


def _parents(model: Any, parent: str) -> Reader:
    return prepared(lambda ids: model.objects.filter(pk__among=ids).values_list(parent, flat=True))


_PARENTS = [_parents(*level) for level in LEVELS_UP]


def levels_above(ids: Collection[int]) -> set[int]:
    found = set(ids)
    for parents in _PARENTS:
        found.update(parents(found))
    return found
