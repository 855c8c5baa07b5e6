"""Writes documents into an index, in one commit and in bounded memory."""

from collections import defaultdict
from collections.abc import Collection, Iterator

import tantivy

from core import memory
from core.db.batches import in_batches, rows_where
from entities.models import Entity
from search import documents
from search.indexes import index
from search.querying.finder import Finder
from search.querying.matching import all_of, any_of, one_of, term

IDS_PER_READ = 2000
DOCUMENTS_AT_ONCE = 200
WRITER_MEMORY = 40_000_000


def commit(opened: tantivy.Index, ids: set[int]) -> None:
    with index.guarded():
        writer = opened.writer(WRITER_MEMORY, 1)
    try:
        before = Finder(opened)
        _write(writer, before, _write(writer, before, ids) - ids)
        with index.guarded():
            writer.commit()
    finally:
        with index.guarded():
            writer.wait_merging_threads()
            opened.reload()
        if len(ids) > IDS_PER_READ:
            memory.give_back()


def _write(writer: tantivy.IndexWriter, before: Finder, ids: set[int]) -> set[int]:
    """Returns the ids of the documents that follow one of these, and so are out of date now."""
    followers: set[int] = set()
    for some in in_batches(sorted(ids), IDS_PER_READ):
        with index.guarded():
            writer.delete_documents_by_query(one_of("id", some))
        cards: dict[int, object] = {}
        for found in in_batches(_documents(some), DOCUMENTS_AT_ONCE):
            cards.update({one.id: one.card for one in found if one.kinds[0] in documents.followed})
            analysed = list(map(index.analysed, found))
            with index.guarded():
                for document in analysed:
                    writer.add_document(document)
        for kind, facets in documents.followed.items():
            former = before.find(all_of([term("kinds", kind), one_of("id", some)]), limit=len(some))
            if moved := [hit.id for hit in former.hits if hit.card != cards.get(hit.id)]:
                followers |= before.every_id(any_of([one_of(facet, moved) for facet in facets]))
    return followers


def _documents(ids: Collection[int]) -> Iterator[documents.Document]:
    by_kind = defaultdict(list)
    for entity_id, kind in rows_where(Entity.objects.all(), "id", ids, "id", "kind"):
        by_kind[kind].append(entity_id)
    for kind, build in documents.builders.items():
        if by_kind[kind]:
            yield from build(by_kind[kind])
