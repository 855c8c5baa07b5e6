"""What circulation adds to the catalogue's pages. It works from the copies that the page has already read."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cache
from itertools import product
from typing import Any

from django import template
from django.db.models import Count, F, Sum
from django.urls import reverse

from catalog.pages.availability import Tally, public_copies
from catalog.pages.copies import Copy
from catalog.pages.editions import Section
from catalog.pages.outline import Edition, Outline, Version
from circulation.lending import states
from circulation.lending.rules import Rules
from circulation.models import Hold, HoldState, Loan, Rating, Reader
from circulation.operations import may
from core.db.prepared import prepared
from entities.models.vocabulary import NO_LANGUAGE

register = template.Library()
# For each record, the languages and types in which it can be held.
Offers = dict[int, set[tuple[str, str]]]


@dataclass(frozen=True)
class Holdings:
    # Ids of all four levels.
    holdable: set[int]
    due_dates: dict[int, date]
    waiting: int
    ratings: dict[int, dict[str, Any]]
    can_rate: bool

    @property
    def rating(self) -> dict[str, Any]:
        """Of all versions together."""
        count = sum(one["count"] for one in self.ratings.values())
        return _figures(sum(one["total"] for one in self.ratings.values()), count) if count else {}


@register.filter
def at(mapping: Any, key: Any) -> Any:
    return mapping.get(key) if mapping else None


@cache
def _hold_address() -> str:
    return reverse("account:place_hold", args=[0]).removesuffix("0/")


@register.filter
def hold_url(target: int) -> str:
    """reverse() is slow in long lists."""
    return f"{_hold_address()}{target}/"


@register.simple_tag(takes_context=True)
def work_holdings(context: template.Context, work: Outline, sections: list[Section]) -> Holdings:
    places = [(version, edition) for version in work.versions for edition in version.editions]
    copies = [copy for section in sections for edition in section.editions for copy in edition.copies]
    return _holdings(context["user"], _offers(work, places), copies, work.versions)


@register.simple_tag(takes_context=True)
def edition_holdings(
    context: template.Context, work: Outline, version: Version, edition: Edition, copies: Iterable[Copy]
) -> Holdings:
    return _holdings(context["user"], _offers(work, [(version, edition)]), list(copies), [])


def _circulates(copy: Copy | Tally) -> bool:
    return copy.is_lendable and copy.state_id != states.LOST


def _offers(work: Outline, places: list[tuple[Version, Edition]]) -> Offers:
    if not (places := [place for place in places if any(map(_circulates, place[1].tallies))]):
        return {}
    rules = Rules()

    @cache
    def offer(code: str | None, *languages: str) -> set[tuple[str, str]]:
        return set(product(languages or NO_LANGUAGE, rules.lineage(code) or [""]))

    allows_holds = cache(lambda code: _allows_holds(rules, code))
    offers: Offers = defaultdict(set)
    work_id = work.record.pk
    for version, edition in places:
        if allows_holds(code := edition.record.type_id):
            ways = offer(code, *(language.code for language in version.languages))
            for pk in (work_id, version.record.pk, edition.record.pk):
                offers[pk] |= ways
    return offers


@prepared
def _due_dates(copies: list[int]) -> Any:
    return Loan.objects.open().filter(item_id__among=copies).order_by().values_list("item_id", "due_on")


def _holdings(user: Any, offers: Offers, copies: list[Copy], rated: list[Version]) -> Holdings:
    reader: Reader | None = getattr(user, "reader", None)
    return Holdings(
        {*offers, *(copy.pk for copy in copies if _circulates(copy) and copy.manifestation_id in offers)},
        dict(_due_dates(copy.pk for copy in copies if copy.state_id == states.ON_LOAN)),
        _waiting(offers),
        _ratings([version.record.pk for version in rated], reader),
        bool(reader and reader.expires_on and may(user, "rate")),
    )


def _allows_holds(rules: Rules, type_code: str | None) -> bool:
    """For some reader at some branch. The form knows who is asking."""
    categories = {rule.category_id for rule in rules.rules} | {None}
    branches = {rule.branch_id for rule in rules.rules} | {None}
    fitting = (rules.rule_for(type_code, *case) for case in product(categories, branches))
    is_offered = rules.offers("check_out", type_code) and rules.offers("place_hold", type_code)
    return is_offered and any(rule.allows_loans and rule.allows_holds for rule in fitting)


@prepared
def _waiting_holds(ids: list[int]) -> Any:
    """Each with the record that it waits for, which for a copy is its edition."""
    # Asked for one state, SQLite would walk all waiting holds instead of those of these records.
    holds = Hold.objects.exclude(state__in=set(HoldState.values) - {HoldState.WAITING}).order_by()
    copies = public_copies(ids).filter(is_lendable=True).exclude(state=states.LOST)
    on_copies = holds.filter(target__in=copies.values("pk")).values_list(
        "pk", F("target__as_item__manifestation")
    )
    return holds.filter(target_id__among=ids).values_list("pk", "target_id").union(on_copies, all=True)


def _waiting(offers: Offers) -> int:
    if not (targets := dict(_waiting_holds(offers))):
        return 0
    holds = Hold.objects.filter(id__among=targets).values_list("pk", "reader_id", "languages", "types")
    return len(
        {
            reader
            for pk, reader, languages, types in holds
            for language, code in offers[targets[pk]]
            if language in (languages or [language]) and code in (types or [code])
        }
    )


@prepared
def _stars(versions: list[int]) -> Any:
    rows = Rating.objects.filter(expression_id__among=versions).values_list("expression_id")
    return rows.annotate(total=Sum("stars"), count=Count("pk"))


def _figures(total: int, count: int) -> dict[str, Any]:
    return {"total": total, "count": count, "average": total / count}


def _ratings(versions: list[int], reader: Reader | None) -> dict[int, dict[str, Any]]:
    ratings = {version: _figures(total, count) for version, total, count in _stars(versions)}
    if reader and ratings:
        for version, stars in reader.ratings.filter(expression__in=ratings).values_list(
            "expression", "stars"
        ):
            ratings[version]["own"] = stars
    return ratings
