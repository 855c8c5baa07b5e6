"""Placing, changing and ending holds."""

from collections.abc import Collection, Iterator
from datetime import date, timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Branch
from circulation import events
from circulation.lending.demand import copies_under, serves
from circulation.lending.routing import Outcome, put_back_in_queue, release_copy, route
from circulation.lending.rules import Rules
from circulation.lending.standing import obstacles_of
from circulation.models import Hold, HoldState, Policy, Reader
from circulation.models.lending import OPEN
from circulation.money.ledger import charge_price
from circulation.operations import Actor, Obstacle, authorise, fresh, operation, overcome, record
from core.errors import Refused
from entities.models import Entity


@operation
def place_hold(
    reader: Reader,
    target: Entity,
    *,
    by: Actor,
    branch: Branch | None = None,
    languages: Collection[str] = (),
    types: Collection[str] = (),
    needed_until: date | None = None,
    override: str | None = None,
) -> Hold:
    """Hold any copy under the target that is in one of the languages and of one of the types."""
    reader = fresh(reader, "category")
    authorise(by, "place_hold", reader)
    hold = Hold(
        reader=reader,
        target_id=fresh(target).pk,
        branch=branch or reader.branch,
        languages=sorted(languages),
        types=sorted(types),
        needed_until=_not_past(needed_until or timezone.localdate() + timedelta(Policy.current().hold_days)),
    )
    overridden = overcome([*obstacles_of(reader), *_obstacles_to_hold(hold, reader)], by, override)
    hold.save()
    charge_price(reader, record("place_hold", by, reader=reader, hold=hold, **overridden), "place_hold")
    events.hold_created.publish(hold=hold)
    return hold


def _obstacles_to_hold(hold: Hold, reader: Reader) -> Iterator[Obstacle]:
    rules = Rules()
    copies = [copy.id for copy in copies_under([hold.target_id]) if serves(copy, hold, rules)]
    if not copies:
        yield Obstacle("no_copy", _("The library has no such copy that could be reserved."), False)
    if reader.holds.open().filter(target=hold.target_id).exists():
        yield Obstacle("already_held", _("This is already reserved on this card."), False)
    if reader.loans.open().filter(item__in=copies).exists():
        yield Obstacle("already_borrowed", _("This is already on loan on this card."))
    limit = reader.category.most_holds
    if limit is not None and reader.holds.open().count() >= limit:
        yield Obstacle("hold_limit", _("The limit of holds (%(limit)d) has been reached.") % {"limit": limit})


def _not_past(day: date) -> date:
    if day < timezone.localdate():
        raise Refused("past_date", _("This date has already passed."))
    return day


def _opened(hold: Hold, by: Actor, code: str) -> Hold:
    hold = fresh(hold, "reader", "item", "branch")
    authorise(by, code, hold.reader)
    if hold.state not in OPEN:
        raise Refused("hold_ended", _("This hold has already ended."))
    record(code, by, reader=hold.reader, hold=hold, item=hold.item)
    return hold


def _shelf(hold: Hold) -> Branch | None:
    return hold.branch if hold.state == HoldState.READY else None


@operation
def change_pickup(hold: Hold, branch: Branch, *, by: Actor) -> Outcome | None:
    """The place in the queue stays. A copy that is already waiting is sent on."""
    hold = _opened(hold, by, "change_hold")
    shelf, hold.branch, rules = _shelf(hold), branch, Rules()
    if not any(serves(copy, hold, rules) for copy in copies_under([hold.item_id or hold.target_id])):
        raise Refused("no_copy", _("The library has no such copy that could be reserved."))
    hold.save()
    return route(hold.item, shelf, by) if hold.item and shelf and shelf != branch else None


@operation
def suspend(hold: Hold, until: date | None, *, by: Actor) -> None:
    """It keeps its place, but copies pass it by up to and including the day. None resumes it."""
    hold = _opened(hold, by, "change_hold")
    if until and hold.state != HoldState.WAITING:
        raise Refused("copy_assigned", _("A copy is already set aside, so the hold cannot be suspended."))
    if until and until >= hold.needed_until:
        raise Refused("suspended_too_long", _("The hold would end before the suspension does."))
    hold.suspended_until = until and _not_past(until)
    hold.save()


@operation
def requeue(hold: Hold, *, by: Actor) -> Outcome | None:
    """Give up the copy that was set aside, and wait for another."""
    hold = _opened(hold, by, "change_hold")
    item, shelf = hold.item, _shelf(hold)
    put_back_in_queue(hold)
    return release_copy(hold, item, shelf, by)


@operation
def cancel_hold(hold: Hold, *, by: Actor) -> Outcome | None:
    return end_hold(_opened(hold, by, "cancel_hold"), HoldState.CANCELLED, by)


def end_hold(hold: Hold, state: str, by: Actor) -> Outcome | None:
    """Only inside an operation. A copy that it had goes to the next reader, or home."""
    shelf = _shelf(hold)
    hold.state, hold.ended_on = state, timezone.localdate()
    hold.save()
    events.hold_ended.publish(hold=hold)
    return release_copy(hold, hold.item, shelf, by)
