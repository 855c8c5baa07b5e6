"""Can I get it? The answer always comes from the database, never from the search index."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Count, Q, QuerySet
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.models import Item, ItemState
from entities.addresses import is_web_address
from entities.models import Link
from entities.text import sort_key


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
    def verdict(self) -> Verdict:
        if self.lendable:
            text = ngettext("%(count)d copy to borrow", "%(count)d copies to borrow", self.lendable)
            return Verdict("available", text % {"count": self.lendable})
        if self.in_house:
            return Verdict("in-house", _("For use in the library only"))
        if self.online:
            return Verdict("online", _("Available online"))
        if self.total:
            return Verdict("out", _("No copy is free right now"))
        return Verdict("none", _("The library has no copy"))


def public_copies(editions: Collection[int]) -> QuerySet[Item]:
    return Item.objects.filter(manifestation__in=editions).exclude(state=ItemState.WITHDRAWN)


def copies_of(editions: Collection[int]) -> dict[int, list[Item]]:
    """The newest issues of a serial come first, and otherwise the copies that can be had."""
    copies = list(public_copies(editions).prefetch_related("branch", "state").order_by("branch_id", "pk"))
    copies.sort(key=lambda copy: (copy.state_id != ItemState.AVAILABLE, not copy.is_lendable))
    copies.sort(key=lambda copy: sort_key(f"{copy.year} {copy.volume} {copy.issue}"), reverse=True)
    found = defaultdict(list)
    for copy in copies:
        found[copy.manifestation_id].append(copy)
    return found


def online_links(ids: Collection[int]) -> dict[int, list[Link]]:
    found = defaultdict(list)
    for link in Link.objects.filter(entity__in=ids, is_resource=True):
        if is_web_address(link.url):
            found[link.entity_id].append(link)
    return found


def stock_of(editions: Collection[int]) -> dict[int, Stock]:
    free = Q(state=ItemState.AVAILABLE)
    rows = (
        public_copies(editions)
        .values_list("manifestation_id")
        .annotate(
            total=Count("pk"),
            lendable=Count("pk", filter=free & Q(is_lendable=True)),
            in_house=Count("pk", filter=free & Q(is_lendable=False)),
        )
    )
    return defaultdict(Stock, {edition: Stock(*counts) for edition, *counts in rows})


def count(copies: Iterable[Item]) -> Stock:
    copies = list(copies)
    free = [copy.is_lendable for copy in copies if copy.state_id == ItemState.AVAILABLE]
    return Stock(len(copies), free.count(True), free.count(False))
