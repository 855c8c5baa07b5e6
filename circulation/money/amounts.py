from decimal import Decimal

from django.utils.formats import number_format
from django.utils.translation import get_language

from circulation.models import Policy

CZECH_SYMBOLS = {"CZK": "Kč", "EUR": "€"}


def in_words(amount: Decimal, currency: str | None = None) -> str:
    """`1 250,50 Kč`. For a list, pass the currency, which otherwise costs a query."""
    currency = currency or Policy.current().currency
    symbol = CZECH_SYMBOLS.get(currency, currency) if (get_language() or "cs").startswith("cs") else currency
    number = number_format(amount, 2 if amount % 1 else 0, force_grouping=True)
    return f"{number}\N{NO-BREAK SPACE}{symbol}"
