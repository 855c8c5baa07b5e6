"""Parses CQL 1.2. Names come out in lower case, and terms keep their backslashes."""

import re
from typing import NamedTuple

from protocols.sru.diagnostics import Diagnostic, Fault

LONGEST_QUERY = 4000
DEEPEST = 30
MOST_BOOLEANS = 100
BOOLEANS = {"and", "or", "not", "prox"}
COMPARISONS = {"=", "==", "<>", "<", ">", "<=", ">="}
CONTEXT_SETS = {
    "cql": "info:srw/cql-context-set/1/cql-v1.2",
    "dc": "info:srw/cql-context-set/1/dc-v1.1",
    "bath": "http://zing.z3950.org/cql/bath/2.0/",
    "rec": "info:srw/cql-context-set/2/rec-1.1",
}
_PREFIXES = {uri: name for name, uri in CONTEXT_SETS.items()} | {"info:srw/cql-context-set/1/cql-v1.1": "cql"}
_TOKEN = re.compile(r'"((?:[^"\\]|\\.)*)"|(==|<>|<=|>=|[=<>()/])|((?:\\.|[^\s"=<>()/])+)|(")', re.DOTALL)


class Clause(NamedTuple):
    field: str
    relation: str
    term: str
    modifiers: tuple[str, ...] = ()


class Boolean(NamedTuple):
    operator: str
    left: "Clause | Boolean"
    right: "Clause | Boolean"
    modifiers: tuple[str, ...] = ()


class SortKey(NamedTuple):
    field: str
    modifiers: tuple[str, ...] = ()


class _Token(NamedTuple):
    text: str
    is_term: bool
    sign: str  # what it may mean as syntax; nothing when it is quoted


_END = _Token("the end of the query", False, "")


def parse(query: str) -> tuple[Clause | Boolean, list[SortKey]]:
    if len(query) > LONGEST_QUERY:
        raise Diagnostic(Fault.TOO_MANY_CHARACTERS_IN_QUERY, LONGEST_QUERY)
    return _Parser(query).whole()


class _Parser:
    def __init__(self, query: str) -> None:
        self.tokens = [_END]
        self.booleans = 0
        for quoted, symbol, word, stray in reversed(_TOKEN.findall(query)):
            if stray:
                raise Diagnostic(Fault.INVALID_OR_UNSUPPORTED_USE_OF_QUOTES, "A quote is not closed")
            self.tokens.append(_Token(symbol or word or quoted, not symbol, symbol or word.lower()))

    @property
    def next(self) -> _Token:
        return self.tokens[-1]

    def take(self, *signs: str) -> str:
        return self.tokens.pop().sign if self.next.sign in signs else ""

    def term(self) -> str:
        if not self.next.is_term:
            raise Diagnostic(Fault.QUERY_SYNTAX_ERROR, f"Expected a term, found {self.next.text}")
        return self.tokens.pop().text

    def whole(self) -> tuple[Clause | Boolean, list[SortKey]]:
        prefixes: dict[str, str] = {}
        keys: list[SortKey] = []
        tree = self.query(prefixes, 0)
        if self.take("sortby"):
            while not keys or self.next.is_term:
                keys.append(SortKey(_resolved(self.term(), prefixes), self.modifiers()))
        if self.next.sign == ")":
            raise Diagnostic(Fault.INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES, "One was never opened")
        if self.next is not _END:
            raise Diagnostic(Fault.QUERY_SYNTAX_ERROR, f"Expected and, or or not, found {self.next.text}")
        return tree, keys

    def query(self, prefixes: dict[str, str], depth: int) -> Clause | Boolean:
        while self.take(">"):
            first = self.term()
            name, uri = (first.lower(), self.term()) if self.take("=") else ("", first)
            if uri not in _PREFIXES:
                raise Diagnostic(Fault.UNSUPPORTED_CONTEXT_SET, uri)
            prefixes[name] = _PREFIXES[uri]
        tree = self.clause(prefixes, depth)
        while operator := self.take(*BOOLEANS):  # all bind alike, from the left
            self.booleans += 1
            if self.booleans > MOST_BOOLEANS:
                raise Diagnostic(Fault.TOO_MANY_BOOLEAN_OPERATORS_IN_QUERY, MOST_BOOLEANS)
            modifiers = self.modifiers()
            tree = Boolean(operator, tree, self.clause(prefixes, depth), modifiers)
        return tree

    def clause(self, prefixes: dict[str, str], depth: int) -> Clause | Boolean:
        if self.take("("):
            if depth == DEEPEST:
                raise Diagnostic(Fault.INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES, f"Deeper than {DEEPEST}")
            tree = self.query(dict(prefixes), depth + 1)
            if not self.take(")"):
                raise Diagnostic(Fault.INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES, "One is not closed")
            return tree
        first = self.term()
        is_named_relation = self.next.is_term and self.next.sign not in {*BOOLEANS, "sortby"}
        if not is_named_relation and self.next.sign not in COMPARISONS:
            return Clause("cql.serverchoice", "=", first)
        relation = self.tokens.pop().text.lower().removeprefix("cql.")
        modifiers = self.modifiers()
        return Clause(_resolved(first, prefixes), relation, self.term(), modifiers)

    def modifiers(self) -> tuple[str, ...]:
        found = []
        while self.take("/"):
            name = self.term().lower()
            comparison = self.take(*COMPARISONS)
            found.append(name + comparison + self.term() if comparison else name)
        return tuple(found)


def _resolved(index: str, prefixes: dict[str, str]) -> str:
    prefix, _dot, name = index.lower().rpartition(".")
    prefix = prefixes.get(prefix, prefix)
    return f"{prefix}.{name}" if prefix else name
