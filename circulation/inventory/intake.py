"""Circulation's part in the rules for new copies: cards, and the accession list."""

from collections.abc import Collection

from catalog.models import Item
from catalog.services.stock import Receipt
from circulation.inventory.lists import accession, next_accession_number
from circulation.models import Card
from circulation.operations import Actor
from core.db.batches import rows_where
from core.db.locks import Lock, lock


class Intake:
    def cards_among(self, codes: Collection[str]) -> set[str]:
        readings = {reading for code in codes for reading in (code, code.upper())}
        cards = {row[0] for row in rows_where(Card.objects.all(), "number", readings, "number")}
        return {code for code in codes if code in cards or code.upper() in cards}

    def accession_numbers(self, count: int) -> list[str]:
        lock(Lock.CIRCULATION)
        first = int(next_accession_number())
        return [str(first + step) for step in range(count)]

    def enter(self, items: list[Item], receipt: Receipt) -> None:
        for item in items:
            accession(item, receipt.way, by=Actor(receipt.user, receipt.branch or item.branch))
