"""Adding and editing copies. An import writes them in bulk, and asks `barcode_faults` too."""

from collections import Counter
from collections.abc import Collection, Sequence

from django.db import transaction
from django.utils.translation import gettext as _

from catalog.models import Item
from catalog.services.branches import main_branch
from catalog.services.numbers import as_scanned, copies_among, next_barcodes
from catalog.services.stock import Receipt, stock
from core.db.locks import lock_for
from core.errors import Invalid

LONGEST_BARCODE = 100


def barcode_faults(codes: Collection[str]) -> list[Invalid]:
    """Why these cannot be the barcodes of further copies."""
    faults = [
        (
            "max_length",
            _("The barcode %(code)s is too long."),
            [one for one in codes if len(one) > LONGEST_BARCODE],
        ),
        (
            "repeated",
            _("The barcode %(code)s is here twice."),
            [one for one, n in Counter(codes).items() if n > 1],
        ),
        ("unique", _("Another copy has the barcode %(code)s."), copies_among(codes)),
        ("is_a_card", _("%(code)s is the number of a reader's card."), stock().cards_among(codes)),
    ]
    return [
        Invalid("barcode", code, message % {"code": barcode[:LONGEST_BARCODE]})
        for code, message, wrong in faults
        for barcode in sorted(wrong)
    ]


@transaction.atomic
def add_copies(items: Sequence[Item], *, is_numbered: bool = True, receipt: Receipt | None = None) -> None:
    """What each lacks is filled in: the main branch, and if `is_numbered` barcode and accession number."""
    lock_for(Item)
    for item in items:
        item.branch_id = item.branch_id or main_branch().pk
        _check_price(item)
    _read_barcodes(items)
    if is_numbered:
        _number(items)
    for item in items:
        item.save()
    if receipt:
        stock().enter(list(items), receipt)


@transaction.atomic
def edit_copy(item: Item) -> None:
    """Only what has changed is checked. Circulation guards the state and the accession number on any save."""
    lock_for(Item)
    barcode, price = Item.objects.values_list("barcode", "price").get(pk=item.pk)
    if item.price != price:
        _check_price(item)
    if barcode not in {item.barcode, as_scanned(item.barcode.strip())}:
        _read_barcodes([item])
    else:
        item.barcode = barcode
    item.save()


def _check_price(item: Item) -> None:
    if item.price is not None and item.price < 0:
        raise Invalid(
            "price", "min_value", _("Enter a price of zero or more, with at most two decimal places.")
        )


def _read_barcodes(items: Sequence[Item]) -> None:
    for item in items:
        item.barcode = as_scanned(item.barcode.strip())
    for fault in barcode_faults([item.barcode for item in items if item.barcode]):
        raise fault


def _number(items: Sequence[Item]) -> None:
    if bare := [item for item in items if not item.barcode]:
        free = next_barcodes(len(bare), bare[0].branch, besides=[item.barcode for item in items])
        for item, barcode in zip(bare, free, strict=True):
            item.barcode = barcode
    if bare := [item for item in items if not item.accession_number]:
        for item, number in zip(bare, stock().accession_numbers(len(bare)), strict=True):
            item.accession_number = number
