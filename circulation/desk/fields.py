"""The fields of the desk's small forms."""

from typing import Any

from django import forms
from django.utils.translation import gettext as _

from catalog.models import Branch
from circulation.models import LedgerEntry
from core.db.keyed import row_of

LONGEST_NUMBER = 18


class AmountField(forms.DecimalField):
    """Takes `1 250,50`, `1250.50` and `20,-`, whatever the language of the page."""

    def __init__(self, *, required: bool = True) -> None:
        super().__init__(label=_("amount"), required=required, min_value=0, max_digits=12, decimal_places=2)

    def to_python(self, value: Any) -> Any:
        return super().to_python("".join((value or "").split()).removesuffix(",-").replace(",", "."))


class AnyRowField(forms.ModelChoiceField):
    """Any row of the model, by its number."""

    def __init__(self, model: Any, **options: Any) -> None:
        super().__init__(model.objects, **options)
        self.model = model

    def to_python(self, value: Any) -> Any:
        is_number = bool(value) and value.isdecimal() and len(value) <= LONGEST_NUMBER
        return (is_number and row_of(self.model, int(value))) or super().to_python(value)


def day(*, required: bool = False) -> forms.Field:
    return forms.DateField(label=_("date"), required=required)


def reason() -> forms.Field:
    return forms.CharField(label=_("reason"), max_length=300)


def branch() -> forms.Field:
    return forms.ModelChoiceField(Branch.objects.all(), label=_("branch"))


def method() -> forms.Field:
    return forms.ChoiceField(label=_("paid"), choices=LedgerEntry.Method.choices)


def key() -> forms.Field:
    """Made anew for each page, so a form that is sent twice is known by it."""
    return forms.CharField(label=_("form"), max_length=100)
