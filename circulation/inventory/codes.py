"""Which copy a scanner means."""

from collections.abc import Collection

from django.utils.translation import gettext as _

from catalog.models import Item
from circulation.lending.scanning import as_digits, copies_with
from core.errors import Refused

LONGEST_CODE = 100


def readings(code: str) -> list[str]:
    """As it was typed, then as from a Czech keyboard, then in capitals: the order that the desk has."""
    return [code, as_digits(code), code.upper(), as_digits(code).upper()]


def copies_by_code(codes: Collection[str]) -> dict[str, Item]:
    known = {item.barcode: item for item in copies_with({one for code in codes for one in readings(code)})}
    return {code: known[one] for code in codes for one in reversed(readings(code)) if one in known}


def no_such_copy(code: str) -> str:
    return _("No copy has the barcode “%(code)s”.") % {"code": code[:LONGEST_CODE]}


def find_copy(code: str) -> Item:
    """One that has no barcode goes by its accession number."""
    if item := copies_by_code([code]).get(code):
        return item
    numbered = list(Item.objects.filter(barcode="", accession_number=code)[:2])
    if len(numbered) != 1:
        raise Refused("no_such_copy", no_such_copy(code))
    return numbered[0]
