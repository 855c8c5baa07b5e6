"""Readers and loans that began in another system. Nothing is decided anew, so no limit or price applies."""

from datetime import date, timedelta
from decimal import Decimal

from dateutil.relativedelta import relativedelta
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Item
from circulation import events
from circulation.lending import states
from circulation.lending.demand import copy_of
from circulation.lending.rules import Rules
from circulation.models import Card, Loan, Reader, ReaderCategory, Registration
from circulation.models.policy import MOST_DAYS
from circulation.money.ledger import Kind, checked, post
from circulation.operations import Actor, authorise, fresh, given_reason, operation, record
from circulation.readers import last_day, refuse_a_barcode, save_reader
from core.errors import Refused

CARRY_OVER = "carry_over"


@operation
def carry_over_reader(
    reader: Reader, card_number: str, *, by: Actor, until: date | None, balance: Decimal
) -> Reader:
    """With no last day, the registration starts today. A balance below zero is a debt."""
    authorise(by, CARRY_OVER)
    if Card.objects.filter(number=card_number).exists():
        raise Refused("card_taken", _("Another reader has this card number."))
    refuse_a_barcode(card_number)
    starts_on = today = timezone.localdate()
    if until:
        is_calendar_year = reader.category.period == ReaderCategory.Period.CALENDAR_YEAR
        first = until.replace(month=1, day=1) if is_calendar_year else until + relativedelta(years=-1, days=1)
        starts_on = min(first, today)
    reader.expires_on = until or last_day(reader.category, today)
    save_reader(reader, by=by)
    reader.cards.create(number=card_number)
    Registration.objects.create(
        account_id=reader.account_id,
        category=reader.category,
        branch=reader.branch,
        starts_on=starts_on,
        ends_on=reader.expires_on,
    )
    cause = record(CARRY_OVER, by, reader=reader, branch=reader.branch)
    if balance:
        checked(abs(balance))
        # With no method of payment, a credit is not among the day's takings.
        post(reader.account_id, cause, Kind.PAYMENT if balance > 0 else Kind.CHARGE, balance)
    return reader


@operation
def carry_over_loan(
    item: Item,
    reader: Reader,
    *,
    by: Actor,
    lent_on: date | None,
    due_on: date | None,
    renewals: int = 0,
) -> Loan | None:
    """None if it is here already, even as returned. The loan rule supplies a missing date.

    In the same transaction, give all the reader's new loans to `overdue.charge_carried_over`.
    """
    authorise(by, CARRY_OVER)
    item, reader, today = fresh(item), fresh(reader), timezone.localdate()
    if _is_known(item, reader, lent_on):
        return None
    if item.state_id != states.AVAILABLE:
        message = _("The copy is “%(state)s”, and only an available one can be lent.")
        raise Refused("unavailable", message % {"state": item.state})
    rule = Rules().rule_for(copy_of(item).type, reader.category_id, item.branch_id)
    period = timedelta(rule.loan_days)
    lent_on = lent_on or min(due_on - period if due_on else today, today)
    due_on = due_on or lent_on + period
    if lent_on > today:
        raise Refused("bad_date", _("The date of the loan is in the future."))
    if not lent_on <= due_on <= today + timedelta(MOST_DAYS):
        raise Refused("bad_due_date", _("The due date is before the loan, or more than ten years from now."))
    if item.loans.filter(ended_on__gt=lent_on).exists():
        raise Refused("returned_since", _("The copy has been returned here since the date of this loan."))
    states.move(item, states.ON_LOAN)
    loan = Loan.objects.create(
        item=item,
        reader=reader,
        category_id=reader.category_id,
        branch_id=item.branch_id,
        plan_id=rule.plan_id,
        lent_on=lent_on,
        granted_on=lent_on,
        charged_until=lent_on,
        due_on=due_on,
        renewals=renewals,
    )
    record(CARRY_OVER, by, reader=reader, item=item, loan=loan, branch_id=item.branch_id)
    events.loan_created.publish(loan=loan)
    return loan


@operation
def carry_over_past_loan(
    item: Item,
    reader: Reader,
    *,
    by: Actor,
    lent_on: date | None,
    due_on: date | None,
    returned_on: date,
    renewals: int = 0,
) -> Loan | None:
    """History: it costs nothing, and names only a reader who keeps theirs. None if it is here already."""
    authorise(by, CARRY_OVER)
    item, reader = fresh(item), fresh(reader)
    period = timedelta(Rules().rule_for(copy_of(item).type, reader.category_id, item.branch_id).loan_days)
    lent_on = lent_on or min(due_on - period if due_on else returned_on, returned_on)
    if not lent_on <= returned_on <= timezone.localdate():
        raise Refused("bad_date", _("The date of the return is before the loan, or in the future."))
    is_on_a_later_day = returned_on > lent_on  # else the reader may have taken it again that day
    if is_on_a_later_day and item.loans.open().filter(reader=reader, lent_on=lent_on).exists():
        raise Refused("still_open", _("This loan is still open here. Return the copy at the desk."))
    if item.loans.filter(Q(ended_on=returned_on) | Q(reader=reader, ended_on__isnull=False), lent_on=lent_on):
        return None
    # The record names neither the loan nor the reader, since it would outlast the reader's choice.
    record(CARRY_OVER, by, branch_id=item.branch_id)
    return Loan.objects.create(
        item=item,
        reader=reader if reader.keeps_history else None,
        category_id=reader.category_id,
        branch_id=item.branch_id,
        lent_on=lent_on,
        granted_on=lent_on,
        charged_until=returned_on,
        due_on=max(due_on or lent_on + period, lent_on),
        ended_on=returned_on,
        renewals=renewals,
    )


@operation
def carry_over_block(reader: Reader, reason: str, *, by: Actor, until: date | None = None) -> bool:
    """False if the reader has it already, or if staff here have lifted a block of theirs."""
    authorise(by, CARRY_OVER)
    reason = given_reason(reason)
    if reader.blocks.filter(reason=reason).exists() or reader.records.filter(operation="unblock").exists():
        return False
    record("block", by, reader=reader, note=reason)
    reader.blocks.create(reason=reason, ends_on=until)
    return True


def _is_known(item: Item, reader: Reader, lent_on: date | None) -> bool:
    if reader.loans.open().filter(item=item).exists():
        return True
    earlier = item.loans.filter(records__operation=CARRY_OVER).values_list("reader", "lent_on")
    # An ended loan loses its reader in time.
    return any(who in {reader.pk, None} and lent_on in {day, None} for who, day in earlier)
