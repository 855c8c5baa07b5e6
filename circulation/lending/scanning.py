"""What a scanned or typed text stands for."""

from collections.abc import Collection
from typing import Any

from django.db.models import Q, QuerySet

from catalog.models import Item
from circulation.models import Card, Reader
from core.db.prepared import prepared
from core.text import CZECH_DIGITS, fold

MOST_WORDS = 8


def as_digits(text: str) -> str:
    return text.translate(CZECH_DIGITS)


def as_new_number(text: str) -> str:
    """With nothing stored to compare it with, a plus among plain characters stays a plus."""
    return text if text.isascii() and text.strip("+") else as_digits(text)


def _readings(text: str) -> list[str]:
    return list(dict.fromkeys([text, as_digits(text), text.upper(), as_digits(text).upper()]))


@prepared
def _cards(numbers: Collection[str]) -> Any:
    return Card.objects.filter(number__among=numbers)


@prepared
def copies_with(barcodes: Collection[str]) -> Any:
    return Item.objects.filter(barcode__among=barcodes).exclude(barcode="").select_related("manifestation")


def find_card(text: str) -> Card | None:
    cards = {card.number: card for card in _cards(_readings(text))}
    return next((cards[reading] for reading in _readings(text) if reading in cards), None)


def find_copy(text: str) -> Item | None:
    copies = {item.barcode: item for item in copies_with(_readings(text))}
    return next((copies[reading] for reading in _readings(text) if reading in copies), None)


def find_readers(text: str) -> QuerySet[Reader]:
    """By the start of an e-mail address, or by the starts of the words of a name in any order."""
    readers = Reader.objects.order_by("sort_key", "pk")
    if "@" in text:
        return readers.filter(email__startswith=text.lower())
    words = fold(text).split()[:MOST_WORDS]
    for word in words:
        readers = readers.filter(Q(key__startswith=word) | Q(key__contains=f" {word}"))
    return readers if words else readers.none()
