"""Mends a misspelt query and completes an unfinished one, from words that the index really has."""

from collections.abc import Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA
from tantivy import Query

from search import analysis
from search.indexes.index import SCHEMA, SPELT_FIELDS, TEXT_FIELDS
from search.querying.finder import Finder
from search.querying.matching import WEIGHTS, all_of, any_of, preferring, scored, term, word_in
from search.querying.syntax import clauses, wanted_words

SHORTEST_CORRECTED = 3
SHORTEST_WITH_TWO_SLIPS = 8
WITNESSES = 20
COMPLETIONS = 12


def corrected(finder: Finder, text: str) -> str:
    """The nearest text whose words stand together in one document, or an empty one."""
    words = list(dict.fromkeys(wanted_words(clauses(text))))
    if not any(map(_slips_allowed, words)):
        return ""
    query = all_of([any_of([word_in(word, TEXT_FIELDS), *_near(word)]) for word in words])
    readings = [
        _reading(words, hit.spelling) for hit in finder.find(query, limit=WITNESSES, count=False).hits
    ]
    _slips, corrections = min((one for one in readings if one[1]), key=lambda one: one[0], default=(0, {}))
    return analysis.respelt(text, corrections) if corrections else ""


def _slips_allowed(word: str) -> int:
    return (
        0
        if not word.isalpha()
        else (len(word) >= SHORTEST_CORRECTED) + (len(word) >= SHORTEST_WITH_TWO_SLIPS)
    )


def _near(word: str) -> list[Query]:
    return [
        scored(Query.fuzzy_term_query(SCHEMA, name, analysis.plain(word), slips), WEIGHTS[name] / slips)
        for name in SPELT_FIELDS
        for slips in range(1, _slips_allowed(word) + 1)
    ]


def _reading(words: list[str], known: list[str]) -> tuple[int, dict[str, str]]:
    """How many slips turn the words into a document's own, and what they become."""
    written = {analysis.plain(word): word for word in known}
    stems = frozenset().union(*map(analysis.stems, written.values()))
    total, corrections = 0, {}
    for word in words:
        plain = analysis.plain(word)
        if plain in written or stems & analysis.query_stems(word):
            continue
        nearest = process.extractOne(
            plain, list(written), scorer=OSA.distance, score_cutoff=_slips_allowed(word)
        )
        if nearest:
            total, corrections[word] = total + int(nearest[1]), written[nearest[0]]
    return total, corrections


def beginning_with(finder: Finder, text: str, fields: Sequence[str]) -> Query:
    """For a text whose last word is still being typed."""
    if not (words := wanted_words(clauses(text))):
        return Query.empty_query()
    start = analysis.plain(words[-1])
    endings = [
        scored(term(name, word), WEIGHTS[name])
        for name in fields
        for word, _count in finder.searcher.terms_with_prefix(name, start, limit=COMPLETIONS)
    ]
    if earlier := [word_in(word, fields) for word in words[:-1]]:
        # With other words to go by, the right ending need not be a common one.
        endings += [
            Query.fuzzy_term_query(SCHEMA, name, start, 0, prefix=True) for name in fields if start[1:]
        ]
    whole = "_".join(map(analysis.plain, words))
    from_the_start = Query.fuzzy_term_query(SCHEMA, "whole_titles", whole, 0, prefix=True)
    last = Query.disjunction_max_query(endings) if endings else Query.empty_query()
    return preferring(all_of([*earlier, last]), scored(from_the_start, 100))
