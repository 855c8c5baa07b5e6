"""Decides what an undo must leave in place, and why."""

from collections.abc import Collection, Iterator
from functools import cache
from typing import Any

from django.apps import apps
from django.db import models

from catalog.levels import LEVELS_UP
from catalog.models import Item
from core.db.batches import among, rows_where
from entities.models import Change, Entity, ImportBatch, Kind
from exchange.imports.uploads.models import SparedRecord
from exchange.skos.terms import HIERARCHY
from relations.models import Relation

Reason = SparedRecord.Reason
AUTHORITIES = [Kind.AGENT, Kind.CONCEPT]


@cache
def _uses() -> list[Any]:
    """The foreign keys to entities from rows that are no mere part of a description: loans, holds…"""
    return [
        field
        for model in apps.get_models()
        for field in model._meta.local_fields
        if isinstance(field, models.ForeignKey)
        and issubclass(field.related_model, Entity)
        and not issubclass(model, Entity)
        and field.remote_field.on_delete is not models.DO_NOTHING
        and (field.remote_field.on_delete is not models.CASCADE or model._meta.app_label == "circulation")
    ]


def _column(rows: Any, field: str, ids: Collection[int], column: str) -> set[int]:
    return set(among(rows.order_by(), field, ids).values_list(column, flat=True))


def above(ids: Collection[int]) -> set[int]:
    return {pk for model, parent in LEVELS_UP for pk in _column(model.objects, "pk", ids, parent)}


def below(ids: Collection[int]) -> set[int]:
    return {pk for model, parent in LEVELS_UP for pk in _column(model.objects, parent, ids, "pk")}


class Spared:
    def __init__(self, batch: ImportBatch) -> None:
        self.batch = batch
        self.reasons: dict[int, tuple[str, str]] = {}
        undone = ImportBatch.objects.exclude(undone_at=None).values_list("pk", flat=True)
        self._undone = set(undone)
        self._left_by_undone = set(
            among(SparedRecord.objects.all(), "batch_id", self._undone).values_list("batch_id", "entity_id")
        )

    def keep(self, ids: Collection[int], reason: str, detail: str = "") -> None:
        """These, and all that they need."""
        new = {pk for pk in ids if pk not in self.reasons}
        for pk in ids:
            if pk in new or self.reasons[pk][0] == Reason.NEEDED:
                self.reasons[pk] = reason, detail
        while new := self._needs(new) - self.reasons.keys():
            self.reasons |= dict.fromkeys(new, (Reason.NEEDED, ""))

    def _needs(self, ids: set[int]) -> set[int]:
        """An edition keeps its copies, since its source record stays and would never bring them again."""
        relations = Relation.objects
        credited = relations.filter(subject__kind__in=AUTHORITIES).exclude(object__kind__in=AUTHORITIES)
        subjects = relations.filter(object__kind__in=AUTHORITIES).exclude(subject__kind__in=AUTHORITIES)
        named = (
            _column(credited, "object_id", ids, "subject_id")
            | _column(subjects, "subject_id", ids, "object_id")
            | _column(relations.filter(type__in=HIERARCHY), "object_id", ids, "subject_id")
            | _column(Item.objects, "manifestation_id", ids, "pk")
        )
        return above(ids) | _column(Entity.objects.filter(batch=self.batch), "pk", named, "pk")

    def examine_own(self, ids: Collection[int]) -> None:
        """Entities that the import created."""
        for field in _uses():
            if used := _column(field.model._base_manager, field.attname, ids, field.attname):
                self.keep(used, Reason.USED, str(field.model._meta.verbose_name))
                while used := _column(Entity.objects.filter(batch=self.batch), "pk", below(used), "pk"):
                    self.keep(used, Reason.NEEDED)  # a hold on a work needs something to lend
        for column in ("entity_id", "other_id"):
            edits = self._edits(Change.objects.all(), column, ids)
            self.keep({pk for pk, _change in edits}, Reason.EDITED)
        for here, there in (("subject", "object"), ("object", "subject")):
            later = Relation.objects.filter(**{f"{there}__created_at__gte": self.batch.started_at})
            later = later.exclude(**{f"{there}__batch": self.batch})
            self.keep(_column(later, f"{here}_id", ids, f"{here}_id"), Reason.LATER)

    def examine_older(self, since: dict[int, int]) -> None:
        """Older entities, each with the id of the import's first change of it."""
        # A new relation to an older record is no edit of it, and one that conflicts shows in the attempt.
        rows = Change.objects.filter(pk__gt=min(since.values(), default=0)).exclude(
            table=Relation._meta.db_table
        )
        edits = self._edits(rows, "entity_id", since)
        self.keep({pk for pk, change in edits if change > since[pk]}, Reason.EDITED)

    def _edits(self, rows: Any, column: str, ids: Collection[int]) -> Iterator[tuple[int, int]]:
        """What another import did is no edit once it has been undone."""
        others = rows.exclude(batch_id=self.batch.pk)
        for pk, change, batch in rows_where(others, column, ids, column, "pk", "batch_id"):
            if batch not in self._undone or (batch, pk) in self._left_by_undone:
                yield pk, change

    def keep_parents(self, ids: Collection[int], leaving: Collection[int]) -> None:
        """Those of the levels that will still have something below them."""
        self.keep(above([pk for pk in below(ids) if pk not in leaving]) - self.reasons.keys(), Reason.LATER)
