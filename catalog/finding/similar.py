"""Works that share a work's rarest subjects, genres and authors."""

from catalog.finding.hits import Hit, brief_hits
from entities.models import Kind
from search.query import of_kind, quick_finder
from search.querying.matching import any_of, term, without

CLUES = 8
# What this many works share says little, and would take long to rank.
TOO_COMMON = 3000


def similar_works(work_id: int, limit: int) -> list[Hit]:
    finder = quick_finder()
    if not finder or not (own := finder.find(of_kind(Kind.WORK, term("id", work_id)), limit=1).hits):
        return []
    card = own[0].card
    clues = [*card["topics"], *(("author", creator) for creator in card["creators"])]
    shared = sorted((finder.searcher.doc_freq(facet, one), facet, one) for facet, one in clues)
    rarest = [term(facet, value) for count, facet, value in shared if 1 < count < TOO_COMMON][:CLUES]
    query = without(of_kind(Kind.WORK, any_of(rarest)), term("id", work_id))
    works = finder.find(query, limit=limit, count=False).hits
    return brief_hits(works) if works else []
