"""Brings this server's index up to date with the database.

A search writes the few documents that wait. Long work is done by a command, or by a process of its own, and
searches meanwhile use the index as it is.
"""

import logging
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from datetime import timedelta
from uuid import uuid4

import tantivy
from django.conf import settings
from django.db import DatabaseError
from django.utils import timezone
from filelock import BaseFileLock, FileLock, Timeout

from core.db.batches import among, in_batches
from entities.models import Entity
from search import documents, queue
from search.indexes import checksums, index, launching
from search.indexes.writing import commit
from search.models import QueueEntry, Replica
from search.querying.finder import Finder, Order
from search.querying.matching import one_of

logger = logging.getLogger(__name__)
DAMAGED = "The search index is damaged and will be built again."
ENTRIES_PER_COMMIT = 50_000
# A search waits for this many, which takes about two seconds.
SHORT_QUEUE = 5000
PATIENCE_SECONDS = 3
PARTS_OF_A_SMALL_WORK = 5
# A replica unused for this long stops collecting entries. It rebuilds if it comes back.
ABANDONED_AFTER = timedelta(days=30)


def _file_lock(name: str, timeout: float = -1) -> BaseFileLock:
    return FileLock(settings.INDEX_DIR.with_suffix(f".{name}"), timeout=timeout)


def long_work(timeout: float = -1) -> BaseFileLock:
    """Whoever holds it tells searches not to wait."""
    return _file_lock("busy", timeout)


def writing(timeout: float = -1) -> BaseFileLock:
    return _file_lock("lock", timeout)


def catch_up(*, wait: bool = False) -> tantivy.Index | None:
    """The index with all committed changes. Without `wait` it may be behind, or None while it is built."""
    replica = index.current_replica()
    if queue.is_empty(replica) and (opened := index.open_whole(replica)):
        return opened
    if wait:
        with long_work():
            write_all()
    else:
        # A full disk, or a database that takes no writes, must not stop those who only look.
        with suppress(Timeout, OSError, DatabaseError):
            _write_or_hand_over(replica)
    return index.open_whole(index.current_replica())


def look_after_index() -> None:
    """Between searches, so that they seldom meet a queue or a damaged file."""
    replica = index.current_replica()
    if index.open_index(replica) and not checksums.is_sound(settings.INDEX_DIR / replica):
        logger.error(DAMAGED)
        index.give_up(replica)
    catch_up()


def _write_or_hand_over(replica: str) -> None:
    with long_work(timeout=0.05):
        pass
    is_sound = index.open_index(replica) and Replica.objects.filter(pk=replica).exists()
    waiting = QueueEntry.objects.filter(replica=replica) if is_sound else Entity.objects.all()
    if waiting[SHORT_QUEUE:].exists():
        launching.start()
    else:
        write_all(PATIENCE_SECONDS)


def write_all(patience: float = -1) -> None:
    with writing(patience):
        try:
            _drain(*(_open_registered() or _start_afresh()))
        except index.Damaged:
            logger.error(DAMAGED)
            if patience < 0:
                _drain(*_start_afresh())
    if patience < 0:
        queue.sweep()


def rebuild() -> int:
    """Returns the number of documents."""
    with long_work(), writing():
        replica, opened = _start_afresh()
        _drain(replica, opened)
        queue.sweep()
        return opened.searcher().num_docs


def _open_registered() -> tuple[str, tantivy.Index] | None:
    replica = index.current_replica()
    seen_on = Replica.objects.filter(pk=replica).values_list("seen_on", flat=True).first()
    if seen_on is None or not (opened := index.open_index(replica)):
        return None
    if seen_on != (today := timezone.localdate()):
        Replica.objects.filter(pk=replica).update(seen_on=today)
        Replica.objects.filter(seen_on__lt=today - ABANDONED_AFTER).delete()
    return replica, opened


def _start_afresh() -> tuple[str, tantivy.Index]:
    Replica.objects.filter(pk=index.current_replica()).delete()
    replica = uuid4().hex
    with index.guarded():
        index.create(replica)
    queue.add_replica(Replica(replica, timezone.localdate()))
    opened = index.open_index(replica)
    if opened is None:
        raise OSError(f"{settings.INDEX_DIR}: the search index cannot be opened")
    return replica, opened


def _drain(replica: str, opened: tantivy.Index) -> None:
    while entries := _entries(replica):
        commit(opened, _documents_of(entries))
        _settle(entries)
        if len(entries) < ENTRIES_PER_COMMIT:
            break
    index.mark_whole(replica)


class SmallOnly:
    """Follows an import, and leaves the works with many editions in the queue until it is over.

    Such a work gains an edition every few seconds, and would be written again each time.
    """

    def __init__(self) -> None:
        self.last_entry = 0
        self.left: dict[int, int] = {}  # each with the one entry that stays for it

    def write(self) -> bool:
        """Whether more is waiting."""
        with writing(), suppress(index.Damaged):
            if (registered := _open_registered()) and (entries := _entries(registered[0], self.last_entry)):
                self._write(*registered, entries)
                return len(entries) == ENTRIES_PER_COMMIT
        return False

    def _write(self, replica: str, opened: tantivy.Index, entries: dict[int, int]) -> None:
        ids = _documents_of(entries) - self.left.keys()
        finder, stored = Finder(opened), one_of("id", list(ids))
        parts = Counter(finder.find(stored, limit=finder.count(stored), order=Order("id")).ids)
        large = {one for one, count in parts.items() if count > PARTS_OF_A_SMALL_WORK}
        commit(opened, ids - large)
        self.last_entry = max(entries)
        kept = QueueEntry.objects.bulk_create(
            QueueEntry(replica_id=replica, document_id=one) for one in large
        )
        self.left |= {entry.document_id: entry.pk for entry in kept}
        _settle(entries.keys() - self.left.values())


def _entries(replica: str, after: int = 0) -> dict[int, int]:
    waiting = QueueEntry.objects.filter(replica=replica, id__gt=after).order_by("id")
    return dict(waiting.values_list("id", "document_id")[:ENTRIES_PER_COMMIT])


def _documents_of(entries: dict[int, int]) -> set[int]:
    ids = set(entries.values())
    for find in documents.holders:
        ids |= set(find(ids))
    return ids


def _settle(entries: Iterable[int]) -> None:
    """By id, not up to an id: on PostgreSQL an earlier entry may be committed later."""
    for some in in_batches(entries, SHORT_QUEUE):
        among(QueueEntry.objects.all(), "pk", some).delete()
