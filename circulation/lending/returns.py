"""A copy comes back, is used in the house, is sent away, or drops out of circulation."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from decimal import Decimal

from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Branch, Item, ItemState
from circulation import events
from circulation.lending import states
from circulation.lending.routing import Outcome, end_transfer, hold_served_by, put_back_in_queue, route
from circulation.lending.rules import Rules
from circulation.models import LedgerEntry, Loan, OperationRecord, Policy
from circulation.money.ledger import Kind, PriceList, charge_price, checked, post, take_back
from circulation.money.overdue import charge_lateness, reverse_fees_after
from circulation.operations import Actor, authorise, fresh, operation, record
from circulation.wording import out_of_circulation
from core.db.keyed import first, update_rows
from core.db.prepared import prepared
from core.errors import Refused
from entities.writing.changes import touch

# Scanning a copy shows that it is here. Other unavailable states were set on purpose, and stay.
ENDED_BY_A_SCAN = {states.AVAILABLE, states.LOST, states.MISSING, *states.IN_CIRCULATION}

_open_loans = prepared(lambda item: Loan.objects.open().filter(item=item).select_related("reader"))
_last_entry = prepared(lambda: LedgerEntry.objects.order_by("-pk").values_list("pk", flat=True)[:1])
_entries_after = prepared(lambda pk: LedgerEntry.objects.filter(pk__gt=pk).select_related("service"))


def open_loan_of(item: Item) -> Loan | None:
    return first(_open_loans(item))


@contextmanager
def _new_entries() -> Iterator[list[LedgerEntry]]:
    entries: list[LedgerEntry] = []
    last = first(_last_entry()) or 0
    yield entries
    entries += _entries_after(last)


def _end(loan: Loan, day: date, cause: OperationRecord, *, is_lost: bool = False) -> None:
    assert loan.reader
    loan.ended_on, loan.is_lost = day, is_lost
    update_rows(Loan, [loan.pk], ended_on=day, is_lost=is_lost)
    if day < timezone.localdate():
        reverse_fees_after(loan, day, cause)
    charge_lateness(loan.reader, timezone.localdate(), ended=loan)
    events.loan_ended.publish(loan=loan)


@operation
def check_in(item: Item, *, by: Actor, on: date | None = None) -> Outcome:
    """Also receives a transfer, catches a copy for a hold, and finds a lost one. `on` back-dates a return."""
    authorise(by, "check_in")
    item, today = fresh(item, "branch"), timezone.localdate()
    if item.state_id not in ENDED_BY_A_SCAN:
        raise Refused("unavailable", out_of_circulation(item))
    loan = open_loan_of(item)
    if loan and on and not loan.lent_on <= on <= today:
        raise Refused("bad_return_date", _("A return cannot be dated before the loan or after today."))
    cause = record("check_in", by, item=item, loan=loan, reader=loan and loan.reader)
    with _new_entries() as entries:
        if loan:
            _end(loan, on or today, cause)
        elif item.state_id == states.LOST:
            _refund_loss(item, cause)
    outcome = route(item, by.branch or item.branch, by)
    outcome.loan, outcome.entries = loan, entries
    return outcome


def _refund_loss(item: Item, cause: OperationRecord) -> None:
    policy, loan = Policy.current(), item.loans.order_by("pk").last()
    if (
        loan
        and loan.is_lost
        and loan.ended_on
        and timezone.localdate() <= loan.ended_on + timedelta(policy.refund_days)
    ):
        cause.loan, cause.reader_id = loan, loan.reader_id
        cause.save()
        services = ["replacement", "loss_fee"] if policy.refunds_loss_fee else ["replacement"]
        for entry in loan.entries.filter(kind=Kind.CHARGE, service__in=services):
            take_back(entry, cause)


@operation
def use_in_house(item: Item, *, by: Actor) -> None:
    authorise(by, "in_house_use")
    item = fresh(item, "manifestation")
    if item.state_id in {states.ON_LOAN, states.LOST, states.WITHDRAWN}:
        raise Refused("unavailable", out_of_circulation(item))
    if not Rules().offers("in_house_use", item.manifestation.type_id):
        raise Refused("not_offered", _("This type of document is not offered for use in the library."))
    record("in_house_use", by, item=item, branch=by.branch or item.branch)


@operation
def transfer(item: Item, destination: Branch, *, by: Actor) -> Outcome:
    """Give a free copy a new home branch, and send it there."""
    authorise(by, "transfer")
    item = fresh(item, "branch", "manifestation")
    here = by.branch or item.branch
    if item.state_id != states.AVAILABLE:
        raise Refused("unavailable", _("Only a free copy can be moved to another branch."))
    if destination == item.branch:
        raise Refused("same_branch", _("The copy already belongs to this branch."))
    if not Rules().offers("transfer", item.manifestation.type_id):
        raise Refused("not_offered", _("This type of document is not moved between branches."))
    Item.objects.filter(pk=item.pk).update(branch=destination)
    item.branch = destination
    touch([item.pk])
    outcome = route(item, here, by)
    if outcome.destination is None:
        record("transfer", by, item=item)
    return outcome


def _take_out(item: Item, state: str) -> None:
    """A reader who was to get the copy waits for another."""
    if hold := hold_served_by(item):
        put_back_in_queue(hold)
    end_transfer(item)
    states.move(item, state)


@operation
def declare_lost(item: Item, *, by: Actor, price: Decimal | None = None) -> Outcome:
    """A reader who has it pays its price and the fee for a loss."""
    authorise(by, "declare_lost")
    item, today = fresh(item), timezone.localdate()
    if item.state_id == states.LOST:
        raise Refused("already_lost", _("This copy is already recorded as lost."))
    loan = open_loan_of(item)
    cause = record("declare_lost", by, item=item, loan=loan, reader=loan and loan.reader)
    with _new_entries() as entries:
        if loan and (reader := loan.reader):
            _end(loan, today, cause, is_lost=True)
            usual = item.price or PriceList().price("replacement", reader.category_id, today)
            if amount := usual if price is None else price:
                post(
                    reader.account_id,
                    cause,
                    Kind.CHARGE,
                    -checked(amount),
                    service_id="replacement",
                    loan=loan,
                )
            charge_price(reader, cause, "loss_fee", loan=loan)
    _take_out(item, states.LOST)
    return Outcome(item, loan=loan, entries=entries)


@operation
def report_damage(item: Item, *, by: Actor, charge: Decimal | None = None) -> Outcome:
    """Ends its loan. The reader who has it, or returned it today, pays `charge` or else the listed price."""
    authorise(by, "report_damage")
    item, today = fresh(item), timezone.localdate()
    if item.state_id == states.DAMAGED:
        raise Refused("already_damaged", _("This copy is already recorded as damaged."))
    open_loan = open_loan_of(item)
    loan = (
        open_loan
        or item.loans.filter(ended_on=today, is_lost=False).exclude(reader=None).order_by("pk").last()
    )
    if charge and not loan:
        raise Refused(
            "nobody_to_charge", _("Nobody has this copy or returned it today, so nobody can be charged.")
        )
    cause = record("report_damage", by, item=item, loan=loan, reader=loan and loan.reader)
    with _new_entries() as entries:
        if open_loan:
            _end(open_loan, today, cause)
        if loan and loan.reader and charge:
            post(
                loan.reader.account_id,
                cause,
                Kind.CHARGE,
                -checked(charge),
                service_id="damage_fee",
                loan=loan,
            )
        elif loan and loan.reader and charge is None:
            charge_price(loan.reader, cause, "damage_fee", loan=loan)
    _take_out(item, states.DAMAGED)
    return Outcome(item, loan=open_loan, entries=entries)


@operation
def change_state(item: Item, state: ItemState, *, by: Actor) -> Outcome:
    """Take a copy out of circulation, or with the state `available` put it back."""
    authorise(by, "change_state")
    item = fresh(item, "branch")
    if item.state_id == states.ON_LOAN:
        raise Refused("already_lent", _("This copy is on loan. Return it first."))
    if state.code in {*states.IN_CIRCULATION, states.LOST, states.WITHDRAWN}:
        raise Refused("wrong_state", _("This state is set by an operation of its own."))
    cause = record("change_state", by, item=item, note=state.label_cs)
    if item.state_id == states.LOST:
        _refund_loss(item, cause)
    if state.code == states.AVAILABLE:
        return route(item, by.branch or item.branch, by)
    _take_out(item, state.code)
    return Outcome(item)
