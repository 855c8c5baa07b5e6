"""A change queues its entities for every replica, in its own transaction."""

from collections.abc import Collection
from typing import Any

from django.db import connection, transaction
from django.utils import timezone

from core.db.batches import as_array
from core.db.locks import Lock, lock
from entities.models import Entity
from search import documents
from search.models import QueueEntry, Replica

_INSERT = f"INSERT INTO {QueueEntry._meta.db_table} (replica_id, document_id)"
_EACH = {"sqlite": "json_each(%s) v", "postgresql": "unnest(%s::bigint[]) v(value)"}


def queue_changed(ids: Collection[int], renamed: bool, **kwargs: Any) -> None:
    enqueue(ids, renamed=renamed)


def enqueue(ids: Collection[int], *, renamed: bool = False) -> None:
    if not ids:
        return
    with transaction.atomic(savepoint=False):
        # A new replica waits for this transaction, or it would see neither the change nor its entry.
        lock(Lock.REPLICAS, shared=True)
        wanted = {*ids, *(one for find in documents.mentioners if renamed for one in find(ids))}
        with connection.cursor() as cursor:
            cursor.execute(
                f"{_INSERT} SELECT r.id, v.value FROM {Replica._meta.db_table} r, {_EACH[connection.vendor]}",
                [as_array(sorted(wanted), connection.vendor)],
            )


def is_empty(replica: str) -> bool:
    """Also false when the replica has yet to report today. Every search asks this, hence the bare SQL."""
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT 1 FROM {Replica._meta.db_table} r WHERE id = %s AND seen_on = %s"
            f" AND NOT EXISTS (SELECT 1 FROM {QueueEntry._meta.db_table} WHERE replica_id = r.id)",
            [replica, timezone.localdate()],
        )
        return cursor.fetchone() is not None


def sweep() -> None:
    """Until PostgreSQL gets round to it, every search would read through all the deleted entries."""
    if connection.vendor == "postgresql" and not connection.in_atomic_block:
        with connection.cursor() as cursor:
            cursor.execute(f"VACUUM (SKIP_LOCKED) {QueueEntry._meta.db_table}")


@transaction.atomic
def add_replica(replica: Replica) -> None:
    """Register an empty index, with everything in its queue."""
    lock(Lock.REPLICAS)
    replica.save()
    indexed = Entity.objects.filter(kind__in=list(documents.builders)).values("id")
    select, kinds = indexed.query.sql_with_params()
    with connection.cursor() as cursor:
        cursor.execute(f"{_INSERT} SELECT %s, id FROM ({select}) indexed_entities", [replica.pk, *kinds])
