"""ISBNs and barcodes: reading what a scanner typed, and continuing the library's series."""

import re
from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from django.db.models.functions import Length
from stdnum import isbn

from catalog.models import Branch, Item
from catalog.services.stock import stock
from core.db.batches import rows_where
from core.text import CZECH_DIGITS
from entities.values.isbns import as_isbn13, in_both_lengths

_CZECH_KEYS = CZECH_DIGITS | str.maketrans("=", "-")  # that keyboard has “=” where the hyphen is
_ISBN = re.compile(r"[0-9]{9}[0-9X]|97[89][0-9]{10}")
_NUMBERED = re.compile(r"(.*?)([0-9]+)([^0-9]*)")
FIRST_BARCODE = 100_001
RECENT = 50


def as_scanned(text: str) -> str:
    """A plus among plain characters stays a plus."""
    return text if text.isascii() and text.strip("+") else text.translate(_CZECH_KEYS)


def isbn_digits(text: str) -> str:
    return re.sub(r"^ISBN(?:-1[03]:)?:?|[\s\-‐‑–]", "", text.strip().translate(_CZECH_KEYS).upper())


def looks_like_isbn(text: str) -> bool:
    return bool(_ISBN.fullmatch(isbn_digits(text)))


def isbn13(text: str) -> str | None:
    return as_isbn13(isbn_digits(text)) if looks_like_isbn(text) else None


def isbn_forms(text: str) -> list[str]:
    """A number that was typed into a record by hand may be stored short, or with its hyphens."""
    if not (long := isbn13(text)):
        return [isbn_digits(text)]
    numbers = in_both_lengths(long)
    return [*numbers, *map(isbn.format, numbers)]


class Series(NamedTuple):
    prefix: str
    width: int
    suffix: str

    def code(self, number: int) -> str:
        return f"{self.prefix}{number:0{self.width}}{self.suffix}"


def _read(barcode: str) -> tuple[Series, int] | None:
    """The publisher's own barcode, scanned for the library's, belongs to no series."""
    parts = _NUMBERED.fullmatch(barcode)
    if not parts or (len(barcode) == 13 and isbn13(barcode)):
        return None
    return Series(parts[1], len(parts[2]), parts[3]), int(parts[2])


def _series_of(branch: Branch | None) -> Series | None:
    """The commonest among the newest copies, so that one odd barcode does not start a series."""
    labelled = Item.objects.exclude(barcode="").order_by("-pk")
    for items in (labelled.filter(branch=branch), labelled):
        read = map(_read, items.values_list("barcode", flat=True)[:RECENT])
        if counts := Counter(one[0] for one in read if one):
            return counts.most_common(1)[0][0]
    return None


def _highest(series: Series) -> int:
    first, last = series.code(0), series.code(10**series.width - 1)
    items = Item.objects.alias(length=Length("barcode")).filter(
        barcode__range=(first, last), length=len(first)
    )
    read = map(_read, items.order_by("-barcode").values_list("barcode", flat=True).iterator(RECENT))
    return next((one[1] for one in read if one and one[0] == series), 0)


def copies_among(codes: Collection[str]) -> set[str]:
    return {row[0] for row in rows_where(Item.objects.all(), "barcode", codes, "barcode")}


def next_barcodes(count: int, branch: Branch | None, besides: Collection[str] = ()) -> list[str]:
    """They stay free only under the catalogue's lock."""
    series = _series_of(branch)
    number = _highest(series) + 1 if series else FIRST_BARCODE
    series = series or Series("", 1, "")
    free: list[str] = []
    while len(free) < count:
        codes = [series.code(number + step) for step in range(count + RECENT)]
        taken = {*besides, *copies_among(codes), *stock().cards_among(codes)}
        free += [code for code in codes if code not in taken]
        number += len(codes)
    return free[:count]
