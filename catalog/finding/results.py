"""Runs a search for works. The public page and the API show the same results."""

from dataclasses import dataclass, field

from tantivy import Query

from catalog.finding import offers
from catalog.finding.criteria import Criteria
from entities.models import Kind
from entities.models.entity import user_language
from search.indexes.index import ENTITY_FACETS
from search.query import of_kind
from search.querying import spelling
from search.querying.finder import Finder, Hit
from search.querying.matching import one_of, preferring, scored, term, unscored

FACET_VALUES = 8
EVERY_VALUE = 2000
DECADE = 10
# Only as much as decides between editions that match equally well.
TIE_BREAK = 0.5


@dataclass
class Results:
    # With the spelling corrected, if `typed` is set.
    criteria: Criteria
    typed: str = ""
    count: int = 0
    offset: int = 0
    works: list[Hit] = field(default_factory=list)
    # For works with several editions.
    matched_editions: dict[int, Hit] = field(default_factory=dict)
    # By the name of the parameter, and `decade` or `year`; the commonest values first.
    facets: dict[str, dict[str, int]] = field(default_factory=dict)


def find_works(finder: Finder, criteria: Criteria, *, offset: int, limit: int) -> Results:
    """An offset past the end gives the last page."""
    results = _find(finder, criteria, offset, limit)
    text = criteria.get("q")
    if (
        not results.count
        and text
        and not finder.count(of_kind(Kind.WORK, *Criteria((("q", text),)).queries()))
    ):
        better = spelling.corrected(finder, text)
        if better and (second := _find(finder, criteria.having("q", better), offset, limit)).count:
            results, second.typed = second, text
    return results


def _find(finder: Finder, criteria: Criteria, offset: int, limit: int) -> Results:
    queries, offer = criteria.queries(), criteria.offer_queries()
    query, order = of_kind(Kind.WORK, *queries, *offer), criteria.order(user_language())
    found = finder.find(query, offset=offset, limit=limit, order=order)
    if not found.count:
        return Results(criteria)
    if offset >= found.count:
        offset = (found.count - 1) // limit * limit
        found = finder.find(query, offset=offset, limit=limit, order=order)
    editions = _matched_editions(finder, [*queries, *offer], found.hits)
    facets = _facets(finder, criteria, query, of_kind(Kind.WORK, *queries))
    return Results(criteria, "", found.count, offset, found.hits, editions, facets)


def _matched_editions(finder: Finder, queries: list[Query], works: list[Hit]) -> dict[int, Hit]:
    several = [work for work in works if not work.part]
    if not several or not queries:
        return {}
    query = preferring(
        of_kind(Kind.MANIFESTATION, unscored(one_of("id", [work.id for work in several])), *queries),
        scored(term(*offers.token({"language": user_language()})), 2 * TIE_BREAK),
        scored(term(*offers.token({"available": "1"})), TIE_BREAK),
    )
    found = finder.find(query, limit=sum(len(work.card["editions"]) for work in several), count=False)
    return {edition.id: edition for edition in reversed(found.hits)}


def _facets(
    finder: Finder, criteria: Criteria, query: Query, before_offer: Query
) -> dict[str, dict[str, int]]:
    first, last = criteria.years
    by_year = first is not None and last is not None and last - first < DECADE
    sizes = {name: FACET_VALUES + len(criteria.all(name)) for name in ENTITY_FACETS}
    sizes |= {"years" if by_year else "decade": EVERY_VALUE, "offer": EVERY_VALUE}
    tallied = finder.tally(query, sizes)
    ways = tallied.pop("offer")
    if chosen := criteria.offer:
        fields = {"joint_offer": EVERY_VALUE} | ({} if len(chosen) > 1 else {"offer": EVERY_VALUE})
        others = finder.tally(before_offer, fields, only=offers.next_steps(chosen))
        ways = others["joint_offer"] | others.get("offer", {})

    # A period that reaches past the chosen years would hold more works than were counted.
    length = 1 if by_year else DECADE
    periods = {
        start: count
        for start, count in tallied.pop("years" if by_year else "decade").items()
        if (first is None or first <= int(start)) and (last is None or int(start) + length - 1 <= last)
    }
    return offers.counts(ways, chosen) | {"year" if by_year else "decade": periods} | tallied
