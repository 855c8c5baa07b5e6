"""Shows what any entity can have: names, dates, identifiers, notes, links and attributes."""

from collections import defaultdict
from typing import Any

from django import template
from django.core.paginator import Page
from django.db.models import TextField, Value

from core.db.batches import union_all
from core.db.prepared import prepared
from entities.models import Entity, EntityDate, Identifier, Link, Name, Note
from entities.models.details import STAFF_NOTES
from entities.values import addresses
from entities.vocabularies.attributes import definitions

register = template.Library()
register.filter("is_web_address", addresses.is_web_address)
register.filter("address", addresses.address_of)
register.filter("as_printed", addresses.as_printed)

NAMES, DATES, NOTES, IDENTIFIERS, LINKS = range(5)


@prepared
def _details(pk: int) -> Any:
    """Five tables in one query: the table's number, the row's id, its type, two texts and a truth."""
    no_text, no_truth = Value("", TextField()), Value(False)
    tables: list[tuple[Any, ...]] = [
        (Name.objects.exclude(type="name.hidden_term"), "type_id", "text", no_text, no_truth),
        (EntityDate.objects.all(), "type_id", "date_text", no_text, no_truth),
        (Note.objects.exclude(type__in=STAFF_NOTES), "type_id", "text", no_text, no_truth),
        (Identifier.objects.all(), "scheme_id", "value", "qualifier", "is_valid"),
        (Link.objects.all(), "availability_id", "url", "text", "is_resource"),
    ]
    parts = (
        rows.filter(entity_id=pk).values_list(Value(number), "id", *columns)
        for number, (rows, *columns) in enumerate(tables)
    )
    return union_all(*parts)


@register.inclusion_tag("entities/details.html")
def details(entity: Entity, shown_name: str = "", shown_note: str = "") -> dict[str, Any]:
    """Rows of a `<dl>`, without the name and the note that the page already shows."""
    shown = {(NAMES, shown_name), (NAMES, entity.label), (NOTES, shown_note)}
    rows = [row for row in sorted(_details(entity.pk)) if (row[0], row[3]) not in shown]
    terms = definitions().terms if rows else {}
    pairs, identifiers, links = [], [], []
    for table, _pk, code, text, addition, truth in rows:
        if table == IDENTIFIERS:
            identifiers.append(Identifier(scheme=terms[code], value=text, qualifier=addition, is_valid=truth))
        elif table == LINKS:
            links.append(Link(url=text, text=addition, is_resource=truth))
        else:
            pairs.append((terms[code].label, text))
    return {"rows": _by_label(pairs), "identifiers": identifiers, "links": links}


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
