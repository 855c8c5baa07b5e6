"""Turns parsed CQL into a query of the search index."""

import re
from collections.abc import Callable
from functools import partial

from django.conf import settings
from tantivy import Query

from catalog.finding import offers
from exchange.harvest.sets import TYPE_PREFIX
from protocols.sru.cql import CONTEXT_SETS, Boolean, Clause
from protocols.sru.diagnostics import Diagnostic, Fault
from search import analysis
from search.indexes.index import SCHEMA, TEXT_FIELDS, whole_name, whole_title
from search.querying.matching import (
    all_of,
    any_of,
    between,
    having_code,
    phrase,
    term,
    unscored,
    without,
    word_in,
)

EXACT = {"==", "exact"}
WORD_RELATIONS = {"=", "scr", "adj", "all", "any", *EXACT}
RELATIONS = {*WORD_RELATIONS, "<>", "<", ">", "<=", ">=", "within"}
# They ask for what is done anyway.
MODIFIERS = {"relevant", "ignorecase", "ignoreaccents", "masked", "word", "stem", "isodate", "number"}
SHORTEST_STEM = 2
MOST_TRUNCATIONS = 10
_PIECE = re.compile(r"\\(.)|([*?^])|([^\\*?^]+|\\)", re.DOTALL)


def _pieces(text: str) -> list[str]:
    """The text between the asterisks, without its escapes."""
    pieces = [""]
    for literal, special, ordinary in _PIECE.findall(text):
        if special == "?":
            raise Diagnostic(Fault.MASKING_CHARACTER_NOT_SUPPORTED, special)
        if special == "^":
            raise Diagnostic(Fault.ANCHORING_CHARACTER_NOT_SUPPORTED, special)
        if special:
            pieces.append("")
        pieces[-1] += literal or ordinary
    return pieces


def _words(text: str) -> list[str]:
    """A truncated word ends with an asterisk."""
    pieces, words = _pieces(text), []
    for piece, following in zip(pieces, [*pieces[1:], None], strict=True):
        found = analysis.words(piece)
        if following is not None:
            if following[:1].isalnum():
                raise Diagnostic(Fault.MASKING_CHARACTER_IN_UNSUPPORTED_POSITION, text)
            if not found or piece[-1].isspace() or len(analysis.plain(found[-1])) < SHORTEST_STEM:
                raise Diagnostic(Fault.MASKED_WORDS_TOO_SHORT, SHORTEST_STEM)
            found[-1] += "*"
        words += found
    return words


def _pattern(word: str) -> str:
    return re.escape(analysis.plain(word.rstrip("*"))) + (".*" if word.endswith("*") else "")


def _word(word: str, fields: tuple[str, ...]) -> Query:
    if word.endswith("*"):
        return any_of([Query.regex_query(SCHEMA, name, _pattern(word)) for name in fields])
    return word_in(word, fields)


def _adjacent(words: list[str], fields: tuple[str, ...]) -> Query:
    if not any(word.endswith("*") for word in words):
        return phrase(words, fields)
    if len(words) == 1:
        return _word(words[0], fields)
    return any_of([Query.regex_phrase_query(SCHEMA, name, [*map(_pattern, words)]) for name in fields])


def _text(fields: tuple[str, ...], usual: str, clause: Clause) -> Query:
    """`usual` is what `=` means for several words."""
    _require(clause, WORD_RELATIONS)
    if not (words := _words(clause.term)):
        return Query.empty_query()
    relation = clause.relation
    if relation in {"=", "scr"}:
        relation = usual if words[1:] else "all"
    if relation in {"all", "any"}:
        return (all_of if relation == "all" else any_of)([_word(word, fields) for word in words])
    if relation in EXACT and not any(word.endswith("*") for word in words):
        plain = " ".join(map(analysis.plain, words))
        if fields == TITLES:
            return term("whole_titles", whole_title(plain))
        if fields == NAMES:
            return any_of([term("whole_creators", whole_name(plain)), phrase(words, ["contributors"])])
    return _adjacent(words, fields)


def _anywhere(clause: Clause) -> Query:
    by_words = _text(TEXT_FIELDS, "all", clause)
    is_number = any(map(str.isdigit, clause.term)) and "*" not in clause.term
    return any_of([by_words, having_code(clause.term)]) if is_number else by_words


def _values(find: Callable[[str], Query], clause: Clause) -> Query:
    """For indexes of codes, where only `any` and `all` take the term for several."""
    _require(clause, WORD_RELATIONS)
    if clause.relation in {"all", "any"}:
        return (all_of if clause.relation == "all" else any_of)([find(one) for one in clause.term.split()])
    return find(clause.term.strip())


def _literal(text: str) -> str:
    first, *rest = _pieces(text)
    if rest:
        raise Diagnostic(Fault.MASKING_CHARACTER_NOT_SUPPORTED, "*")
    return first


def _number(text: str) -> Query:
    first, *rest = _pieces(text)
    if not rest:
        return having_code(re.sub(r"(?i)^urn:", "", first))
    if any(rest):
        raise Diagnostic(Fault.MASKING_CHARACTER_IN_UNSUPPORTED_POSITION, text)
    if len(start := analysis.code(first)) < SHORTEST_STEM:
        raise Diagnostic(Fault.MASKED_WORDS_TOO_SHORT, SHORTEST_STEM)
    return Query.regex_query(SCHEMA, "codes", f"{re.escape(start)}.*")


def _record(text: str) -> Query:
    number = _literal(text).removeprefix(f"{settings.PUBLIC_URL}/id/")
    return term("part", int(number)) if re.fullmatch("[0-9]{1,18}", number) else Query.empty_query()


def _identifier(text: str) -> Query:
    return _record(text) if text.startswith(f"{settings.PUBLIC_URL}/id/") else _number(text)


def _offer(dimension: str, prefix: str, text: str) -> Query:
    return unscored(term(*offers.token({dimension: prefix + _literal(text).lower()})))


def _year(text: str) -> int:
    if not (found := re.fullmatch(r"(-?[0-9]{1,4})(-[0-9]{2}){0,2}", text)):
        raise Diagnostic(Fault.TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION, text)
    return int(found[1])


def _date(clause: Clause) -> Query:
    if clause.relation in WORD_RELATIONS:
        return _values(lambda text: unscored(term("years", _year(text))), clause)
    years = [_year(one) for one in clause.term.split()]
    if len(years) != (2 if clause.relation == "within" else 1):
        raise Diagnostic(Fault.TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION, clause.term)
    year = years[0]
    spans: dict[str, list[tuple[int | None, int | None]]] = {
        "<": [(None, year - 1)],
        "<=": [(None, year)],
        ">": [(year + 1, None)],
        ">=": [(year, None)],
        "<>": [(None, year - 1), (year + 1, None)],
        "within": [(year, years[-1])],
    }
    return unscored(any_of([between("years", *span) for span in spans[clause.relation]]))


def _require(clause: Clause, relations: set[str]) -> None:
    if clause.relation not in relations:
        fault = Fault.UNSUPPORTED_COMBINATION_OF_RELATION_AND_INDEX
        raise Diagnostic(fault, f"{clause.field} {clause.relation}")


TITLES, NAMES = ("titles", "subtitles"), ("creators", "contributors")
INDEXES: dict[str, Callable[[Clause], Query]] = {
    "cql.serverChoice": _anywhere,
    "cql.anywhere": _anywhere,
    "cql.allRecords": lambda clause: Query.all_query(),
    "dc.title": partial(_text, TITLES, "adj"),
    "dc.creator": partial(_text, ("creators",), "all"),
    "dc.contributor": partial(_text, ("contributors",), "all"),
    "dc.subject": partial(_text, ("subjects",), "adj"),
    "dc.publisher": partial(_text, ("publishers",), "adj"),
    "dc.date": _date,
    "dc.language": partial(_values, partial(_offer, "language", "")),
    "dc.type": partial(_values, partial(_offer, "type", TYPE_PREFIX)),
    "dc.identifier": partial(_values, _identifier),
    "bath.isbn": partial(_values, _number),
    "bath.issn": partial(_values, _number),
    "bath.name": partial(_text, NAMES, "all"),
    "rec.id": partial(_values, _record),
}
_NAMES = {alias.lower(): name for name in INDEXES for alias in (name, name.partition(".")[2])} | {
    "author": "bath.name",
    "dc.author": "bath.name",
    "rec.identifier": "rec.id",
}


def index_named(field: str) -> str:
    prefix = field.rpartition(".")[0]
    if prefix and prefix not in CONTEXT_SETS:
        raise Diagnostic(Fault.UNSUPPORTED_CONTEXT_SET, prefix)
    if field not in _NAMES:
        raise Diagnostic(Fault.UNSUPPORTED_INDEX, field)
    return _NAMES[field]


def query_of(tree: Clause | Boolean) -> Query:
    if _truncations(tree) > MOST_TRUNCATIONS:
        raise Diagnostic(Fault.TOO_MANY_MASKING_CHARACTERS_IN_TERM, MOST_TRUNCATIONS)
    return _query(tree)


def _truncations(tree: Clause | Boolean) -> int:
    if isinstance(tree, Clause):
        return sum(special == "*" for _literal, special, _ordinary in _PIECE.findall(tree.term))
    return _truncations(tree.left) + _truncations(tree.right)


def _query(tree: Clause | Boolean) -> Query:
    if isinstance(tree, Clause):
        return _clause(tree)
    if tree.operator == "prox":
        raise Diagnostic(Fault.PROXIMITY_NOT_SUPPORTED)
    if tree.modifiers:
        raise Diagnostic(Fault.UNSUPPORTED_BOOLEAN_MODIFIER, tree.modifiers[0])
    both = [_query(tree.left), _query(tree.right)]
    return without(*both) if tree.operator == "not" else (all_of if tree.operator == "and" else any_of)(both)


def _clause(clause: Clause) -> Query:
    name = index_named(clause.field)
    if clause.relation not in RELATIONS:
        raise Diagnostic(Fault.UNSUPPORTED_RELATION, clause.relation)
    for modifier in clause.modifiers:
        if modifier.removeprefix("cql.") not in MODIFIERS:
            raise Diagnostic(Fault.UNSUPPORTED_RELATION_MODIFIER, modifier)
    if not clause.term.strip() and name != "cql.allRecords":
        raise Diagnostic(Fault.EMPTY_TERM_UNSUPPORTED, clause.field)
    return INDEXES[name](clause)
