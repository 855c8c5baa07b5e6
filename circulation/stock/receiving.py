"""Circulation's part of the pages that add copies: the accession list, and labels."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.models import Branch, Item
from catalog.services.stock import Receipt
from circulation.access import staff_actor
from circulation.inventory.intake import Intake
from circulation.models import Accession
from circulation.operations import may
from circulation.stock.sheets import LABEL_SIZES


class Receiving(Intake):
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

    def receipt(self, request: HttpRequest, answers: Mapping[str, Any]) -> Receipt | None:
        if not answers.get("is_listed"):
            return None
        by = staff_actor(request)
        return Receipt(answers["way"], by.user, by.branch)

    def receive(self, request: HttpRequest, items: list[Item], answers: Mapping[str, Any]) -> None:
        """For copies that are stored already. `add_copies` takes the receipt itself."""
        if receipt := self.receipt(request, answers):
            self.enter(items, receipt)

    def labels(self, request: HttpRequest, barcodes: list[str]) -> tuple[str, dict[str, Any]] | None:
        if not (barcodes and may(request.user, "print_labels")):
            return None
        sheet = {"codes": "\n".join(barcodes), "size": next(iter(LABEL_SIZES)), "position": 1}
        return reverse("stock:labels"), sheet
