"""Remembers which entities are gone, so that those who keep a copy of the catalogue can learn of it."""

from collections.abc import Collection, Iterable

from core.db.batches import among
from entities import events
from entities.models import Deletion


def note_deleted(entities: Iterable[tuple[int, str]]) -> None:
    """Takes ids with their kinds."""
    rows = [Deletion(id=pk, kind=kind) for pk, kind in entities]
    Deletion.objects.bulk_create(rows, batch_size=500, ignore_conflicts=True)
    events.publish_by_kind(events.DELETED, ((row.id, row.kind) for row in rows))


def note_restored(ids: Collection[int]) -> None:
    among(Deletion.objects.all(), "pk", ids).delete()
