"""The lists beside an entity's form: what is below it, and what it is related to."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from django.contrib import admin
from django.http import HttpRequest
from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from entities.admin.base import admin_url
from entities.admin.pickers import describe
from entities.models import Entity

SHOWN = 30


class Line(NamedTuple):
    text: str
    url: str
    phrase: str = ""
    edit_url: str = ""


@dataclass
class Panel:
    title: str
    lines: list[Line]
    total: int
    list_url: str
    add_url: str


def entity_url(entity: Entity) -> str:
    model = Entity._meta.get_field(f"as_{entity.kind}").related_model
    return admin_url(model, "change", entity.pk)


def children_panel(request: HttpRequest, children: Any) -> Panel:
    rows = list(children.order_by("first_year", "sort_key", "pk")[:SHOWN])
    lines = [Line(text, entity_url(row)) for row, text in zip(rows, describe(rows), strict=True)]
    return _panel(request, capfirst(children.model._meta.verbose_name_plural), children, lines)


def relation_panels(request: HttpRequest, entity: Any) -> list[Panel]:
    return [
        _panel(
            request, _("Relations from here"), entity.outgoing, _relation_lines(entity.outgoing, "object")
        ),
        _panel(request, _("Relations to here"), entity.incoming, _relation_lines(entity.incoming, "subject")),
    ]


def _relation_lines(relations: Any, far_end: str) -> list[Line]:
    order = ["type__tree_id", "type__lft", "position", f"{far_end}__sort_key"]
    lines = []
    for relation in relations.select_related("type", far_end).order_by(*order)[:SHOWN]:
        other, kind = getattr(relation, far_end), relation.type
        phrase = kind.forward if far_end == "object" else kind.inverse or f"← {kind.forward}"
        edit_url = reverse("admin:relations_relation_change", args=[relation.pk])
        lines.append(Line(str(other), entity_url(other), phrase, edit_url))
    return lines


def _panel(request: HttpRequest, title: str, rows: Any, lines: list[Line]) -> Panel:
    query = f"?{rows.field.name}={rows.instance.pk}"
    may_add = admin.site.get_model_admin(rows.model).has_add_permission(request)
    return Panel(
        title,
        lines,
        total=rows.count(),
        list_url=admin_url(rows.model, "changelist") + query,
        add_url=admin_url(rows.model, "add") + query if may_add else "",
    )
