"""Circulation's part of “Add a book”: the accession list, cards and labels."""

from collections.abc import Collection, Mapping
from typing import Any

from django import forms
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.adding.stock import register
from catalog.models import Branch, Item
from circulation.access import staff_actor
from circulation.inventory.lists import accession, next_accession_number
from circulation.models import Accession, Card
from circulation.operations import may
from circulation.stock.sheets import LABEL_SIZES
from core.db.batches import rows_where
from core.db.locks import Lock, lock


class Receiving:
    def branch(self, request: HttpRequest) -> Branch | None:
        if hasattr(request.user, "employee"):
            return staff_actor(request).branch
        return None

    def fields(self, request: HttpRequest) -> dict[str, forms.Field]:
        if not may(request.user, "accession"):
            return {}
        return {
            "way": forms.ChoiceField(label=_("Way of acquisition"), choices=Accession.Way.choices),
            "is_listed": forms.BooleanField(
                label=_("Enter the copies in the accession list"),
                required=False,
                initial=True,
                help_text=_("This is final: such a copy can later be withdrawn, but not deleted or undone."),
            ),
        }

    def cards_among(self, codes: Collection[str]) -> set[str]:
        return {row[0] for row in rows_where(Card.objects.all(), "number", codes, "number")}

    def accession_numbers(self, count: int) -> list[str]:
        lock(Lock.CIRCULATION)
        first = int(next_accession_number())
        return [str(first + step) for step in range(count)]

    def receive(self, request: HttpRequest, items: list[Item], answers: Mapping[str, Any]) -> None:
        if answers.get("is_listed"):
            by = staff_actor(request)
            for item in items:
                accession(item, answers["way"], by=by)

    def labels(self, request: HttpRequest, barcodes: list[str]) -> tuple[str, dict[str, Any]] | None:
        if not (barcodes and may(request.user, "print_labels")):
            return None
        sheet = {"codes": "\n".join(barcodes), "size": next(iter(LABEL_SIZES)), "position": 1}
        return reverse("stock:labels"), sheet


register(Receiving())
