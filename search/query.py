"""Answers what a reader typed."""

from dataclasses import dataclass
from typing import Any

from tantivy import Occur, Query

from search import analysis
from search.index import SCHEMA, whole_name
from search.indexing import catch_up

MOST_WORDS = 30
WEIGHTS = {"titles": 4.0, "creators": 4.0, "subjects": 1.5, "text": 0.5}
STEM_WEIGHT = 0.5
WHOLE_MATCH_SCORE = 200.0


@dataclass
class Hits:
    ids: list[int]
    count: int
    # False while another process builds the index from nothing.
    is_ready: bool = True


def search(text: str, kind: str, *, offset: int = 0, limit: int = 20) -> Hits:
    """The entities of one kind that have all the words, best first. An empty text finds all, newest first."""
    index = catch_up()
    if index is None:
        return Hits([], 0, is_ready=False)
    searcher = index.searcher()
    query = _all(
        [Query.const_score_query(_term("kind", str(kind)), 0), *([_matching(text)] if text.strip() else [])]
    )
    offset = min(offset, searcher.num_docs)
    order = None if text.strip() else "id"
    result: Any = searcher.search(query, limit, count=True, offset=offset, order_by_field=order)
    ids = searcher.fast_field_values("id", [address for _score, address in result.hits])
    return Hits([int(one) for one in ids if one is not None], result.count or 0)


def _matching(text: str) -> Query:
    words = [word for word in analysis.words(text) if analysis.plain(word)][:MOST_WORDS]
    exact = [_term("codes", analysis.code(text) or " ")]
    exact += [_term(name, whole_name(text) or " ") for name in ("whole_titles", "whole_creators")]
    by_words = [_all([_word(word) for word in words])] if words else []
    return _any([Query.const_score_query(_any(exact), WHOLE_MATCH_SCORE), *by_words])


def _word(word: str) -> Query:
    options = []
    for name, weight in WEIGHTS.items():
        options.append(Query.boost_query(_term(name, analysis.plain(word)), weight))
        for stem in analysis.query_stems(word):
            options.append(Query.boost_query(_term(f"{name}_stems", stem), weight * STEM_WEIGHT))
    return Query.disjunction_max_query(options, 0.1)


def _term(field: str, value: str) -> Query:
    return Query.term_query(SCHEMA, field, value, index_option="freq")


def _all(queries: list[Query]) -> Query:
    return Query.boolean_query([(Occur.Must, query) for query in queries])


def _any(queries: list[Query]) -> Query:
    return Query.boolean_query([(Occur.Should, query) for query in queries])
