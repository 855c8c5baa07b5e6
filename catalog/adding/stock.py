"""What adding copies asks of circulation, which the catalogue may not import."""

from collections.abc import Collection, Mapping
from typing import Any, Protocol

from django import forms
from django.http import HttpRequest

from catalog.models import Branch, Item


class Stock(Protocol):
    def branch(self, request: HttpRequest) -> Branch | None:
        """Where this person works."""

    def fields(self, request: HttpRequest) -> dict[str, forms.Field]:
        """Further questions about the copies. `receive` gets the answers."""

    def cards_among(self, codes: Collection[str]) -> set[str]:
        """The numbers that readers' cards have, which the desk could not tell from a barcode."""

    def accession_numbers(self, count: int) -> list[str]:
        """They stay free until the transaction ends."""

    def receive(self, request: HttpRequest, items: list[Item], answers: Mapping[str, Any]) -> None:
        """Called in the transaction that made the copies."""

    def labels(self, request: HttpRequest, barcodes: list[str]) -> tuple[str, dict[str, Any]] | None:
        """Where to post what, in order to print the labels."""


_registered: list[Stock] = []


def register(one: Stock) -> None:
    _registered.append(one)


def stock() -> Stock:
    return _registered[-1]
