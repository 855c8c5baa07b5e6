"""What the rules for copies ask of circulation, which the catalogue may not import."""

from collections.abc import Callable, Collection
from typing import NamedTuple, Protocol

from django.db.models import Q

from catalog.models import Branch, Item
from users.models import User


class Receipt(NamedTuple):
    """How new copies came to the library, for its accession list."""

    way: str
    user: User | None = None
    branch: Branch | None = None  # where that person works


class Stock(Protocol):
    def cards_among(self, codes: Collection[str]) -> set[str]:
        """Those that the desk could not tell from a reader's card."""

    def accession_numbers(self, count: int) -> list[str]:
        """They stay free until the transaction ends."""

    def enter(self, items: list[Item], receipt: Receipt) -> None:
        """In the accession list. Called in the transaction that made the copies."""


stocks: list[Stock] = []
# Which copies the loan rules let nobody borrow.
never_lent: list[Callable[[], Q]] = []


def stock() -> Stock:
    return stocks[-1]
