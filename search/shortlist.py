"""Spares the admin's searches and pickers a scan of all the names of a large catalogue."""

from tantivy import Query

from entities.forms import finding
from entities.models import Kind
from search import analysis
from search.indexes.index import SCHEMA
from search.query import current_finder, of_kind
from search.querying.matching import all_of, matching, preferring, term

MOST_OF_A_KIND = 500
KINDS = (Kind.WORK, Kind.MANIFESTATION, Kind.AGENT, Kind.CONCEPT)


def by_beginnings(text: str) -> set[int] | None:
    """The best records whose titles or names have words that begin so. None while there is no index."""
    if not (finder := current_finder()):
        return None
    words = list(filter(None, map(analysis.plain, analysis.words(text))))[: finding.MOST_WORDS]
    starts = [
        Query.fuzzy_term_query(SCHEMA, "titles", word, 0, prefix=True) if word[2:] else term("titles", word)
        for word in words
    ]
    query = preferring(all_of(starts), matching(text, ["titles"])) if words else Query.empty_query()
    found = (finder.find(of_kind(kind, query), limit=MOST_OF_A_KIND, count=False) for kind in KINDS)
    return {one for hits in found for hit in hits.hits for one in (hit.id, hit.part)}
