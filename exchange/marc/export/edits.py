"""What the change log knows of edits.

A work also holds what its other records brought, so only the log tells an edit from a difference.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from django.db.models import OuterRef, Q, QuerySet, Subquery, Value
from django.db.models.fields.json import KT
from django.db.models.functions import Lower, NullIf
from django.db.models.lookups import IsNull

from catalog.models import Expression, Manifestation, Work
from entities.batches import among
from entities.models import Change, Entity, Identifier, Name, Redirect
from entities.prepared import prepared
from entities.records import FACT_MODELS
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


def _any(rows: QuerySet[Any]) -> Q:
    """Not `Exists`, which PostgreSQL may answer by reading the whole table once for all rows."""
    return Q(IsNull(Subquery(rows.order_by().values(found=Value(1))[:1]), False))


def _with_changed_heading(own_end: str, other_end: str) -> Q:
    is_changed = _any(_of_headings().filter(entity_id=OuterRef(other_end)))
    is_merged = _any(Redirect.objects.filter(target=OuterRef(other_end)))
    return _any(Relation.objects.filter(is_changed | is_merged, **{own_end: OuterRef("pk")}))


@prepared
def edited_levels(ids: list[int]) -> QuerySet[Any, Any]:
    """Those of the works, expressions and editions that may differ from what was imported."""
    return Entity.objects.filter(
        _any(_of_levels().filter(entity_id=OuterRef("pk")))
        | _any(_changes(Relation).filter(BY_HAND, other_id=OuterRef("pk")))
        | _with_changed_heading("object", "subject_id")
        | _with_changed_heading("subject", "object_id"),
        pk__among=ids,
    ).values_list("pk")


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
