"""Turns a text into a query that ranks what it matches."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from tantivy import FieldType, Occur, Query

from search import analysis
from search.indexes.index import SCHEMA, TEXT_FIELDS, whole_name, whole_title
from search.querying.syntax import Clause, clauses, wanted_words

WEIGHTS = {
    "titles": 4.0,
    "creators": 4.0,
    "subtitles": 1.5,
    "contributors": 1.5,
    "subjects": 1.5,
    "publishers": 0.5,
    "text": 0.5,
}
STEM_WEIGHT = 0.5
# Far above any score for words, so that these come first, in this order.
EXACT_TITLE, CODE, OWN_WORK = 3000.0, 2000.0, 1000.0
# Among the matches by words, those where the title and the author explain them all.
TITLE_AND_AUTHOR = 100.0
_NUMBER_NAME = re.compile(r"^\s*(?:ISBN|ISSN|ISMN|EAN)(?:-1[03])?\b:?", re.IGNORECASE)


def matching(text: str, fields: Sequence[str] = TEXT_FIELDS) -> Query:
    """All the words, each in any of the fields. With every field, the text may also be a number."""
    found = clauses(text)
    if not found:
        return Query.empty_query()
    with_codes = len(fields) == len(TEXT_FIELDS)
    parts = [
        (Occur.MustNot if clause.is_excluded else Occur.Must, _clause(clause, fields, with_codes))
        for clause in found
    ]
    if words := wanted_words(found):
        parts += [(Occur.Should, bonus) for bonus in _bonuses(words, fields)]
    else:
        parts.append((Occur.Must, Query.all_query()))
    by_words = Query.boolean_query(parts)
    is_code = with_codes and not text.rstrip().endswith(("+", "#"))  # `C++` is not the shelf mark `C`
    return any_of([by_words, scored(having_code(text), CODE)]) if is_code else by_words


def having_code(text: str) -> Query:
    return term("codes", analysis.code(_NUMBER_NAME.sub("", text)) or " ")


def _clause(clause: Clause, fields: Sequence[str], with_codes: bool) -> Query:
    if clause.is_phrase or (clause.is_excluded and len(clause.words) > 1):
        return phrase(clause.words, fields)
    by_words = all_of([word_in(word, fields) for word in clause.words])
    if with_codes and any(map(str.isdigit, clause.typed)):
        return any_of([by_words, unscored(having_code(clause.typed))])
    return by_words


def _bonuses(words: list[str], fields: Sequence[str]) -> Iterable[Query]:
    plain = " ".join(map(analysis.plain, words))
    if "titles" in fields:
        yield scored(term("whole_titles", whole_title(plain)), EXACT_TITLE)
    if "creators" in fields:
        surname = any_of([term("surnames", form) for word in words for form in _spellings(word)])
        named = all_of([surname, *(_word_unranked(word, ["creators"]) for word in words)])
        yield scored(any_of([named, term("whole_creators", whole_name(plain))]), OWN_WORK)
    if "titles" in fields and "creators" in fields:
        explained = all_of([_word_unranked(word, ["titles", "creators"]) for word in words])
        yield scored(explained, TITLE_AND_AUTHOR)


def word_in(word: str, fields: Sequence[str]) -> Query:
    plain, stems = analysis.plain(word), analysis.query_stems(word)
    options = []
    for name in fields:
        options.append(Query.boost_query(term(name, plain), WEIGHTS[name]))
        options += [
            Query.boost_query(term(f"{name}_stems", one), WEIGHTS[name] * STEM_WEIGHT) for one in stems
        ]
    return Query.disjunction_max_query(options, 0.1)


def _word_unranked(word: str, fields: Sequence[str]) -> Query:
    stems = [term(f"{name}_stems", stem) for name in fields for stem in analysis.query_stems(word)]
    return any_of([*stems, *(term(name, analysis.plain(word)) for name in fields)])


def _spellings(word: str) -> frozenset[str]:
    return analysis.query_stems(word) | {analysis.plain(word)}


def phrase(words: list[str], fields: Sequence[str]) -> Query:
    """As typed but for case and accents: no other endings."""
    plain: list[Any] = list(map(analysis.plain, words))
    options = [
        Query.phrase_query(SCHEMA, name, plain) if plain[1:] else term(name, plain[0]) for name in fields
    ]
    return Query.disjunction_max_query(
        [Query.boost_query(option, WEIGHTS[name]) for name, option in zip(fields, options, strict=True)]
    )


def term(field: str, value: str | int) -> Query:
    return Query.term_query(SCHEMA, field, value if isinstance(value, int) else str(value), "freq")


def one_of(field: str, values: Sequence[str | int]) -> Query:
    return Query.term_set_query(SCHEMA, field, values)


def between(field: str, low: int | None, high: int | None) -> Query:
    return Query.range_query(SCHEMA, field, FieldType.Integer, low, high)


def scored(query: Query, score: float) -> Query:
    return Query.const_score_query(query, score)


def unscored(query: Query) -> Query:
    return scored(query, 0)


def all_of(queries: Sequence[Query]) -> Query:
    return queries[0] if len(queries) == 1 else Query.boolean_query([(Occur.Must, one) for one in queries])


def any_of(queries: Sequence[Query]) -> Query:
    return Query.boolean_query([(Occur.Should, query) for query in queries])


def preferring(query: Query, *bonuses: Query) -> Query:
    return Query.boolean_query([(Occur.Must, query), *((Occur.Should, bonus) for bonus in bonuses)])


def without(query: Query, unwanted: Query) -> Query:
    return Query.boolean_query([(Occur.Must, query), (Occur.MustNot, unwanted)])
