"""Accounts. Entries are only ever added; a mistake is put right by another entry."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Sum
from django.utils import timezone
from django.utils.translation import gettext as _

from circulation.models import Account, LedgerEntry, Operation, OperationRecord, Price, Reader
from circulation.models.money import CENT, ZERO
from circulation.money.amounts import in_words
from circulation.operations import Actor, authorise, fresh, given_reason, operation, record
from core.db.keyed import row_of, update_rows
from core.db.prepared import prepared
from core.errors import Refused

Kind = LedgerEntry.Kind
LARGEST_AMOUNT = Decimal(10_000_000)

_newest_prices_first = prepared(lambda: Price.objects.order_by("-valid_from", "-pk"))


class PriceList:
    def __init__(self) -> None:
        self._prices = _newest_prices_first()

    def first_day(self, service: str | None) -> date:
        return min((one.valid_from for one in self._prices if one.service_id == service), default=date.max)

    def price(self, service: str | None, category: str, day: date) -> Decimal:
        """A price for the category beats one for everybody."""
        valid = [price for price in self._prices if price.service_id == service and price.valid_from <= day]
        return next(
            (price.amount for code in (category, None) for price in valid if price.category_id == code), ZERO
        )


def post(account_id: int, cause: OperationRecord, kind: str, amount: Decimal, **more: Any) -> LedgerEntry:
    """Only inside an operation."""
    more = {"service_id": cause.operation_id, "day": timezone.localdate()} | more
    update_rows(Account, [account_id], balance=row_of(Account, account_id).balance + amount)
    return LedgerEntry.objects.create(account_id=account_id, record=cause, kind=kind, amount=amount, **more)


def charge_price(reader: Reader, cause: OperationRecord, service: str, **more: Any) -> LedgerEntry | None:
    """Today's price of the service, if it has one."""
    amount = PriceList().price(service, reader.category_id, timezone.localdate())
    return (
        post(reader.account_id, cause, Kind.CHARGE, -amount, service_id=service, **more) if amount else None
    )


def remainder(entry: LedgerEntry) -> Decimal:
    """What is left of it after waivers and reversals."""
    return entry.amount + (entry.corrections.aggregate(total=Sum("amount"))["total"] or ZERO)


def take_back(entry: LedgerEntry, cause: OperationRecord, note: str = "") -> LedgerEntry | None:
    """Reverse what is left, so that doing it twice credits once."""
    if amount := remainder(entry):
        return _correct(entry, cause, Kind.REVERSAL, -amount, note=note, method=entry.method)
    return None


def _correct(
    entry: LedgerEntry, cause: OperationRecord, kind: str, amount: Decimal, **more: Any
) -> LedgerEntry:
    return post(
        entry.account_id,
        cause,
        kind,
        amount,
        service_id=entry.service_id,
        corrects=entry,
        loan_id=entry.loan_id,
        **more,
    )


def checked(amount: Decimal) -> Decimal:
    if not (amount.is_finite() and ZERO < amount <= LARGEST_AMOUNT and amount == amount.quantize(CENT)):
        raise Refused("bad_amount", _("Enter an amount above zero, with at most two decimal places."))
    return amount


def _checked_method(method: str) -> str:
    if method not in LedgerEntry.Method.values:
        raise Refused("bad_method", _("Choose how the money was paid."))
    return method


def _sent_before(reader: Reader, key: str, kind: str, amount: Decimal | None = None) -> LedgerEntry | None:
    entry = LedgerEntry.objects.filter(account=reader.account_id, key=key).first() if key else None
    if entry and (entry.kind != kind or amount not in (None, entry.amount)):
        raise Refused("key_reused", _("This form was already sent with other values. Load the page again."))
    return entry


@operation
def pay(reader: Reader, amount: Decimal, *, by: Actor, method: str = "cash", key: str = "") -> LedgerEntry:
    """With no debt to pay, the money is a deposit."""
    reader = fresh(reader, "account")
    code = "payment" if reader.account.debt else "deposit"
    authorise(by, code)
    if earlier := _sent_before(reader, key, Kind.PAYMENT, checked(amount)):
        return earlier
    cause = record(code, by, reader=reader)
    return post(reader.account_id, cause, Kind.PAYMENT, amount, method=_checked_method(method), key=key)


@operation
def pay_out(
    reader: Reader, amount: Decimal, *, by: Actor, method: str = "cash", key: str = ""
) -> LedgerEntry:
    authorise(by, "payout")
    reader = fresh(reader, "account")
    if earlier := _sent_before(reader, key, Kind.PAYOUT, -checked(amount)):
        return earlier
    if amount > reader.account.balance:
        credit = in_words(max(ZERO, reader.account.balance))
        raise Refused("no_credit", _("The reader's credit is only %(amount)s.") % {"amount": credit})
    cause = record("payout", by, reader=reader)
    return post(reader.account_id, cause, Kind.PAYOUT, -amount, method=_checked_method(method), key=key)


@operation
def sell(
    reader: Reader,
    service: Operation,
    quantity: int = 1,
    *,
    by: Actor,
    price: Decimal | None = None,
    key: str = "",
) -> LedgerEntry:
    """`price` is for a service that has none in the price list."""
    authorise(by, "charge")
    reader = fresh(reader)
    if earlier := _sent_before(reader, key, Kind.CHARGE):
        return earlier
    if not service.is_sold:
        raise Refused("not_sold", _("This service is not charged by hand."))
    each = PriceList().price(service.code, reader.category_id, timezone.localdate()) or price
    if each is None:
        raise Refused("no_price", _("This service has no price. Enter one."))
    amount = checked(checked(each) * quantity)
    return post(
        reader.account_id,
        record(service.code, by, reader=reader),
        Kind.CHARGE,
        -amount,
        quantity=quantity,
        key=key,
    )


@operation
def waive(
    entry: LedgerEntry, reason: str, *, by: Actor, amount: Decimal | None = None, key: str = ""
) -> LedgerEntry:
    """Forgive a charge, or a part of it."""
    authorise(by, "waive")
    entry, reader = fresh(entry), Reader.objects.filter(account=entry.account_id).first()
    if reader and (earlier := _sent_before(reader, key, Kind.WAIVER)):
        return earlier
    left = -remainder(entry) if entry.kind == Kind.CHARGE and reader else ZERO
    if not left or (amount is not None and checked(amount) > left):
        raise Refused("too_much", _("At most %(amount)s of this can be waived.") % {"amount": in_words(left)})
    cause = record("waive", by, reader=reader, loan_id=entry.loan_id)
    return _correct(entry, cause, Kind.WAIVER, amount or left, note=given_reason(reason), key=key)


@operation
def waive_debt(reader: Reader, amount: Decimal, reason: str, *, by: Actor, key: str = "") -> None:
    """Forgive this much of the debt, from the newest charge back."""
    authorise(by, "waive")
    reader = fresh(reader, "account")
    if _sent_before(reader, key, Kind.WAIVER):
        return
    if checked(amount) > reader.account.debt:
        raise Refused(
            "too_much",
            _("At most %(amount)s of this can be waived.") % {"amount": in_words(reader.account.debt)},
        )
    for entry in reader.account.entries.filter(kind=Kind.CHARGE).order_by("-pk"):
        if amount and (part := min(amount, -remainder(entry))):
            waive(entry, reason, by=by, amount=part, key=key)
            amount, key = amount - part, ""


@operation
def reverse(entry: LedgerEntry, reason: str, *, by: Actor) -> LedgerEntry:
    """Cancel a charge, payment or payout that was entered by mistake."""
    authorise(by, "reverse")
    entry, reader = fresh(entry), Reader.objects.filter(account=entry.account_id).first()
    cause = record("reverse", by, reader=reader, loan_id=entry.loan_id)
    if reader and not entry.corrects_id and (reversal := take_back(entry, cause, given_reason(reason))):
        return reversal
    raise Refused("cannot_reverse", _("This entry is a correction itself, or has been corrected in full."))
