"""Fields that autocomplete. They offer exactly what the form's own field would accept."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.widgets import AutocompleteMixin, RelatedFieldWidgetWrapper, get_select2_language
from django.core.exceptions import ValidationError
from django.db.models import ManyToOneRel, QuerySet, prefetch_related_objects
from django.http import JsonResponse

from core.text import fold
from entities.forms.finding import best_first, entity_matches, names_matching
from entities.models import Entity, Name

PAGE_SIZE = 20


def describe(rows: Sequence[Any]) -> list[str]:
    """Labels that tell rows of one model apart, in a fixed number of queries."""
    if not rows:
        return []
    model = type(rows[0])
    if model is Entity:
        prefetch_related_objects(rows, "languages")
        return [dotted(row, row.get_kind_display(), *row.languages.all()) for row in rows]
    if model is Name:
        prefetch_related_objects(rows, "entity", "type")
        return [dotted(row, row.type, row.entity) for row in rows]
    model_admin: Any = admin.site.get_model_admin(model)
    prefetch_related_objects(rows, *model_admin.described_with)
    return [model_admin.describe(row) for row in rows]


def describe_any(entities: Sequence[Entity]) -> list[str]:
    """Entities of any kinds, each as the pickers of its own kind show it."""
    labels: dict[int, str] = {}
    for kind in {entity.kind for entity in entities}:
        model: Any = Entity._meta.get_field(f"as_{kind}").related_model
        rows = list(model.objects.filter(pk__in=[entity.pk for entity in entities]))
        labels.update(zip((row.pk for row in rows), describe(rows), strict=True))
    return [labels.get(entity.pk, entity.label) for entity in entities]


def dotted(*parts: Any) -> str:
    return " · ".join(str(part) for part in parts if part)


def offer(request: Any, rows: QuerySet[Any]) -> JsonResponse:
    """One page of matches, as Select2 wants it."""
    text = request.GET.get("term", "").replace("\0", "").strip()
    number = request.GET.get("page", "")
    start = (max(int(number), 1) - 1) * PAGE_SIZE if number.isdecimal() and len(number) < 7 else 0
    page = list(_matches(request, rows, text)[start : start + PAGE_SIZE + 1])
    shown = page[:PAGE_SIZE]
    results = [{"id": str(row.pk), "text": label} for row, label in zip(shown, describe(shown), strict=True)]
    return JsonResponse({"results": results, "pagination": {"more": len(page) > PAGE_SIZE}})


def _matches(request: Any, rows: QuerySet[Any], text: str) -> Any:
    if rows.model is Entity:
        return best_first(rows.filter(entity_matches(text)) if text else rows, text)
    if rows.model is Name:
        return (rows & names_matching(text) if text else rows).order_by("key", "pk")
    model_admin = admin.site.get_model_admin(rows.model)
    rows = model_admin.get_search_results(request, rows, text)[0].order_by(*model_admin.get_ordering(request))
    if issubclass(rows.model, Entity):
        return best_first(rows, text)
    return sorted(rows, key=lambda row: not fold(str(row)).startswith(fold(text)))


class Picker(forms.Select):
    """Renders only what is chosen. The admin that shows it fills in where to ask for more."""

    media = AutocompleteMixin.media
    known: Any = None  # the chosen row if the form has it already, which saves a query for each inline

    @property
    def i18n_name(self) -> str | None:
        return get_select2_language()

    def use_required_attribute(self, initial: Any) -> bool:
        return False  # Django would query the choices to decide

    def build_attrs(self, base_attrs: Any, extra_attrs: Any = None) -> dict[str, Any]:
        return super().build_attrs(base_attrs, extra_attrs) | {
            "class": "admin-autocomplete",
            "data-theme": "admin-autocomplete",
            "data-ajax--delay": 200,
            "data-allow-clear": "false" if self.is_required else "true",
            "data-placeholder": "",
            "data-width": "100%",
            "lang": self.i18n_name,
        }

    def optgroups(self, name: str, value: Any, attrs: Any = None) -> list[Any]:
        rows = self._chosen([key for key in value if key])
        options = [] if self.allow_multiple_selected else [self.create_option(name, "", "", False, 0)]
        for row, label in zip(rows, describe(rows), strict=True):
            options.append(self.create_option(name, row.pk, label, True, len(options)))
        return [(None, options, 0)]

    def _chosen(self, keys: list[str]) -> list[Any]:
        if self.known and keys == [str(self.known.pk)]:
            return [self.known]
        choices: Any = self.choices
        try:
            found = {str(row.pk): row for row in choices.queryset.filter(pk__in=keys)}
        except (ValueError, OverflowError, ValidationError):
            return []
        return [found[key] for key in keys if key in found]


class MultiplePicker(Picker, forms.SelectMultiple):
    keeps_order = True
    media = AutocompleteMixin.media


class SeveralField(forms.ModelMultipleChoiceField):
    """Gives the keys of the chosen rows, in the order in which they were chosen."""

    widget = MultiplePicker

    def clean(self, value: Any) -> Any:
        if any(len(str(key)) > 18 and str(key).lstrip("-").isdecimal() for key in value or []):  # overflows
            raise ValidationError(self.error_messages["invalid_list"], code="invalid_list")
        keys = {str(row.pk): row.pk for row in super().clean(value)}
        return [keys[key] for key in dict.fromkeys(value or []) if key in keys]


class WithAddButton(RelatedFieldWidgetWrapper):
    """Django's button for a new row, on a field that is not a foreign key."""

    def __init__(self, widget: Any, model: Any, preset: str = "") -> None:
        relation = ManyToOneRel(model._meta.pk, model, model._meta.pk.name)
        super().__init__(widget, relation, admin.site, can_add_related=True)
        self.preset = preset

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        context = super().get_context(name, value, attrs)
        context["url_params"] += self.preset and f"&{self.preset}"
        return context
