"""Lets the pages of agents and concepts, which may not import the catalogue, show works."""

from collections import defaultdict
from typing import Any

from django import template
from django.utils.translation import gettext as _

from catalog.models import Item
from catalog.pages import bibliography, surroundings  # noqa: F401
from catalog.pages.credits import by_role
from catalog.pages.outline import outlines
from entities.models import Entity
from entities.paging import page_of
from entities.text import fold

register = template.Library()
register.filter("by_role", by_role)

PAGE_SIZE = 24


@register.filter
def has_own_description(copy: Item) -> bool:
    """Old systems often describe an issue by repeating its year, volume and number."""
    numbering = fold(f"{copy.year} {copy.volume} {copy.issue}").split()
    return not set(fold(copy.description).split()) <= set(numbering)


@register.inclusion_tag("catalog/parts/work_groups.html", takes_context=True)
def works_of_agent(context: template.Context, agent: Entity) -> dict[str, Any]:
    """Works by role, then works about the agent, under one pager."""
    rows = [(role.label, work) for role, work in bibliography.credited_works(agent)]
    rows += [(_("As a subject"), work) for work in bibliography.works_about(agent)]
    page = page_of(context["request"], rows, PAGE_SIZE)
    works = {work.record.pk: work for work in outlines([pk for _heading, pk in page])}
    groups = defaultdict(list)
    for heading, pk in page:
        if pk in works:
            groups[heading].append(works[pk])
    return {"groups": list(groups.items()), "page": page, "request": context["request"]}


@register.inclusion_tag("catalog/parts/work_groups.html", takes_context=True)
def works_about(context: template.Context, entity: Entity) -> dict[str, Any]:
    page = page_of(context["request"], bibliography.works_about(entity), PAGE_SIZE)
    works = outlines(list(page))
    groups = [(_("In the catalogue"), works)] if works else []
    return {"groups": groups, "page": page, "request": context["request"]}
