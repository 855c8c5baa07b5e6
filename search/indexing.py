"""Brings this server's index up to date with the database."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress
from datetime import timedelta
from uuid import uuid4

import tantivy
from django.conf import settings
from django.utils import timezone
from filelock import BaseFileLock, FileLock, Timeout

from entities.batches import among, in_batches, rows_where
from entities.models import Entity
from search import documents, index, queue
from search.finder import Finder
from search.matching import all_of, any_of, one_of, term
from search.models import QueueEntry, Replica

ENTRIES_PER_COMMIT = 50_000
DOCUMENTS_PER_READ = 1000
WRITER_MEMORY = 64_000_000
PATIENCE_SECONDS = 3
# A replica unused for this long stops collecting entries. It rebuilds if it comes back.
ABANDONED_AFTER = timedelta(days=30)


def _file_lock(timeout: float = -1) -> BaseFileLock:
    return FileLock(settings.INDEX_DIR.with_suffix(".lock"), timeout=timeout)


def catch_up(*, wait: bool = False) -> tantivy.Index | None:
    """The index with all committed changes, or, without `wait`, as it is while another process writes."""
    replica = index.current_replica()
    if queue.is_empty(replica) and (opened := index.open_index(replica)):
        return opened
    replica, opened = _open_registered()
    with suppress(Timeout), _file_lock(-1 if wait else PATIENCE_SECONDS):
        replica, opened = _open_registered()
        if not opened:
            replica, opened = _start_afresh()
        _drain(replica, opened)
    return opened


def rebuild() -> int:
    """Returns the number of documents."""
    with _file_lock():
        replica, opened = _start_afresh()
        _drain(replica, opened)
        return opened.searcher().num_docs


def _open_registered() -> tuple[str, tantivy.Index | None]:
    replica = index.current_replica()
    seen_on = Replica.objects.filter(pk=replica).values_list("seen_on", flat=True).first()
    if seen_on is None:
        return replica, None
    if seen_on != (today := timezone.localdate()):
        Replica.objects.filter(pk=replica).update(seen_on=today)
        Replica.objects.filter(seen_on__lt=today - ABANDONED_AFTER).delete()
    return replica, index.open_index(replica)


def _start_afresh() -> tuple[str, tantivy.Index]:
    Replica.objects.filter(pk=index.current_replica()).delete()
    replica = uuid4().hex
    index.create(replica)
    queue.add_replica(Replica(replica, timezone.localdate()))
    opened = index.open_index(replica)
    if opened is None:
        raise OSError(f"{settings.INDEX_DIR}: the search index cannot be opened")
    return replica, opened


def _drain(replica: str, opened: tantivy.Index) -> None:
    waiting = QueueEntry.objects.filter(replica=replica).order_by("id").values_list("id", "document_id")
    while entries := list(waiting[:ENTRIES_PER_COMMIT]):
        ids = {document_id for _entry, document_id in entries}
        for find in documents.holders:
            ids |= set(find(ids))
        writer = opened.writer(WRITER_MEMORY, 1)
        try:
            before = Finder(opened)
            _write(writer, before, _write(writer, before, ids) - ids)
            writer.commit()
        finally:
            writer.wait_merging_threads()
        opened.reload()
        # By id, not up to an id: on PostgreSQL an earlier entry may be committed later.
        among(QueueEntry.objects.all(), "pk", (entry for entry, _document in entries)).delete()
        if len(entries) < ENTRIES_PER_COMMIT:
            break


def _write(writer: tantivy.IndexWriter, before: Finder, ids: set[int]) -> set[int]:
    """Returns the ids of the documents that follow one of these, and so are out of date now."""
    followers: set[int] = set()
    for some in in_batches(sorted(ids), DOCUMENTS_PER_READ):
        writer.delete_documents_by_query(one_of("id", some))
        cards = {}
        for document in _documents(some):
            writer.add_document(index.analysed(document))
            cards[document.id] = document.card
        for kind, facets in documents.followed.items():
            former = before.find(all_of([term("kinds", kind), one_of("id", some)]), limit=len(some))
            if moved := [str(hit.id) for hit in former.hits if hit.card != cards.get(hit.id)]:
                followers |= before.every_id(any_of([one_of(facet, moved) for facet in facets]))
    return followers


def _documents(ids: Collection[int]) -> Iterator[documents.Document]:
    by_kind = defaultdict(list)
    for entity_id, kind in rows_where(Entity.objects.all(), "id", ids, "id", "kind"):
        by_kind[kind].append(entity_id)
    for kind, build in documents.builders.items():
        if by_kind[kind]:
            yield from build(by_kind[kind])
