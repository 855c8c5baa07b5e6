"""A page of an alphabetical list starts at a place in the index, so the last is as cheap as the first."""

from base64 import urlsafe_b64decode, urlsafe_b64encode
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from django.db.models import Q, QuerySet
from django.http import HttpRequest

from core.db.prepared import LARGEST_INTEGER
from core.text import SORT_KEY_LENGTH, sort_key
from entities.models import Entity

PAGE_SIZE = 50
LETTERS = [*"ABCČDEFGH", "Ch", *"IJKLMNOPQRŘSŠTUVWXYZŽ"]

Rows = QuerySet[Any]


class Place(NamedTuple):
    key: bytes = b""
    pk: int = 0

    @classmethod
    def of(cls, entity: Entity) -> Self:
        return cls(bytes(entity.sort_key), entity.pk)

    @classmethod
    def of_beginning(cls, text: str) -> Self:
        """Without the part of the key that breaks ties, so it is before all that begins with the text."""
        return cls(sort_key(text).partition(b"\0")[0])

    @classmethod
    def parse(cls, text: str) -> Self | None:
        key, _dot, pk = text.partition(".")
        try:
            place = cls(urlsafe_b64decode(f"{key}=="), int(pk))
        except ValueError:
            return None
        return place if 0 <= place.pk < LARGEST_INTEGER else None

    def __str__(self) -> str:
        """It holds the key itself, so a link outlives the record that it was made from."""
        return f"{urlsafe_b64encode(self.key).decode().rstrip('=')}.{self.pk}"

    @property
    def onwards(self) -> Q:
        return Q(sort_key__gte=self.key) & ~Q(sort_key=self.key, pk__lt=self.pk)

    @property
    def before(self) -> Q:
        return Q(sort_key__lte=self.key) & ~Q(sort_key=self.key, pk__gte=self.pk)


@dataclass
class Page:
    entities: list[Any]
    beginning: str
    # Each is the place where this page meets its neighbour.
    previous: Place | None
    next: Place | None

    @property
    def is_whole_list(self) -> bool:
        return not (self.previous or self.next or self.beginning)


def page_of(request: HttpRequest, *lists: Rows) -> Page:
    """The lists merged into one. The densest goes first. A place that makes no sense is the start."""
    if end := Place.parse(request.GET.get("before", "")):
        rows = _nearest(lists, end, PAGE_SIZE + 1, backwards=True)
        if len(rows) > PAGE_SIZE:
            return Page(rows[PAGE_SIZE - 1 :: -1], "", Place.of(rows[PAGE_SIZE - 1]), end)
    beginning = " ".join(request.GET.get("from", "")[:SORT_KEY_LENGTH].replace("\0", " ").split())
    start = Place.parse(request.GET.get("at", "")) or Place.of_beginning(beginning)
    rows = _nearest(lists, start, PAGE_SIZE + 1)
    has_previous = start != Place() and _nearest(lists, start, 1, backwards=True)
    following = Place.of(rows.pop()) if len(rows) > PAGE_SIZE else None
    return Page(rows, beginning, start if has_previous else None, following)


def _nearest(lists: Sequence[Rows], place: Place, limit: int, *, backwards: bool = False) -> list[Entity]:
    order = ["-sort_key", "-pk"] if backwards else ["sort_key", "pk"]
    found: list[Entity] = []
    for rows in lists:
        rows = rows.filter(place.before if backwards else place.onwards)
        if len(found) == limit:
            # A sparse list would be read to its end in search of rows that could not make the page.
            farthest = Place.of(found[-1])
            rows = rows.filter(farthest.onwards if backwards else farthest.before)
        found = sorted([*found, *rows.order_by(*order)[:limit]], key=Place.of, reverse=backwards)[:limit]
    return found
