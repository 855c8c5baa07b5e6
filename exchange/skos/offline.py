"""Refuses, before a parser sees it, a file that would need something from outside or explode in memory."""

import re
from collections import Counter
from contextlib import suppress
from typing import Any
from xml.parsers import expat

from django.utils.translation import gettext as _

from core.errors import Refused

LONGEST_ENTITY = 10_000
DEEPEST_ENTITY = 20
MOST_GROWTH = 10
_REFERENCE = re.compile(r"&([^\s&;#]+);")


class _PrologRead(Exception):
    pass


def check_json(document: Any, name: str) -> None:
    waiting = [(document, False)]
    while waiting:
        value, is_context = waiting.pop()
        if isinstance(value, dict):
            waiting += [(inner, key in ("@context", "@import")) for key, inner in value.items()]
        elif isinstance(value, list):
            waiting += [(inner, is_context) for inner in value]
        elif is_context and isinstance(value, str):
            message = _(
                "%(file)s takes its JSON-LD context from %(address)s, and an import never fetches anything. "
                "Put the context in the file, or use Turtle or RDF/XML."
            )
            raise Refused("remote_context", message % {"file": name, "address": repr(value[:200])})


class XmlCheck:
    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text, name
        self.allowance = MOST_GROWTH * len(text) + 100_000
        self.entities: dict[str, str] = {}
        self.sizes: dict[str, int] = {}

    def run(self) -> None:
        parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler = lambda root, address, *rest: self._refuse_outside(address)
        parser.EntityDeclHandler = self._entity
        parser.AttlistDeclHandler = self._default
        parser.EndDoctypeDeclHandler = parser.StartElementHandler = self._stop
        with suppress(_PrologRead):
            parser.Parse(self.text, True)
        uses = Counter(_REFERENCE.findall(self.text) if self.entities else [])
        self._limit(sum(self._size(entity) * count for entity, count in uses.items()), self.allowance)

    def _limit(self, amount: int, most: int) -> None:
        if amount > most:
            message = _("The XML entities or default values in %(file)s expand to too much text.")
            raise Refused("entity_expansion", message % {"file": self.name})

    def _refuse_outside(self, address: str | None) -> None:
        if address is not None:
            message = _(
                "%(file)s takes a part of its XML from %(address)s, and an import never fetches anything."
            )
            raise Refused("external_entity", message % {"file": self.name, "address": repr(address[:200])})

    def _entity(
        self, entity: str, is_parameter: bool, value: Any, base: Any, address: Any, *rest: Any
    ) -> None:
        self._refuse_outside(address)
        if not is_parameter:
            self.entities.setdefault(entity, value or "")

    def _size(self, entity: str, depth: int = 0) -> int:
        if entity not in self.sizes:
            self._limit(depth, DEEPEST_ENTITY)
            value = self.entities.get(entity, "")
            self.sizes[entity] = len(value) + sum(
                self._size(one, depth + 1) for one in _REFERENCE.findall(value)
            )
            self._limit(self.sizes[entity], LONGEST_ENTITY)
        return self.sizes[entity]

    def _default(self, element: str, attribute: str, kind: Any, value: str | None, required: Any) -> None:
        """A default value is copied into every such element."""
        self._limit(len(value or "") * self.text.count(f"<{element}"), self.allowance)

    def _stop(self, *arguments: Any) -> None:
        raise _PrologRead
