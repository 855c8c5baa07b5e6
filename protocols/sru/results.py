"""Finds one page of editions, in the order that was asked for."""

from django.db.models import F
from tantivy import Query

from core.db.batches import among
from entities.models import Entity, Kind
from protocols.sru.cql import SortKey, parse
from protocols.sru.diagnostics import Diagnostic, Fault
from protocols.sru.indexes import SHORTEST_STEM, index_named, query_of
from search.indexes.index import TOO_MANY_WORDS
from search.query import current_finder, of_kind
from search.querying.finder import Finder, Order

# The column of each sort key, and its field in the search index, which sorts any number of hits by one key.
SORTS = {"dc.title": ("sort_key", ""), "dc.date": ("first_year", "years"), "rec.id": ("pk", "part")}
DIRECTIONS = {"ascending", "descending", "ignorecase", "ignoreaccents"}
MOST_SORTED = 20_000
DEEPEST_POSITION = 100_000


def find_editions(text: str, sort_keys: str, offset: int, limit: int) -> tuple[int, list[int]]:
    """How many there are, and the ids on the page."""
    tree, keys = parse(text)
    query = of_kind(Kind.MANIFESTATION, query_of(tree))
    order = [_direction(key) for key in keys or map(_older_key, sort_keys.split())]
    if not (finder := current_finder()):
        raise Diagnostic(Fault.SYSTEM_TEMPORARILY_UNAVAILABLE, "The index is being built")
    try:
        return _page(finder, query, order, offset, limit if offset < DEEPEST_POSITION else 0)
    except ValueError as error:
        if TOO_MANY_WORDS not in str(error):
            raise
        raise Diagnostic(Fault.MASKED_WORDS_TOO_SHORT, SHORTEST_STEM + 1) from None


def _page(finder: Finder, query: Query, order: list[Order], offset: int, limit: int) -> tuple[int, list[int]]:
    if not limit:
        return finder.count(query), []
    if not order or (len(order) == 1 and SORTS[order[0].field][1]):
        by = Order(SORTS[order[0].field][1], order[0].is_descending) if order else None
        found = finder.find(query, offset=offset, limit=limit, order=by)
        return found.count, [hit.part for hit in found.hits]
    found = finder.find(query, limit=MOST_SORTED, order=Order("part"))
    if found.count > MOST_SORTED:
        raise Diagnostic(Fault.TOO_MANY_RECORDS_TO_SORT, MOST_SORTED)
    columns = [
        (F(SORTS[name][0]).desc if is_descending else F(SORTS[name][0]).asc)(nulls_last=True)
        for name, is_descending in order
    ]
    editions = among(Entity.objects.order_by(*columns, "pk"), "pk", (hit.part for hit in found.hits))
    return found.count, list(editions.values_list("pk", flat=True)[offset : offset + limit])


def _direction(key: SortKey) -> Order:
    if (name := index_named(key.field)) not in SORTS:
        raise Diagnostic(Fault.UNSUPPORTED_PATH_FOR_SORT, key.field)
    modifiers = {modifier.removeprefix("sort.") for modifier in key.modifiers}
    if unknown := modifiers - DIRECTIONS:
        raise Diagnostic(Fault.SORT_NOT_SUPPORTED, min(unknown))
    return Order(name, "descending" in modifiers)


def _older_key(text: str) -> SortKey:
    """SRU 1.1 has a parameter for it: `path,schema,ascending`."""
    path, *options = text.lower().split(",")
    return SortKey(path, ("descending",) if options[1:2] in (["0"], ["false"]) else ())
