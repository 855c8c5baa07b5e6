"""What requests to many resources have in common."""

from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from django_filters import rest_framework as filters
from rest_framework import serializers

from catalog.models import Branch, Item
from circulation.inventory.codes import LONGEST_CODE, find_copy
from circulation.models.money import ZERO
from core.db.keyed import row_of
from core.errors import Refused
from entities.api.filters import LARGEST_ID, Filters, IntegerFilter
from entities.api.problems import Problem
from entities.api.serializers import Key, Strict


def amount(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(max_digits=12, decimal_places=2, min_value=ZERO, **options)


def branch(**options: Any) -> Key:
    return Key(queryset=Branch.objects.all(), **options)


def override() -> serializers.CharField:
    return serializers.CharField(
        required=False, allow_blank=True, max_length=300, help_text="The reason for overriding the obstacles."
    )


class AtDesk(Strict):
    branch = branch(required=False, help_text="Where it happens. By default the employee's usual branch.")


class OfReader(Strict):
    reader = serializers.CharField(required=False, max_length=LONGEST_CODE, help_text="A card number.")
    reader_id = serializers.IntegerField(required=False, min_value=1, max_value=LARGEST_ID)


class OfCopy(AtDesk):
    item = serializers.CharField(required=False, max_length=LONGEST_CODE, help_text="A barcode.")
    item_id = serializers.IntegerField(required=False, min_value=1, max_value=LARGEST_ID)


def copy_in(asked: dict[str, Any]) -> Item:
    """Takes the copy out of the request."""
    code, pk = asked.pop("item", None), asked.pop("item_id", None)
    if (code is None) == (pk is None):
        raise Problem(400, "item_needed", _("Give either “item” (a barcode) or “item_id”."))
    if code:
        try:
            return find_copy(code)
        except Refused as refusal:
            raise Problem(400, "unknown_barcode", str(refusal)) from refusal
    if item := row_of(Item, pk):
        return item
    raise Problem(400, "unknown_item", _("There is no such record."))


class ByReader(Filters):
    reader = filters.CharFilter("reader__cards__number", help_text="A card number.")
    reader_id = IntegerFilter("reader")


class ByCopy(Filters):
    item = filters.CharFilter("item__barcode", help_text="A barcode.")
    item_id = IntegerFilter("item")


def check_form(form: Any) -> None:
    """Holds a request to the checks of a page's form."""
    if not form.is_valid():
        raise ValidationError(form.errors.as_data())
