"""The way in for those who search."""

from contextlib import suppress

from tantivy import Query

from search.indexes import index
from search.indexes.indexing import catch_up
from search.querying.finder import Finder, Hits, Order
from search.querying.matching import all_of, matching, term, unscored


def current_finder() -> Finder | None:
    """Knows every committed change. None while the index is being built."""
    opened = catch_up()
    return Finder(opened) if opened else None


def quick_finder() -> Finder | None:
    """Asks the database nothing, and so may be a moment behind it."""
    opened = index.open_whole(index.current_replica())
    return Finder(opened) if opened else None


def of_kind(kind: str, *queries: Query) -> Query:
    return all_of([unscored(term("kinds", kind)), *queries])


def search(text: str, kind: str, *, offset: int = 0, limit: int = 20) -> Hits:
    """The entities of one kind that have all the words, best first. An empty text finds all, newest first."""
    with suppress(index.Damaged):
        if finder := current_finder():
            query, order = (
                (of_kind(kind, matching(text)), None) if text.strip() else (of_kind(kind), Order("id"))
            )
            return finder.find(query, offset=offset, limit=limit, order=order)
    return Hits(is_ready=False)
