"""What circulation adds to the catalogue's pages. It works from the copies that the page has already read."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cache
from itertools import product
from typing import Any

from django import template
from django.db.models import Avg, Count, Max, Q

from catalog.models import Item
from catalog.pages.outline import NO_LANGUAGE, Edition, Outline, Version
from circulation import states
from circulation.models import Hold, Loan, Rating, Reader
from circulation.operations import may
from circulation.rules import Rules

register = template.Library()
Place = tuple[Version, Edition, Iterable[Item]]


@dataclass(frozen=True)
class Holdings:
    # Ids of all four levels.
    holdable: set[int]
    due_dates: dict[int, date]
    waiting: int
    ratings: dict[int, dict[str, Any]]
    can_rate: bool


@register.filter
def at(mapping: Any, key: Any) -> Any:
    return mapping.get(key) if mapping else None


@register.simple_tag(takes_context=True)
def work_holdings(context: template.Context, work: Outline) -> Holdings:
    places = [(version, edition, edition.copies) for version in work.versions for edition in version.editions]
    return _holdings(context["user"], work, places, work.versions)


@register.simple_tag(takes_context=True)
def edition_holdings(
    context: template.Context, work: Outline, version: Version, edition: Edition, copies: list[Item]
) -> Holdings:
    return _holdings(context["user"], work, [(version, edition, copies)], [])


def _holdings(user: Any, work: Outline, places: Iterable[Place], rated: list[Version]) -> Holdings:
    reader: Reader | None = getattr(user, "reader", None)
    rules = Rules()
    allows_holds = cache(lambda code: _allows_holds(rules, code))
    # For each record, the languages and types in which it can be held.
    offers: dict[int, set[tuple[str, str]]] = {}
    lent = []
    for version, edition, copies in places:
        code = edition.record.type_id
        languages = [language.code for language in version.languages] or NO_LANGUAGE
        offer = set(product(languages, rules.lineage(code) or [""]))
        for copy in copies:
            if copy.state_id == states.ON_LOAN:
                lent.append(copy.pk)
            if copy.is_lendable and copy.state_id != states.LOST and allows_holds(code):
                for record in (work.record, version.record, edition.record, copy):
                    offers.setdefault(record.pk, set()).update(offer)
    return Holdings(
        set(offers),
        dict(Loan.objects.open().filter(item_id__among=lent).values_list("item_id", "due_on")),
        _waiting(offers),
        _ratings(rated, reader),
        bool(reader and reader.expires_on and may(user, "rate")),
    )


def _allows_holds(rules: Rules, type_code: str | None) -> bool:
    """For some reader at some branch. The form knows who is asking."""
    categories = {rule.category_id for rule in rules.rules} | {None}
    branches = {rule.branch_id for rule in rules.rules} | {None}
    fitting = (rules.rule_for(type_code, *case) for case in product(categories, branches))
    is_offered = rules.offers("check_out", type_code) and rules.offers("place_hold", type_code)
    return is_offered and any(rule.allows_loans and rule.allows_holds for rule in fitting)


def _waiting(offers: dict[int, set[tuple[str, str]]]) -> int:
    holds = Hold.objects.waiting().filter(target_id__among=list(offers))
    return len(
        {
            hold.reader_id
            for hold in holds
            for language, code in offers[hold.target_id]
            if language in (hold.languages or [language]) and code in (hold.types or [code])
        }
    )


def _ratings(versions: list[Version], reader: Reader | None) -> dict[int, dict[str, Any]]:
    figures: dict[str, Any] = {"average": Avg("stars"), "count": Count("pk")}
    if reader:
        figures["own"] = Max("stars", filter=Q(reader=reader))
    rows = Rating.objects.filter(expression__in=[version.record.pk for version in versions])
    return {row["expression"]: dict(row) for row in rows.values("expression").annotate(**figures)}
