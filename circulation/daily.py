"""The day's work. Every step is safe to repeat, and missed days are caught up in their order."""

from datetime import date, timedelta

from django.db.models import Max, Q, QuerySet
from django.utils import timezone

from circulation import notices
from circulation.lending.holds import end_hold
from circulation.models import DailyRun, Hold, HoldState, Loan, Policy, Reader
from circulation.money.overdue import charge_lateness
from circulation.operations import SYSTEM, operation, record
from circulation.readers.privacy import forget_old_loans

MOST_DAYS_CAUGHT_UP = 31  # fees are always charged in full; older notices would only confuse


def is_done() -> bool:
    return DailyRun.objects.filter(day=timezone.localdate()).exists()


def is_due() -> bool:
    return not is_done()


def run() -> None:
    """A transaction for each reader or hold, so that the desk never waits for long."""
    today = timezone.localdate()
    last = DailyRun.objects.aggregate(last=Max("day"))["last"] or today
    missed = min(max((today - last).days - 1, 0), MOST_DAYS_CAUGHT_UP)
    for day in (today - timedelta(back) for back in range(missed, -1, -1)):
        for reader_id in _readers_with_work(day):
            _serve_reader(reader_id, day)
        for hold_id in list(_expired(day).values_list("pk", flat=True)):
            _expire(hold_id, day)
        DailyRun.objects.get_or_create(day=day)
    forget_old_loans(today)


def _readers_with_work(day: date) -> list[int]:
    policy = Policy.current()
    loans = Loan.objects.open().filter(due_on__lte=day + timedelta(policy.due_soon_days))
    ending = Reader.objects.filter(expires_on__range=(day, day + timedelta(policy.expiry_notice_days)))
    return sorted({*loans.values_list("reader_id", flat=True), *ending.values_list("pk", flat=True)})


@operation
def _serve_reader(reader_id: int, day: date) -> None:
    reader, policy = Reader.objects.filter(pk=reader_id).first(), Policy.current()
    if reader is None:
        return
    charge_lateness(reader, day)
    # Courtesies go by e-mail only: a letter would come too late.
    soon = reader.loans.open().filter(
        due_on__range=(day, day + timedelta(policy.due_soon_days)), granted_on__lt=day
    )
    for due_on in sorted(set(soon.values_list("due_on", flat=True))) if policy.due_soon_days else ():
        notices.notify(
            reader, "due_soon", f"due {due_on}", loans=soon.filter(due_on=due_on), day=due_on, by_post=False
        )
    ends_on = reader.expires_on
    if policy.expiry_notice_days and ends_on and 0 <= (ends_on - day).days <= policy.expiry_notice_days:
        notices.notify(reader, "registration_ending", f"ending {ends_on}", day=ends_on)


def _expired(day: date) -> QuerySet[Hold]:
    return Hold.objects.open().filter(Q(pick_up_by__lt=day) | Q(pick_up_by=None, needed_until__lt=day))


@operation
def _expire(hold_id: int, day: date) -> None:
    if hold := _expired(day).filter(pk=hold_id).first():
        record("expire_hold", SYSTEM, reader=hold.reader, hold=hold, item=hold.item, branch=hold.branch)
        end_hold(hold, HoldState.EXPIRED, SYSTEM)
