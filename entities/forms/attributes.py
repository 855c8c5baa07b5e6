"""Attribute fields for the form of any model that `holds_attributes`."""

import json
import re
from typing import Any, NamedTuple

from django import forms
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from core.errors import Refused
from entities.forms.base import BaseForm
from entities.models import Attribute
from entities.vocabularies.attribute_values import as_list, is_blank
from entities.vocabularies.attributes import Definitions, Places, class_and_type, definitions

PREFIX = "attribute_"
Type = Attribute.DataType


class AttributeField(forms.Field):
    """Only carries texts between the page and the form. The rules are those of every save."""

    def __init__(self, attribute: Attribute, stored: Any, known: Definitions) -> None:
        self.attribute = attribute
        self.separator = "\n\n" if attribute.data_type == Type.LONG_TEXT else "\n"
        values = [] if is_blank(stored) else as_list(stored)
        texts = [json.dumps(one) if isinstance(one, bool) else str(one) for one in values]
        initial: Any = self.separator.join(texts)
        widget: forms.Widget = forms.TextInput({"class": "wide"})
        hint = ""
        if attribute.data_type in {Type.CHOICE, Type.BOOLEAN}:
            choices = self._choices(known)
            choices |= {text: text for text in texts if text not in choices}
            if attribute.is_repeatable:
                widget, initial = forms.SelectMultiple(choices=list(choices.items())), texts
            else:
                widget = forms.Select(choices=[("", "---------"), *choices.items()])
        elif attribute.is_repeatable or attribute.data_type == Type.LONG_TEXT or "\n" in initial:
            widget = forms.Textarea({"rows": 2})
            if attribute.is_repeatable:
                is_long = attribute.data_type == Type.LONG_TEXT
                hint = _("Leave an empty line between values.") if is_long else _("One on each line.")
        super().__init__(
            required=False, label=capfirst(attribute.label), initial=initial, widget=widget, help_text=hint
        )

    def _choices(self, known: Definitions) -> dict[str, str]:
        if self.attribute.data_type == Type.BOOLEAN:
            return {"true": _("yes"), "false": _("no")}
        prefix = f"{self.attribute.value_list_id}."
        terms = (term for term in known.terms.values() if term.code.startswith(prefix))
        return {term.code: "\N{EM SPACE}" * (term.level - 1) + term.label for term in terms}

    def to_python(self, value: Any) -> Any:
        if isinstance(value, list):
            return value
        text = re.sub(r"\r\n?", "\n", value or "").strip()
        return text.split(self.separator) if self.attribute.is_repeatable else text

    def has_changed(self, initial: Any, data: Any) -> bool:
        if isinstance(initial, list):
            return set(initial) != set(data or ())
        return data is not None and self.to_python(initial) != self.to_python(data)


class Row(NamedTuple):
    code: str
    field: forms.BoundField
    applies: bool
    is_shown: bool


class AttributesForm(BaseForm):
    """Has a field for each attribute of any class and type on offer. The page hides those not chosen."""

    class Media:
        js = ["attributes.js"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.limit_choices()
        self.known = definitions()
        self.stored = dict(self.instance.attributes)
        class_code, type_code = class_and_type(self.instance)
        self.places = {
            "entity_class": self._on_offer("entity_class", class_code, self.known.by_class),
            "type": self._on_offer("type", type_code, self.known.by_type),
        }
        offered = [code for owners in self.places.values() for places in owners.values() for code in places]
        self.codes = list(dict.fromkeys([*offered, *self.stored]))
        for code in self.codes:
            self.fields[PREFIX + code] = AttributeField(
                self.known.get(code), self.stored.get(code), self.known
            )

    def limit_choices(self) -> None:
        """The place for a subclass to narrow the classes and types."""

    def _on_offer(self, name: str, current: str | None, places: dict[Any, Places]) -> dict[str, Places]:
        field: Any = self.fields.get(name)
        codes = field.queryset.values_list("pk", flat=True) if field else []
        return {code: places[code] for code in [*codes, current] if code and code in places}

    def _chosen(self) -> tuple[str | None, str | None]:
        class_code, type_code = (
            self[name].value() if name in self.fields else current
            for name, current in zip(self.places, class_and_type(self.instance), strict=True)
        )
        return class_code, type_code

    def clean(self) -> Any:
        cleaned = super().clean()
        values, chosen = dict(self.stored), self._chosen()
        for code in self.codes:
            if (name := PREFIX + code) in self.changed_data:
                try:
                    values[code] = self.known.clean_one(code, self.cleaned_data[name], *chosen)
                except Refused as error:
                    self.add_error(name, error)
        self.instance.attributes = {code: value for code, value in values.items() if value is not None}
        return cleaned

    def attribute_rows(self) -> list[Row]:
        """Those that apply come first. Any other is shown while it has a value."""
        applying = [one.code for one in self.known.of(*self._chosen()) if one.code in self.codes]
        fields = {code: self[PREFIX + code] for code in [*applying, *self.codes]}
        return [
            Row(code, field, code in applying, code in applying or not is_blank(field.value()))
            for code, field in fields.items()
        ]

    def attribute_plan(self) -> str:
        """What the script needs in order to follow a change of class or type."""
        plan = zip(self.places.items(), self._chosen(), strict=True)
        return json.dumps(
            [
                {"id": self.auto_id % self.add_prefix(name), "chosen": chosen, "places": places}  # type: ignore[operator]
                for (name, places), chosen in plan
            ]
        )
