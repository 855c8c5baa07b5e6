"""A record's place in the tree from work to copy."""

from typing import Any

from django.contrib import admin
from django.db.models import Case, When
from django.http import HttpRequest
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from catalog.models import Expression, Item, Manifestation, Work
from entities.admin.base import admin_url
from entities.admin.panels import Level, Line
from entities.forms.pickers import describe

SHOWN = 8
MODELS: list[Any] = [Work, Expression, Manifestation, Item]
ADD_LABELS = [_("Add a work"), _("Add a translation or version"), _("Add an edition"), _("Add a copy"), ""]


def lookup(depth: int, above: int) -> str:
    """From the level at one depth to a higher one, such as `expression__work`."""
    return "__".join(model.KIND for model in reversed(MODELS[above:depth]))


def place(request: HttpRequest, entity: Any) -> list[Level]:
    """Down to the record, each level lists siblings. Further down, it lists all that the record has."""
    path = [entity]
    for model in reversed(MODELS[: MODELS.index(type(entity))]):
        path.insert(0, getattr(path[0], model.KIND))
    levels = []
    only_parent = None
    for depth, model in enumerate(MODELS):
        above = min(depth, len(path)) - 1
        where = {lookup(depth, above): path[above].pk} if depth else {"pk": path[0].pk}
        own = path[depth].pk if depth < len(path) else None
        rows = model.objects.filter(**where)
        # The record's own line is never the one that is cut.
        first = [Case(When(pk=own, then=0), default=1)] if own else []
        shown = list(rows.order_by(*first, "first_year", "sort_key", "pk")[:SHOWN])
        shown.sort(key=lambda row: (row.first_year or 0, bytes(row.sort_key), row.pk))
        total = rows.count() if depth else 1
        sole = own or (shown[0].pk if total == 1 else None)
        lines = [
            Line(
                text,
                admin_url(model, "change", row.pk),
                is_current=row.pk == entity.pk,
                is_above=row.pk == own != entity.pk,
                add_url="" if sole else _add_url(request, depth + 1, row.pk),
            )
            for row, text in zip(shown, describe(shown), strict=True)
        ]
        [(name, value)] = where.items()
        levels.append(
            Level(
                capfirst(model._meta.verbose_name_plural if depth else model._meta.verbose_name),
                lines,
                total,
                list_url=f"{admin_url(model, 'changelist')}?{name}={value}",
                add_url=_add_url(request, depth, only_parent) if only_parent else "",
                add_label=ADD_LABELS[depth],
                add_below_label=ADD_LABELS[depth + 1],
            )
        )
        if not total:
            break
        only_parent = sole
    return levels


def _add_url(request: HttpRequest, depth: int, parent: int) -> str:
    if depth == len(MODELS) or not admin.site.get_model_admin(MODELS[depth]).has_add_permission(request):
        return ""
    return f"{admin_url(MODELS[depth], 'add')}?{MODELS[depth - 1].KIND}={parent}"
