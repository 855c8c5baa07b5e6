"""Edits as the change log has them, for programs written against the first release. The export has bases."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from django.db.models import Q, QuerySet
from django.db.models.fields.json import KT
from django.db.models.functions import Lower, NullIf

from catalog.models import Expression, Manifestation, Work
from core.db.batches import among
from entities.models import Change, Entity, Identifier, Name, Redirect
from entities.writing.records import FACT_MODELS
from relations.models import Relation

BY_HAND = Q(batch_id=None)


def _changes(*models: Any) -> QuerySet[Any]:
    # The function keeps the planner off the index by table, which would read all changes of a table.
    tables = [model._meta.db_table for model in models]
    return Change.objects.alias(of=Lower("table")).filter(of__in=tables)


def _of_levels() -> QuerySet[Any]:
    return _changes(Entity, Work, Expression, Manifestation, Relation, *FACT_MODELS.values()).filter(BY_HAND)


def _of_headings() -> QuerySet[Any]:
    """An authority file renames too."""
    rows = _changes(Entity, Name, Identifier).alias(former=NullIf(KT("old__label"), KT("new__label")))
    return rows.filter(BY_HAND | Q(former__isnull=False))


class Edit(NamedTuple):
    table: str
    row: str
    at: Any
    old: dict[str, Any] | None
    new: dict[str, Any] | None


class Edits:
    def __init__(self, levels: Collection[int], headings: Collection[int]) -> None:
        self._by_entity: dict[int, list[Edit]] = defaultdict(list)
        for rows, column, ids in (
            (_of_levels(), "entity_id", levels),
            (_changes(Relation).filter(BY_HAND), "other_id", levels),
            (_of_headings(), "entity_id", headings),
        ):
            for entity, *values in among(rows.order_by("pk"), column, ids).values_list(column, *Edit._fields):
                self._by_entity[entity].append(Edit(*values))
        self.survivors = set(
            among(Redirect.objects.all(), "target_id", headings).values_list("target", flat=True)
        )

    def of(self, model: Any, *entities: int) -> Iterator[Edit]:
        """With no model, all."""
        for entity in entities:
            for edit in self._by_entity.get(entity, ()):
                if model is None or edit.table == model._meta.db_table:
                    yield edit

    def has(self, model: Any, *entities: int) -> bool:
        return any(self.of(model, *entities))

    def original(self, model: Any, entity: int, column: str, current: Any) -> Any:
        """The column before the first edit. None for a row that was made by hand."""
        for edit in self.of(model, entity):
            return edit.old and edit.old.get(column)
        return current
