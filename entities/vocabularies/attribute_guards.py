"""Keeps edits of attributes and value lists from breaking the values that records store."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from django.utils.translation import gettext as _

from core.errors import Refused
from entities.models import Attribute, Entity, Term
from entities.vocabularies.attribute_values import as_list, clean_value
from entities.vocabularies.attributes import definitions, holders
from entities.writing.changes import touch

NAMED = 5  # records in a refusal
SHAPE = ["data_type", "value_list_id", "is_repeatable"]


def _rows_with(code: str) -> Iterator[Any]:
    for model in holders:
        yield from model._base_manager.filter(attributes__has_key=code).order_by("pk").iterator()


def _rows_choosing(term: Term) -> Iterator[Any]:
    for code in Attribute.objects.filter(value_list=term.value_list).values_list("code", flat=True):
        yield from (row for row in _rows_with(code) if term.code in as_list(row.attributes[code]))


def some_users(definition: Attribute | Term) -> list[Any]:
    """A few of the records that have a value of this attribute, or have chosen this term."""
    rows = _rows_choosing(definition) if isinstance(definition, Term) else _rows_with(definition.code)
    return list(islice(rows, NAMED))


def keep_what_is_used(instance: Any, **kwargs: Any) -> None:
    if rows := some_users(instance):
        message = _("“%(name)s” cannot be deleted while records use it, such as: %(records)s.")
        raise Refused("in_use", message % {"name": instance, "records": "; ".join(map(str, rows))})


def convert_values(instance: Attribute, raw: bool, **kwargs: Any) -> None:
    """Stored values take the attribute's new shape: all of them, or the change is refused."""
    before = None if raw else Attribute.objects.filter(pk=instance.pk).first()
    if before is None or all(getattr(before, name) == getattr(instance, name) for name in SHAPE):
        return
    terms = definitions().terms
    converted, broken = [], []
    for row in _rows_with(instance.code):
        try:
            if before.value_list_id and not instance.value_list_id:
                raise Refused("invalid_attribute", _("Its value comes from a list."))
            value = clean_value(instance, row.attributes[instance.code], terms)
        except Refused as error:
            broken.append(f"{row} – {error}")
            if len(broken) == NAMED:
                break
        else:
            converted.append((type(row), row.pk, row.attributes | {instance.code: value}))
    if broken:
        heading = _("The attribute cannot be changed in this way, because stored values would not fit:")
        raise Refused("values_would_break", "\n".join([heading, *broken]))
    for model, key, values in converted:
        model._base_manager.filter(pk=key).update(attributes=values)
    if ids := [key for model, key, _values in converted if model is Entity]:
        touch(ids)
