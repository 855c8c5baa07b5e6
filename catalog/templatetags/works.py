"""Lets the pages of agents and concepts, which may not import the catalogue, show works."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any, NamedTuple

from django import template
from django.http import HttpRequest
from django.utils.translation import gettext as _

from agents.life import life_moments
from catalog.models import Item
from catalog.pages import bibliography
from catalog.pages.credits import by_role
from catalog.pages.outline import outlines
from core.paging import page_of
from core.text import fold
from entities.models import Entity
from entities.pages import captioned
from entities.values.timeline import timeline, year_in_words
from relations.ontology import ontology
from relations.pages.events import related_events

register = template.Library()
register.filter("by_role", by_role)

PAGE_SIZE = 24
MOST_COLLEAGUES = 12
# Stands among the codes of roles, none of which has a hyphen.
AS_A_SUBJECT = "about-them"


class Shelf(NamedTuple):
    code: str
    heading: str
    works: list[int]


@register.filter
def has_own_description(copy: Item) -> bool:
    """Old systems often describe an issue by repeating its year, volume and number."""
    numbering = fold(f"{copy.year} {copy.volume} {copy.issue}").split()
    return not set(fold(copy.description).split()) <= set(numbering)


@register.simple_tag(takes_context=True)
def works_of_agent(context: template.Context, agent: Entity) -> dict[str, Any]:
    """Works by role and then about the agent, their timeline, and who else had a hand in them."""
    request, book = context["request"], ontology()
    credited = bibliography.credited_works(agent, book)
    about, is_cut = bibliography.works_about([agent.pk], book)
    years = credited.years()
    shelves = [Shelf(role, book.types[role].label, list(works)) for role, works in credited.by_role.items()]
    shelves += [Shelf(AS_A_SUBJECT, _("As a subject"), about)] if about else []

    role = next((shelf for shelf in shelves if shelf.code == request.GET.get("role")), None)
    chosen = [role] if role else shelves
    if span := _asked_years(request):
        within = {work for work, year in years.items() if span[0] <= year <= span[1]}
        chosen = [one._replace(works=[pk for pk in one.works if pk in within]) for one in chosen]
    return _page_of(request, chosen) | {
        "shelves": shelves,
        "role": role,
        "years": "–".join(map(year_in_words, dict.fromkeys(span or ()))),
        "is_credited": bool(credited.by_role),
        "is_cut": is_cut or credited.is_cut,
        "timeline": timeline([*life_moments(agent), *related_events(agent, book)], years),
        "has_dated_works": bool(years),
        "colleagues": captioned(bibliography.colleagues(agent, credited, MOST_COLLEAGUES)),
    }


@register.simple_tag(takes_context=True)
def works_about(context: template.Context, subjects: Collection[int], heading: str) -> dict[str, Any]:
    works, is_cut = bibliography.works_about(subjects, ontology())
    return _page_of(context["request"], [Shelf("", heading, works)]) | {"is_cut": is_cut}


def _page_of(request: HttpRequest, shelves: list[Shelf]) -> dict[str, Any]:
    """All the shelves run under one pager."""
    page = page_of(request, [(shelf.heading, pk) for shelf in shelves for pk in shelf.works], PAGE_SIZE)
    works = {work.record.pk: work for work in outlines([pk for _heading, pk in page])}
    groups = defaultdict(list)
    for heading, pk in page:
        if pk in works:
            groups[heading].append(works[pk])
    return {"groups": list(groups.items()), "page": page}


def _asked_years(request: HttpRequest) -> tuple[int, int] | None:
    try:
        return int(request.GET.get("from", "")), int(request.GET.get("to", ""))
    except ValueError:
        return None
