"""QR payments, in the Short Payment Descriptor format that Czech banks read."""

from decimal import Decimal

import segno
from stdnum import iban

from circulation.models import Account, Policy, Reader


def payment_text(account: str, amount: Decimal, currency: str, symbol: str) -> str:
    return f"SPD*1.0*ACC:{iban.compact(account)}*AM:{amount:.2f}*CC:{currency}*X-VS:{symbol}"


def variable_symbol(reader: Reader) -> str:
    """The card's number if a bank will take it, so that the desk can scan it off a statement."""
    number = reader.card_number
    return number if number.isascii() and number.isdigit() and len(number) <= 10 else str(reader.account_id)


def qr_code(reader: Reader) -> str | None:
    """An image address for paying the debt. None with no debt, or no bank account in the settings."""
    policy, debt = Policy.current(), Account.objects.get(pk=reader.account_id).debt
    if not (policy.iban and debt):
        return None
    text = payment_text(policy.iban, debt, policy.currency, variable_symbol(reader))
    return segno.make_qr(text, error="m").svg_data_uri(scale=4, light="#fff")
