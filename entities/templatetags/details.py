"""Shows what any entity can have: names, dates, identifiers, notes, links and attributes."""

from collections import defaultdict
from typing import Any

from django import template
from django.core.paginator import Page

from entities import addresses
from entities.attributes import definitions
from entities.models import Entity

register = template.Library()
register.filter("is_web_address", addresses.is_web_address)
register.filter("address", addresses.address_of)
register.filter("as_printed", addresses.as_printed)

# These are about the record, not about its subject.
STAFF_NOTES = ["note.editorial", "note.change"]


@register.inclusion_tag("entities/details.html")
def details(entity: Entity, shown_name: str = "", shown_note: str = "") -> dict[str, Any]:
    """Rows of a `<dl>`, without the name and the note that the page already shows."""
    names = entity.names.select_related("type").exclude(text__in=[shown_name, entity.label])
    names = names.exclude(type="name.hidden_term")
    notes = entity.notes.select_related("type").exclude(type__in=STAFF_NOTES).exclude(text=shown_note)
    pairs = [
        *((name.type.label, name.text) for name in names),
        *((date.type.label, date.date_text) for date in entity.dates.select_related("type")),
        *((note.type.label, note.text) for note in notes),
    ]
    return {
        "rows": _by_label(pairs),
        "identifiers": entity.identifiers.select_related("scheme"),
        "links": entity.links.all(),
    }


@register.inclusion_tag("entities/attributes.html")
def attributes(row: Any) -> dict[str, Any]:
    """Rows of a `<dl>` for the values of an entity, or of anything else that holds attributes."""
    return {"rows": definitions().filled(row) if row.attributes else []}


@register.inclusion_tag("entities/pager.html", takes_context=True)
def pager(context: template.Context, page: Page[Any], anchor: str = "") -> dict[str, Any]:
    numbers = page.paginator.get_elided_page_range(page.number, on_each_side=1, on_ends=1)
    return {"page": page, "numbers": list(numbers), "anchor": anchor, "query": context["request"].GET}


def _by_label(pairs: list[tuple[str, str]]) -> list[tuple[str, list[str]]]:
    rows = defaultdict(list)
    for label, text in dict.fromkeys(pairs):
        rows[label].append(text)
    return list(rows.items())
