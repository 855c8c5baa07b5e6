"""Changes to older records are taken back first, which also reopens merges. Then the new records go."""

from collections import Counter
from collections.abc import Callable, Collection
from itertools import groupby
from typing import Any, NamedTuple

from django.db import models, transaction
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from core.db.batches import among, in_batches, rows_where
from core.db.keyed import delete_rows
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.log.context import changing, unlogged
from entities.log.reverting import take_back
from entities.log.tables import logged_tables
from entities.models import Change, Entity, ImportBatch, Kind
from entities.writing.changes import changed
from entities.writing.deletions import note_deleted
from exchange.imports.undoing.groups import ORDER, UNDO, Group, groups_of
from exchange.imports.undoing.sparing import Reason, Spared, above, below
from exchange.imports.uploads.models import SparedRecord
from exchange.tables.lending import CIRCULATION
from relations.models import Relation
from search.indexes.indexing import catch_up

GROUPS_PER_TRANSACTION = 100
ENTITIES_PER_TRANSACTION = 1000


class Forecast(NamedTuple):
    deleted: Counter[str]  # by kind
    restored: int
    spared: list[SparedRecord]


def refuse_if_undone(batch: ImportBatch) -> None:
    if batch.file_format.endswith(CIRCULATION):
        message = _(
            "An import of readers or loans cannot be undone, because accounts are only ever added to. "
            "Return the loans and erase the readers at the desk."
        )
        raise Refused("cannot_undo", message)
    if ImportBatch.objects.filter(pk=batch.pk).exclude(undone_at=None).exists():
        raise Refused("already_undone", _("This import has already been undone."))


def forecast(batch: ImportBatch) -> Forecast:
    """Writes nothing, so it misses the conflicts that show only in the attempt."""
    undo = _Undo(batch)
    kept = undo.spared.reasons.keys()
    restored = [one for one in undo.groups if one.entities and kept.isdisjoint(one.entities)]
    moved = {pk for one in restored for pk in one.entities}
    undo.spared.keep_parents(undo.own, undo.own.keys() | moved)
    deleted = Counter(kind for pk, kind in undo.own.items() if pk not in kept)
    return Forecast(deleted, len(restored), undo.report())


def undo_import(batch: ImportBatch, progress: Callable[[float], None] = lambda share: None) -> None:
    """In many transactions, so that the desk can work meanwhile. If interrupted, it can be run again."""
    refuse_if_undone(batch)
    with changing(source=Change.Source.IMPORT, batch_id=batch.pk, action=UNDO):
        _Undo(batch, progress).run()
    catch_up(wait=True)


def _lock() -> None:
    lock(Lock.CATALOGUE)
    lock(Lock.CIRCULATION)


class _Undo:
    def __init__(self, batch: ImportBatch, progress: Callable[[float], None] = lambda share: None) -> None:
        self.batch, self.progress, self.steps = batch, progress, 0
        self.own = self._own()
        self.groups = groups_of(batch, set(self.own))
        self.spared = Spared(batch)
        self.others: list[SparedRecord] = []
        self.spared.examine_own(self.own)
        self._examine(self.groups)

    def _own(self) -> dict[int, str]:
        return dict(Entity.objects.filter(batch=self.batch).order_by("pk").values_list("pk", "kind"))

    def _examine(self, groups: list[Group]) -> None:
        since = {pk: one.changes[0].pk for one in groups for pk in one.entities if pk not in self.own}
        self.spared.examine_older(since)

    def _advance(self, steps: int) -> None:
        self.steps += steps
        self.progress(self.steps / (len(self.own) + len(self.groups)))

    def run(self) -> None:
        for _rank, groups in groupby((one for one in self.groups if one.entities), lambda one: one.rank):
            for some in in_batches(groups, GROUPS_PER_TRANSACTION):
                self._restore(some)
                self._advance(len(some))
        self.own = self._own()  # with those that the import had merged away
        # Editions first, each with its copies, so that no edition stays without them.
        for kind in (Kind.MANIFESTATION, *(one for one in ORDER if one != Kind.MANIFESTATION)):
            of_kind = Entity.objects.filter(batch=self.batch, kind=kind).order_by("pk")
            for ids in in_batches(list(of_kind.values_list("pk", flat=True)), ENTITIES_PER_TRANSACTION):
                self._remove(set(ids), kind)
        with transaction.atomic():
            for group in self.groups:
                if not group.entities:
                    self._attempt(group)
            SparedRecord.objects.bulk_create(self.report(), batch_size=500)
            self.batch.undone_at = timezone.now()
            self.batch.save(update_fields=["undone_at"])

    @transaction.atomic
    def _restore(self, groups: list[Group]) -> None:
        _lock()
        self._examine(groups)
        free = []
        for group in groups:
            if self.spared.reasons.keys().isdisjoint(group.entities):
                free.append(group)
            else:
                self.spared.keep(group.entities, Reason.NEEDED)
        try:
            take_back(sorted((row for one in free for row in one.changes), key=lambda row: row.pk))
        except Refused:
            for group in free:
                self._attempt(group)

    def _attempt(self, group: Group) -> None:
        try:
            take_back(group.changes)
        except Refused as refusal:
            self.spared.keep(group.entities, Reason.CONFLICT, str(refusal))
            if not group.entities:
                change = group.changes[0]
                model = logged_tables()[change.table].model
                row = model._base_manager.filter(pk=change.row).first() or change.row
                label = f"{capfirst(model._meta.verbose_name)}: {row}"
                self.others.append(
                    SparedRecord(batch=self.batch, label=label, reason=Reason.CONFLICT, detail=str(refusal))
                )

    @transaction.atomic
    def _remove(self, ids: set[int], kind: str) -> None:
        _lock()
        if kind == Kind.MANIFESTATION:
            ids |= below(ids) & self.own.keys()
        self._advance(len(ids))
        ids -= self.spared.reasons.keys()
        self.spared.examine_own(ids)  # once more, under the lock: a copy may have been lent meanwhile
        self.spared.keep_parents(ids, ids)
        ids -= self.spared.reasons.keys()
        neighbours = above(ids)
        for here, there in (("subject_id", "object_id"), ("object_id", "subject_id")):
            neighbours |= {row[0] for row in rows_where(Relation.objects.all(), here, ids, there)}
        neighbours = {pk for pk in neighbours if pk not in self.own or pk in self.spared.reasons}
        note_deleted(rows_where(Entity.objects.all(), "pk", ids, "pk", "kind"))
        with unlogged():
            _delete(Entity, ids)
        among(Entity.objects.all(), "pk", neighbours).update(updated_at=timezone.now())
        changed.send(Entity, ids=ids | neighbours, renamed=False)

    def report(self) -> list[SparedRecord]:
        """The causes first, then what only stays with them."""
        reasons = self.spared.reasons
        concerned = self.own.keys() | {pk for one in self.groups for pk in one.entities}
        entities = Entity.objects.order_by("sort_key", "pk")
        rows = [
            SparedRecord(
                batch=self.batch,
                entity_id=pk,
                kind=kind,
                label=label,
                reason=reasons[pk][0],
                detail=reasons[pk][1],
            )
            for pk, kind, label in rows_where(
                entities, "pk", concerned & reasons.keys(), "pk", "kind", "label"
            )
        ]
        return sorted(rows, key=lambda row: row.reason == Reason.NEEDED) + self.others


def _delete(model: Any, ids: Collection[Any]) -> None:
    """Cascades as Django would, but loads no rows and sends no signals."""
    if not ids:
        return
    for link in _links_to(model):
        rows = among(link.related_model._base_manager.order_by(), link.field.attname, ids)
        if link.on_delete is models.SET_NULL:
            rows.update(**{link.field.attname: None})
        elif link.on_delete is models.CASCADE and _links_to(link.related_model):
            _delete(link.related_model, list(rows.values_list("pk", flat=True)))
        elif link.on_delete is models.CASCADE:
            delete_rows(rows)
    delete_rows(among(model._base_manager.order_by(), "pk", ids))


def _links_to(model: Any) -> list[Any]:
    fields = model._meta.get_fields(include_parents=False, include_hidden=True)
    return [one for one in fields if one.auto_created and not one.concrete and not one.many_to_many]
