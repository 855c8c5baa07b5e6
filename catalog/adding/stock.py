"""What the pages that add copies ask of circulation, which the catalogue may not import."""

from collections.abc import Mapping
from typing import Any, Protocol

from django import forms
from django.http import HttpRequest

from catalog.models import Branch
from catalog.services.stock import Receipt


class Stock(Protocol):
    def branch(self, request: HttpRequest) -> Branch | None:
        """Where this person works."""

    def fields(self, request: HttpRequest) -> dict[str, forms.Field]:
        """Further questions about the copies. `receipt` gets the answers."""

    def receipt(self, request: HttpRequest, answers: Mapping[str, Any]) -> Receipt | None:
        """None if the copies are to stay out of the accession list."""

    def labels(self, request: HttpRequest, barcodes: list[str]) -> tuple[str, dict[str, Any]] | None:
        """Where to post what, in order to print the labels."""


_registered: list[Stock] = []


def register(one: Stock) -> None:
    _registered.append(one)


def stock() -> Stock:
    return _registered[-1]
