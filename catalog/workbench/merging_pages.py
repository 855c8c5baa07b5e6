"""The merge page, and what the pages for moving, splitting and reviewing share with it."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.services import merging
from catalog.services.merging import MODELS, may_decide
from catalog.workbench.merging_preview import compare, what_moves
from core.errors import Refused
from entities.admin.base import admin_url
from entities.admin.pages import admin_page, show
from entities.forms.pickers import Picker, describe, offer
from entities.models import Entity, KeptApart


def may(request: HttpRequest, kind: str, *actions: str) -> bool:
    return may_decide(request.user, kind, *actions)


def record_for(request: HttpRequest, pk: int, *actions: str) -> Any:
    entity = Entity.objects.filter(pk=pk, kind__in=MODELS).first()
    if entity is None:
        raise Http404
    if not may(request, entity.kind, *actions):
        raise PermissionDenied
    return entity.specific


def page_of_record(entity: Entity) -> str:
    return admin_url(MODELS[entity.kind], "change", entity.pk)


def card(entity: Any) -> dict[str, str]:
    return {"text": describe([entity])[0], "url": page_of_record(entity)}


def announce(request: HttpRequest, text: str, group: str) -> None:
    url = reverse("admin:entities_change_group", args=[group])
    messages.success(
        request, format_html('{} <a href="{}">{}</a>', text, url, _("See the change or revert it"))
    )


class RecordField(forms.ModelChoiceField):
    def __init__(self, kind: str, label: str, **options: Any) -> None:
        widget = Picker({"data-ajax--url": reverse("record_choices", args=[kind])})
        problem = {"invalid_choice": _("That record is not here. It may have been merged; choose another.")}
        super().__init__(
            MODELS[kind].objects.all(), label=label, widget=widget, error_messages=problem, **options
        )

    def to_python(self, value: Any) -> Any:
        try:
            return super().to_python(value)
        except OverflowError:
            raise forms.ValidationError(self.error_messages["invalid_choice"]) from None


@admin_page()
def choices(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in MODELS:
        raise Http404
    if not may(request, kind, "change"):
        raise PermissionDenied
    return offer(request, MODELS[kind].objects.filter(kind=kind))


@admin_page()
def merge(request: HttpRequest, pk: int) -> HttpResponse:
    """The record in the address stays, and the other is merged into it."""
    survivor = record_for(request, pk, "change", "delete")
    is_confirmed = request.method == "POST"
    form = forms.Form(request.POST if is_confirmed else request.GET if "other" in request.GET else None)
    form.fields["other"] = RecordField(survivor.kind, _("The same thing is also entered as"))
    context: dict[str, Any] = {"form": form, "record": card(survivor), "survivor": survivor}
    if form.is_valid():
        duplicate = form.cleaned_data["other"]
        may_join = survivor.kind != "agent" or may(request, "expression", "change", "delete")
        try:
            if is_confirmed:
                with_coinciding = may_join and "coinciding" in request.POST
                outcome = merging.merge_records(duplicate, survivor, with_coinciding=with_coinciding)
                announce(request, merged_message(duplicate, survivor), outcome.group)
                return redirect(page_of_record(survivor))
            outcome = merging.preview(duplicate, survivor)
            context |= {"emptied": outcome.emptied, "coinciding": outcome.coinciding if may_join else []}
        except Refused as refusal:
            context["refusal"] = str(refusal)
        between = merging.relations_between(duplicate.pk, pk).select_related("subject", "type", "object")
        context |= {
            "duplicate": duplicate,
            "one": card(duplicate),
            "other": context["record"],
            "lines": compare(duplicate, survivor),
            "moves": what_moves(duplicate),
            "between": between,
            "were_kept_apart": KeptApart.between(duplicate.pk, pk).exists(),
        }
    return show(request, "admin/merging/merge.html", _("Merge two records"), **context)


def merged_message(duplicate: Entity, survivor: Entity) -> str:
    return _("“%(name)s” was merged into “%(heading)s”.") % {"name": duplicate, "heading": survivor}


@admin.action(description=gettext_lazy("Merge the two selected records"), permissions=["change"])
def merge_selected(model_admin: Any, request: HttpRequest, rows: Any) -> HttpResponse | None:
    ids = list(rows.prefetch_related(None).order_by("pk").values_list("pk", flat=True)[:3])
    if len(ids) != 2:
        messages.warning(request, _("Select exactly two records to merge."))
        return None
    return redirect(f"{reverse('merge', args=[ids[0]])}?other={ids[1]}")


def offer_in_lists() -> None:
    """Agents and concepts are on a lower floor, so their admins cannot name the action themselves."""
    for model in MODELS.values():
        model_admin: Any = admin.site.get_model_admin(model)
        model_admin.actions = [*model_admin.actions, merge_selected]
