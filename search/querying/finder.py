"""Runs queries on one state of the index."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import tantivy
from tantivy import Query

from search.indexes.index import guarded

# Each segment reports all its values, or the counts would not be exact.
UNLIMITED = 10**8


class Order(NamedTuple):
    field: str
    is_descending: bool = True


@dataclass
class Hit:
    id: int
    part: int
    _searcher: tantivy.Searcher
    _address: tantivy.DocAddress

    @cached_property
    def card(self) -> Any:
        return json.loads(self._stored("card"))

    @property
    def spelling(self) -> list[str]:
        return self._stored("spelling").decode().split()

    @guarded()
    def _stored(self, name: str) -> bytes:
        return self._searcher.doc(self._address).get_first(name) or b""


@dataclass
class Hits:
    hits: list[Hit] = field(default_factory=list)
    count: int = 0
    # False while the index is being built from nothing.
    is_ready: bool = True

    @property
    def ids(self) -> list[int]:
        return [hit.id for hit in self.hits]


class Finder:
    def __init__(self, index: tantivy.Index) -> None:
        self.searcher = index.searcher()

    @guarded()
    def find(
        self,
        query: Query,
        *,
        offset: int = 0,
        limit: int = 20,
        order: Order | None = None,
        count: bool = True,
    ) -> Hits:
        """Best first, unless an order is given."""
        options: dict[str, Any] = {"weight_by_field": "prominence"}
        if order:
            direction = tantivy.Order.Desc if order.is_descending else tantivy.Order.Asc
            options = {"order_by_field": order.field, "order": direction}
        offset = min(offset, self.searcher.num_docs)
        result: Any = self.searcher.search(query, max(limit, 1), count=count, offset=offset, **options)
        addresses = [address for _score, address in result.hits[:limit]]
        columns: list[Any] = [self.searcher.fast_field_values(name, addresses) for name in ("id", "part")]
        hits = [Hit(one, part, self.searcher, at) for one, part, at in zip(*columns, addresses, strict=True)]
        return Hits(hits, result.count or 0)

    def count(self, query: Query) -> int:
        return self.find(query, limit=0, order=Order("id")).count

    def every_id(self, query: Query) -> set[int]:
        return set(self.find(query, limit=self.count(query), order=Order("id")).ids)

    @guarded()
    def tally(
        self, query: Query, sizes: Mapping[str, int], only: str | None = None
    ) -> dict[str, dict[str, int]]:
        """For each field its commonest values among the matches, or those that fit the pattern `only`."""
        options: dict[str, Any] = {"segment_size": UNLIMITED} | ({"include": only} if only else {})
        request = {name: {"terms": {"field": name, "size": size, **options}} for name, size in sizes.items()}
        return {
            name: {str(bucket["key"]): bucket["doc_count"] for bucket in result["buckets"]}
            for name, result in self.searcher.aggregate(query, request).items()
        }
