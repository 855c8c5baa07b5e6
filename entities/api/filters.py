from typing import Any

from django import forms
from django.db import models
from django.db.models import QuerySet
from django_filters import rest_framework as filters

from core.db.batches import among
from core.text import match_key
from entities.models import Identifier, Name

LARGEST_ID = 10**18 - 1


class IntegerFilter(filters.NumberFilter):
    field_class = forms.IntegerField

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, min_value=-LARGEST_ID, max_value=LARGEST_ID, **kwargs)


class TruthFilter(filters.TypedChoiceFilter):
    """django-filter's own takes any other word for no filter at all."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(
            *args, choices=[("true", "true"), ("false", "false")], coerce="true".__eq__, **kwargs
        )


class Filters(filters.FilterSet):
    """A foreign key is filtered by its value, so an unknown one gives an empty list and costs no query."""

    @classmethod
    def filter_for_lookup(cls, field: Any, lookup_type: str) -> Any:
        target = field
        while target.is_relation:
            target = target.target_field
        if isinstance(target, models.IntegerField):
            return IntegerFilter, {}
        if isinstance(target, models.BooleanField):
            return TruthFilter, {}
        return (
            (filters.CharFilter, {}) if field.is_relation else super().filter_for_lookup(field, lookup_type)
        )


class Backend(filters.DjangoFilterBackend):
    filterset_base = Filters


class EntityFilters(Filters):
    name = filters.CharFilter(method="named", help_text="A whole name or title, in any case and accents.")
    identifier = filters.CharFilter(method="identified", help_text="As stored; an ISBN has 13 digits.")
    language = filters.CharFilter("language_rows__language")
    entity_class = filters.CharFilter()
    type = filters.CharFilter()
    year_from = IntegerFilter("first_year", "gte")
    year_to = IntegerFilter("first_year", "lte")
    changed_since = filters.IsoDateTimeFilter("updated_at", "gte")

    def named(self, rows: QuerySet[Any], _name: str, text: str) -> QuerySet[Any]:
        return among(rows, "pk", Name.objects.filter(key=match_key(text)).values_list("entity", flat=True))

    def identified(self, rows: QuerySet[Any], _name: str, value: str) -> QuerySet[Any]:
        return among(rows, "pk", Identifier.objects.filter(value=value).values_list("entity", flat=True))
