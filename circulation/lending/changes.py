"""What circulation does when the calendar or the catalogue changes under it."""

from collections.abc import Callable
from datetime import date
from functools import cache
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Expression, Item
from circulation.lending import states
from circulation.lending.holds import end_hold
from circulation.lending.opening import Calendar, covers
from circulation.models import Closure, Hold, HoldState, Loan, OpeningHours, Rating
from circulation.operations import SYSTEM, operation, record
from core.db.checks import before_commit
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.models import Entity


@operation
def move_off_closed_days(is_affected: Callable[[date], bool]) -> None:
    """Due dates and pickup deadlines only ever move later. What was charged stays."""
    calendar = cache(Calendar)
    for branch, day in Loan.objects.open().values_list("branch_id", "due_on").distinct():
        if is_affected(day) and (later := calendar(branch).first_open_day(day)) != day:
            loans = Loan.objects.open().filter(branch=branch, due_on=day)
            for loan in loans:
                about = {"reader_id": loan.reader_id, "item_id": loan.item_id, "branch_id": branch}
                record("move_due_date", SYSTEM, loan=loan, note=f"{day} → {later}", **about)
            loans.update(due_on=later)
    for hold in Hold.objects.filter(state=HoldState.READY):
        if hold.pick_up_by and is_affected(hold.pick_up_by):
            hold.pick_up_by = calendar(hold.branch_id).first_open_day(hold.pick_up_by)
            hold.save()


def closure_changed(instance: Closure, **kwargs: Any) -> None:
    before_commit(lambda: move_off_closed_days(lambda day: covers(instance, day)))


def hours_changed(instance: OpeningHours, **kwargs: Any) -> None:
    before_commit(lambda: move_off_closed_days(lambda day: day >= timezone.localdate()))


def guard_state(instance: Item, **kwargs: Any) -> None:
    """A form that was opened before a loan must not put the copy back on its shelf."""
    lock(Lock.CIRCULATION)
    stored = (
        Item.objects.filter(pk=instance.pk).values_list("state_id", flat=True).first()
        if instance.pk
        else None
    )
    if stored == instance.state_id:
        return
    if {stored, instance.state_id} & states.IN_CIRCULATION:
        message = _(
            "Loans, holds and transfers change a copy's state at the desk. Leave the state as it is now."
        )
        raise Refused("wrong_state", message)
    if stored:
        states.check_transition(stored, instance.state_id)


def join_queues(duplicate: Entity, survivor: Entity, **kwargs: Any) -> None:
    """A reader who is in both queues keeps the earlier place, and any copy that is already set aside."""
    holds = Hold.objects.open().filter(target__in=[duplicate.pk, survivor.pk])
    if not holds.exists():
        return
    lock(Lock.CIRCULATION)
    first: dict[int | None, Hold] = {}
    for later in holds:
        earlier = first.setdefault(later.reader_id, later)
        if earlier is not later:
            kept, dropped = (later, earlier) if later.item_id and not earlier.item_id else (earlier, later)
            kept.placed_at, kept.needed_until = (
                earlier.placed_at,
                max(earlier.needed_until, later.needed_until),
            )
            for name in ("languages", "types"):
                one, other = getattr(kept, name), getattr(dropped, name)
                setattr(kept, name, sorted({*one, *other}) if one and other else [])
            kept.save()
            record("cancel_hold", SYSTEM, reader_id=dropped.reader_id, hold=dropped)
            end_hold(dropped, HoldState.CANCELLED, SYSTEM)


def keep_one_rating(duplicate: Expression, survivor: Expression, **kwargs: Any) -> None:
    raters = Rating.objects.filter(expression=survivor.pk).exclude(reader=None).values("reader")
    Rating.objects.filter(expression=duplicate.pk, reader__in=raters).delete()
