"""What a reader asks for. All of it stands in the URL, and what makes no sense there is ignored."""

import re
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode

from django.http import QueryDict
from tantivy import Query

from catalog.finding import offers
from search.indexes.index import ENTITY_FACETS, TEXT_FIELDS
from search.querying.finder import Order
from search.querying.matching import between, having_code, matching, term, unscored

LONGEST_TEXT = 500
MOST_CHOICES = 10
# Parameters that hold words, and the fields in which they are looked for.
SCOPES = {
    "q": TEXT_FIELDS,
    "title": ("titles", "subtitles"),
    "creator": ("creators", "contributors"),
    "topic": ("subjects",),
    "publisher": ("publishers",),
}
NUMBER = "number"
YEARS = ("year_from", "year_to")
SORTS = ("relevance", "newest", "oldest", "title", "rating")
_CODE = r"[a-z][a-z0-9_.]{0,79}"
_ID = r"[1-9][0-9]{0,17}"
_SINGLE_VALUES = {
    "language": _CODE,
    "type": _CODE,
    "branch": _ID,
    "available": "1",
    "year_from": r"-?[0-9]{1,4}",
    "year_to": r"-?[0-9]{1,4}",
    "sort": "|".join(SORTS),
}
PARAMETERS = (*SCOPES, NUMBER, *ENTITY_FACETS, *_SINGLE_VALUES)


@dataclass(frozen=True)
class Criteria:
    pairs: tuple[tuple[str, str], ...] = ()
    # The parameters whose values made no sense.
    ignored: tuple[str, ...] = field(default=(), compare=False)

    @classmethod
    def read(cls, parameters: QueryDict) -> "Criteria":
        pairs, ignored = [], []
        for name in (*SCOPES, NUMBER):
            if text := " ".join(str(parameters.get(name, ""))[:LONGEST_TEXT].replace("\0", " ").split()):
                pairs.append((name, text))
        for name, pattern in (dict.fromkeys(ENTITY_FACETS, _ID) | _SINGLE_VALUES).items():
            values = list(dict.fromkeys(filter(None, map(str.strip, parameters.getlist(name)))))
            sound = [value for value in values if re.fullmatch(pattern, value)]
            sound = sound[-(MOST_CHOICES if name in ENTITY_FACETS else 1) :]
            pairs += [(name, value) for value in sound]
            ignored += [name] if sound != values else []
        return cls(tuple(pairs), tuple(ignored))

    def get(self, name: str) -> str:
        return next((value for key, value in self.pairs if key == name), "")

    def all(self, name: str) -> list[str]:
        return [value for key, value in self.pairs if key == name]

    def without(self, *names: str) -> "Criteria":
        return replace(self, pairs=tuple(pair for pair in self.pairs if pair[0] not in names))

    def dropping(self, name: str, value: str) -> "Criteria":
        return replace(self, pairs=tuple(pair for pair in self.pairs if pair != (name, value)))

    def having(self, name: str, value: str) -> "Criteria":
        kept = self if name in ENTITY_FACETS else self.without(name)
        return replace(self, pairs=(*kept.pairs, (name, value)))

    @property
    def query_string(self) -> str:
        return urlencode(self.pairs)

    @property
    def has_words(self) -> bool:
        return any(name in SCOPES or name == NUMBER for name, _value in self.pairs)

    @property
    def offer(self) -> dict[str, str]:
        return {name: value for name, value in self.pairs if name in offers.DIMENSIONS}

    @property
    def years(self) -> tuple[int | None, int | None]:
        first, last = (int(text) if text else None for text in map(self.get, YEARS))
        return (last, first) if first is not None and last is not None and first > last else (first, last)

    def order(self, language: str) -> Order | None:
        orders = {
            "newest": Order("latest"),
            "oldest": Order("earliest", is_descending=False),
            "title": Order(f"title_{language}", is_descending=False),
            "rating": Order("rating"),
        }
        return orders.get(self.get("sort"), None if self.has_words else Order("id"))

    def queries(self) -> list[Query]:
        """All but the offer."""
        found = [matching(value, SCOPES[name]) for name, value in self.pairs if name in SCOPES]
        filters = [term(name, int(value)) for name, value in self.pairs if name in ENTITY_FACETS]
        if number := self.get(NUMBER):
            filters.append(having_code(number))
        if self.years != (None, None):
            filters.append(between("years", *self.years))
        return [*found, *map(unscored, filters)]

    def offer_queries(self) -> list[Query]:
        return [unscored(term(*offers.token(self.offer)))] if self.offer else []
