"""A change form and its inlines as the texts that a browser would post for them."""

import hashlib
import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from django import forms
from django.core.exceptions import ValidationError
from django.utils.text import capfirst
from django.utils.translation import gettext as _


class Witness(forms.HiddenInput):
    """Stands for a stored value that no input shows, so that a change to it is noticed like any other."""


class Control(NamedTuple):
    """One input. Nearly every field has exactly one."""

    name: str  # without the prefix of its row
    bound: forms.BoundField
    widget: Any
    texts: list[str]

    def digest(self, texts: list[str]) -> str:
        """The same for texts that differ only by what a browser does to them. Empty for no value."""
        if isinstance(self.widget, forms.CheckboxInput):
            return "on" if texts and texts[-1].lower() not in {"", "false"} else ""
        line_break = "\n" if isinstance(self.widget, forms.Textarea) else ""
        kept = [re.sub(r"\r\n?|\n", line_break, text).strip() for text in texts if text.strip()]
        if not getattr(self.widget, "keeps_order", False):
            kept.sort()
        return hashlib.sha256(json.dumps(kept).encode()).hexdigest()[:12] if kept else ""

    def in_words(self, texts: list[str]) -> str:
        field = self.bound.field
        if isinstance(self.widget, forms.CheckboxInput):
            return _("yes") if self.digest(texts) else _("no")
        texts = [text for text in texts if text.strip()]
        names = {}
        if isinstance(field, forms.ModelChoiceField):
            rows: Any = field.queryset
            try:
                names = {str(row.pk): str(row) for row in rows.model._base_manager.filter(pk__in=texts)}
            except (ValueError, OverflowError, ValidationError):
                names = {}
            return "; ".join(names.get(text, _("(deleted)")) for text in texts)
        if isinstance(self.widget, forms.widgets.ChoiceWidget):
            names = {str(key): str(label).strip() for key, label in self.widget.choices}
        return "; ".join(names.get(text, text) for text in texts)

    @property
    def label(self) -> str:
        return str(capfirst(self.bound.label))


def _texts(widget: Any, value: Any) -> list[str]:
    if isinstance(widget, forms.CheckboxInput):
        return ["on"] if value else []
    shown = widget.format_value(value)
    return [] if shown is None else [str(one) for one in (shown if isinstance(shown, list) else [shown])]


def controls(form: Any) -> Iterator[Control]:
    """Those that a person fills in, with the values of an unbound form."""
    for bound in form:
        widget = getattr(bound.field.widget, "widget", bound.field.widget)
        is_secret = isinstance(widget, forms.PasswordInput | forms.FileInput)
        is_hidden = widget.is_hidden and not isinstance(widget, Witness)
        if bound.field.disabled or is_hidden or is_secret or bound.name == "DELETE":
            continue
        if isinstance(widget, forms.MultiWidget):
            values = widget.decompress(bound.value()) or []
            parts = zip(vars(widget)["widgets_names"], widget.widgets, values, strict=False)
            for suffix, part, value in parts:
                yield Control(bound.name + suffix, bound, part, _texts(part, value))
        else:
            yield Control(bound.name, bound, widget, _texts(widget, bound.value()))


def row_key(formset: Any, key: Any) -> str:
    return f"{formset.prefix}:{key}"


def digests(form: Any, formsets: Any) -> dict[str, dict[str, str]]:
    """By row and control. The record's own row is the empty key."""
    rows = {row_key(formset, row.instance.pk): row for formset in formsets for row in formset.initial_forms}
    return {
        key: {one.name: digest for one in controls(row) if (digest := one.digest(one.texts))}
        for key, row in ({"": form} | rows).items()
    }
