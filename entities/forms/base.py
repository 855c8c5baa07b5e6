"""What all of the admin's forms share."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from core import limits
from core.errors import Refused, add_refusal
from entities.forms.pickers import Picker


def picker_of(field: forms.Field) -> Picker | None:
    widget = getattr(field.widget, "widget", field.widget)
    return widget if isinstance(widget, Picker) else None


class BaseForm(forms.ModelForm):
    refusal: Refused | None = None  # why a rule took back the last attempt to save these values

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, field in self.fields.items():
            if picker := picker_of(field):
                picker.known = self.instance._state.fields_cache.get(name)

    def full_clean(self) -> None:
        super().full_clean()
        if self.refusal and self.is_bound:
            add_refusal(self, self.refusal)


class LinesField(forms.CharField):
    """A JSON list of texts, edited as lines."""

    def __init__(self, label: Any) -> None:
        widget = forms.Textarea({"rows": 3})
        super().__init__(
            label=label,
            required=False,
            max_length=limits.TEXT,
            widget=widget,
            help_text=_("One on each line."),
        )

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(map(str, value)) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[str]:
        return [line.strip() for line in super().clean(value).splitlines() if line.strip()]

    def has_changed(self, initial: Any, data: Any) -> bool:
        return (self.prepare_value(initial) or "").splitlines() != (data or "").splitlines()


class RowsFormSet(forms.BaseInlineFormSet):
    def kept_forms(self) -> list[Any]:
        """The rows that there will be after saving."""
        return [form for form in self.forms if form.cleaned_data and not form.cleaned_data.get("DELETE")]


class DistinctRowsFormSet(RowsFormSet):
    """Django finds repeated rows only under a parent that is already saved."""

    def clean(self) -> None:
        if any(self.errors):
            return
        names = [name for name, field in self.form.base_fields.items() if picker_of(field)]
        rows = [tuple(form.cleaned_data[name] for name in names) for form in self.kept_forms()]
        if len(set(rows)) < len(rows):
            raise ValidationError(_("Two rows say the same. Remove one of them."))
