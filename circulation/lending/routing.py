"""Where a copy in a librarian's hand goes next: to a reader's hold, to a branch or to its shelf."""

from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any

from django.utils import timezone

from catalog.models import Branch, Item
from circulation import events, notices
from circulation.lending import states
from circulation.lending.demand import copy_of, first_in_queue
from circulation.lending.opening import Calendar
from circulation.lending.rules import Rules
from circulation.models import Hold, HoldState, LedgerEntry, Loan, Transfer
from circulation.models.lending import WITH_A_COPY
from circulation.operations import SYSTEM, Actor, record
from core.db.keyed import first, insert_row, row_of, update_rows
from core.db.prepared import prepared


@dataclass
class Outcome:
    """With a hold and no destination, the copy is set aside here. With neither, it goes to its shelf."""

    item: Item
    hold: Hold | None = None
    destination: Branch | None = None
    loan: Loan | None = None  # the one that has just ended
    entries: list[LedgerEntry] = field(default_factory=list)  # charged or credited on the way


@prepared
def _holds_served(item: Item) -> Any:
    return Hold.objects.filter(item=item, state__in=WITH_A_COPY).values_list("pk", flat=True)


def hold_served_by(item: Item) -> Hold | None:
    return row_of(Hold, first(_holds_served(item)), "reader", "branch")


@prepared
def _journeys(item: Item) -> Any:
    return Transfer.objects.filter(item=item, ended_at=None).values_list("pk", flat=True)


def end_transfer(item: Item) -> None:
    if item.state_id == states.IN_TRANSIT:
        update_rows(Transfer, _journeys(item), ended_at=timezone.now())


def put_back_in_queue(hold: Hold) -> None:
    """It keeps its place and its own last day."""
    hold.state, hold.item, hold.pick_up_by = HoldState.WAITING, None, None
    hold.save()


def route(item: Item, here: Branch, by: Actor, *, passing: Hold | None = None) -> Outcome:
    """`passing` is a hold that has just given this copy up."""
    end_transfer(item)
    rules, copy = Rules(), copy_of(item)
    hold = hold_served_by(item) or first_in_queue(copy, rules, passing=passing)
    destination = hold.branch if hold else item.branch
    if hold and destination == here:
        _set_aside(
            item,
            hold,
            rules.rule_for(copy.type, hold.reader.category_id if hold.reader else None, here.pk).pickup_days,
            by,
        )
        return Outcome(item, hold)
    if destination == here:
        states.move(item, states.AVAILABLE)
        return Outcome(item)
    if hold:
        hold.state, hold.item, hold.pick_up_by = HoldState.IN_TRANSIT, item, None
        hold.save()
    states.move(item, states.IN_TRANSIT)
    insert_row(Transfer(item=item, origin=here, destination=destination))
    record("transfer", by, item=item, hold=hold, reader=hold and hold.reader, branch=here)
    return Outcome(item, hold, destination)


def _set_aside(item: Item, hold: Hold, days: int, by: Actor) -> None:
    states.move(item, states.ON_HOLD_SHELF)
    if hold.state == HoldState.READY or hold.reader is None:
        return  # scanned again
    hold.state, hold.item = HoldState.READY, item
    hold.pick_up_by = Calendar(hold.branch_id).first_open_day(timezone.localdate() + timedelta(days))
    hold.save()
    cause = record("set_aside", by, item=item, hold=hold, reader=hold.reader, branch=hold.branch)
    notices.notify(hold.reader, "hold_ready", f"hold {hold.pk} {cause.pk}", hold=hold, day=hold.pick_up_by)
    events.hold_ready.publish(hold=hold)


def release_copy(hold: Hold, item: Item | None, was_ready_at: Branch | None, by: Actor) -> Outcome | None:
    """The hold no longer wants its copy. One on the road is dealt with when it arrives."""
    by = SYSTEM if by.reader else by  # one reader does nothing for the next
    return route(item, was_ready_at, by, passing=hold) if item and was_ready_at else None
