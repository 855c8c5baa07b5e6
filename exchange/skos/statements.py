"""The triples of a file, by subject. rdflib's own store would take longer than its parsers do."""

import unicodedata
from collections import defaultdict
from typing import Any, NamedTuple

from rdflib import BNode, Graph, Literal

from core.text import UNSTORABLE

BLANK = "_:"


class Text(NamedTuple):
    text: str
    tag: str = ""


Value = str | Text  # a plain string is a URI or a blank node
Properties = dict[str, list[Value]]


def storable(text: str) -> str:
    return UNSTORABLE.sub("\ufffd", text)


def _node(term: Any) -> str:
    return BLANK + str(term) if type(term) is BNode else storable(str(term))


class Statements(Graph):
    """What the parsers write to. Named graphs fall together."""

    def __init__(self) -> None:
        super().__init__(bind_namespaces="none")
        self.about: dict[str, Properties] = defaultdict(lambda: defaultdict(list))

    def add(self, triple: Any) -> "Statements":
        subject, predicate, term = triple
        value: Value
        if type(term) is Literal:
            text = unicodedata.normalize("NFC", storable(str(term))).strip()
            value = Text(text, (term.language or "").lower())
        else:
            value = _node(term)
        self.about[_node(subject)][str(predicate)].append(value)
        return self

    def bind(self, *args: Any, **kwargs: Any) -> None:
        """Prefixes are of no use once the file is read."""
