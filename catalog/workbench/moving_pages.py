"""The pages for moving and splitting."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from catalog.services import moving
from catalog.services.merging import Outcome
from catalog.services.stranding import minding_holds
from catalog.workbench.merging_pages import RecordField, announce, card, page_of_record, record_for
from core.errors import Refused
from core.paging import page_of
from entities.admin.pages import admin_page, show
from entities.forms.finding import entity_matches
from entities.forms.pickers import describe, dotted
from entities.models import Kind

PAGE_SIZE = 200


def attempt(request: HttpRequest, entity: Any, change: Callable[[], Outcome]) -> Outcome:
    return minding_holds(entity, change, despite_holds="despite_holds" in request.POST)


@admin_page()
def move(request: HttpRequest, pk: int) -> HttpResponse:
    entity = record_for(request, pk, "add", "change", "delete")
    if entity.kind not in {Kind.MANIFESTATION, Kind.EXPRESSION}:
        raise Http404
    is_edition = entity.kind == Kind.MANIFESTATION
    form = forms.Form(request.POST if request.method == "POST" else None)
    hint = _("It joins the expression with its language and translator, which is made if there is none.")
    form.fields["work"] = RecordField(
        "work", _("To the work"), required=not is_edition, help_text=hint if is_edition else ""
    )
    if is_edition:
        form.fields["expression"] = RecordField("expression", _("Or to the expression"), required=False)
    form.fields["merge_emptied"] = forms.BooleanField(
        label=_("Merge what is left empty into the new place, with its holds, ratings and relations"),
        required=False,
        initial=True,
        label_suffix="",
    )
    refusal = None
    if form.is_valid():
        data = form.cleaned_data
        work, expression = data["work"], data.get("expression")
        try:
            if not (work or expression) or (work and expression and expression.work_id != work.pk):
                raise Refused("no_place", _("Choose either a work or an expression."))
            place = expression or work
            outcome = attempt(
                request, entity, lambda: moving.move(entity, place, merge_emptied=data["merge_emptied"])
            )
        except Refused as error:
            refusal = error
        else:
            announce(
                request,
                _("“%(name)s” was moved to “%(place)s”.") % {"name": entity, "place": place},
                outcome.group,
            )
            return redirect(page_of_record(entity))
    above = [entity.expression.work, entity.expression] if is_edition else [entity.work]
    places = [(one.get_kind_display(), card(one)) for one in above]
    context = {"form": form, "record": card(entity), "places": places, "refusal": refusal}
    return show(request, "admin/merging/move.html", _("Move to another place"), **context)


def _parts(entity: Any, text: str) -> dict[str, Any]:
    """What can be split off, by the name of its field. The last one may be long, and is paged."""
    if entity.kind == Kind.MANIFESTATION:
        copies = entity.items.order_by("sort_key", "pk")
        return {"copies": copies.filter(label__icontains=text) if text else copies}
    if entity.kind in {Kind.WORK, Kind.EXPRESSION}:
        editions = moving.editions_of(entity).order_by("sort_key", "first_year", "pk")
        return {"editions": editions.filter(entity_matches(text)) if text else editions}
    ties = moving.relations_of(entity).select_related("subject", "type", "object")
    if text:
        ties = ties.filter(entity_matches(text, "subject") | entity_matches(text, "object"))
    return {
        "names": moving.spare_names(entity),
        "identifiers": entity.identifiers.select_related("scheme"),
        "relations": ties.order_by("type_id", "object__sort_key", "subject__sort_key", "pk"),
    }


def _labels(name: str, rows: list[Any]) -> list[str]:
    if name == "editions":
        return [
            dotted(text, row.subtitle, row.responsibility)
            for row, text in zip(rows, describe(rows), strict=True)
        ]
    if name == "identifiers":
        return [dotted(row.scheme, row.value) for row in rows]
    return describe(rows) if name == "copies" else [str(row) for row in rows]


def _split(entity: Any, data: dict[str, Any], chosen: dict[str, set[int]]) -> Outcome:
    if "copies" in chosen:
        return moving.split_copies(entity, chosen["copies"], data["label"])
    if "editions" in chosen:
        return moving.split_editions(entity, chosen["editions"], data["label"], data.get("version", ""))
    return moving.split_heading(entity, data["label"], data["dates"], **chosen)


@admin_page()
def split(request: HttpRequest, pk: int) -> HttpResponse:
    entity = record_for(request, pk, "add", "change")
    text = request.GET.get("q", "").replace("\0", "").strip()
    parts = _parts(entity, text)
    form = forms.Form(request.POST if request.method == "POST" else None)
    form.fields["label"] = forms.CharField(
        label=_("Name or title of the new record"),
        help_text=_("Left empty, it is taken from what you choose, or stays the same."),
        required=False,
        max_length=1000,
    )
    if entity.kind == Kind.EXPRESSION:
        form.fields["version"] = forms.CharField(
            label=capfirst(_("version")), required=False, max_length=1000
        )
    elif "relations" in parts:
        form.fields["dates"] = forms.CharField(label=capfirst(_("date")), required=False, max_length=200)
    chosen = {
        name: {int(one) for one in request.POST.getlist(name) if one.isdecimal() and len(one) < 19}
        for name in parts
    }
    refusal = None
    if form.is_valid():
        try:
            outcome = attempt(request, entity, lambda: _split(entity, form.cleaned_data, chosen))
        except Refused as error:
            refusal = error
        else:
            names = {"name": outcome.result, "source": entity}
            announce(request, _("“%(name)s” was split off from “%(source)s”.") % names, outcome.group)
            return redirect(page_of_record(outcome.result))
    longest = list(parts)[-1]
    page = page_of(request, parts[longest], PAGE_SIZE)
    groups = []
    for name, rows in parts.items():
        if shown := list(page if name == longest else rows):
            labels = zip(shown, _labels(name, shown), strict=True)
            boxes = [(row.pk, label, row.pk in chosen[name]) for row, label in labels]
            groups.append((name, rows.model._meta.verbose_name_plural, boxes))
    context = {"form": form, "record": card(entity), "groups": groups, "page": page, "text": text}
    return show(request, "admin/merging/split.html", _("Split a record"), refusal=refusal, **context)
