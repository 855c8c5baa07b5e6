"""Can I get it? The answer always comes from the database, never from the search index."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.db.models import Count, QuerySet
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from catalog.models import Item, ItemState
from core.db.prepared import prepared
from entities.models import Link
from entities.values.addresses import is_web_address

VERDICTS = {
    "in-house": _("For use in the library only"),
    "online": _("Available online"),
    "out": _("No copy is free right now"),
    "none": _("The library has no copy"),
}


class Verdict(NamedTuple):
    code: str
    text: str


@dataclass(frozen=True)
class Stock:
    """`lendable` and `in_house` count only the copies that are on the shelf now."""

    total: int = 0
    lendable: int = 0
    in_house: int = 0
    online: int = 0

    def __add__(self, other: "Stock") -> "Stock":
        return Stock(
            self.total + other.total,
            self.lendable + other.lendable,
            self.in_house + other.in_house,
            self.online + other.online,
        )

    @property
    def rank(self) -> tuple[bool, ...]:
        """Sorts first what is easiest to get."""
        return not self.lendable, not self.in_house, not self.online, not self.total

    @property
    def code(self) -> str:
        ways = zip(("available", "in-house", "online", "out"), self.rank, strict=True)
        return next((code for code, is_closed in ways if not is_closed), "none")

    @property
    def verdict(self) -> Verdict:
        if self.lendable:
            text = ngettext("%(count)d copy to borrow", "%(count)d copies to borrow", self.lendable)
            return Verdict(self.code, text % {"count": self.lendable})
        return Verdict(self.code, str(VERDICTS[self.code]))


class Tally(NamedTuple):
    """Copies of an edition that are alike to a reader."""

    branch_id: int
    state_id: str
    is_lendable: bool
    number: int


def public_copies(editions: Collection[int]) -> QuerySet[Item]:
    return Item.objects.filter(manifestation_id__among=editions).exclude(state=ItemState.WITHDRAWN)


@prepared
def _tallies(editions: list[int]) -> Any:
    alike = public_copies(editions).values_list("manifestation_id", "branch_id", "state_id", "is_lendable")
    return alike.annotate(number=Count("pk"))


@prepared
def _links(ids: list[int]) -> Any:
    return Link.objects.filter(entity_id__among=ids, is_resource=True).values_list("entity_id", "url", "text")


def online_links(ids: Collection[int]) -> dict[int, list[Link]]:
    found = defaultdict(list)
    for pk, url, text in _links(ids):
        if is_web_address(url):
            found[pk].append(Link(url=url, text=text))
    return found


def tallies_of(editions: Collection[int]) -> dict[int, list[Tally]]:
    found = defaultdict(list)
    for row in _tallies(editions):
        found[row[0]].append(Tally._make(row[1:]))
    return found


def count(tallies: Iterable[Tally], online: int = 0) -> Stock:
    total = lendable = in_house = 0
    for _branch, state, is_lendable, number in tallies:
        total += number
        if state == ItemState.AVAILABLE and is_lendable:
            lendable += number
        elif state == ItemState.AVAILABLE:
            in_house += number
    return Stock(total, lendable, in_house, online)


def stock_of(editions: Collection[int]) -> dict[int, Stock]:
    return defaultdict(Stock, {pk: count(tallies) for pk, tallies in tallies_of(editions).items()})
