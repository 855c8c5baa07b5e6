"""Cuts the links between readers and what they read. The nameless rows stay for the statistics."""

from datetime import date, datetime, time, timedelta

from django.contrib.admin.models import LogEntry
from django.contrib.contenttypes.models import ContentType
from django.db.models import Max, Q, QuerySet, Sum
from django.utils import timezone
from django.utils.translation import gettext as _

from circulation import events
from circulation.lending.holds import end_hold
from circulation.models import (
    AnsweredRequest,
    Hold,
    HoldState,
    LedgerEntry,
    Loan,
    Notice,
    OperationRecord,
    Policy,
    Reader,
)
from circulation.models.lending import TO_FORGET
from circulation.models.money import ZERO
from circulation.operations import Actor, authorise, fresh, operation, record
from core.db.batches import among
from core.errors import Refused
from entities.log.context import unlogged
from entities.models import Change
from users.models import User

erasing = events.reader_erased
# What is left of an answer of the API. Its key stays used, so that a late repeat still does nothing.
FORGOTTEN = {"reader": None, "loan": None, "fingerprint": b"", "answer": b""}


def _unlink(loans: QuerySet[Loan], holds: QuerySet[Hold]) -> None:
    """A record with an entry in the account loses its copy; any other loses its reader."""
    loan_ids, hold_ids = list(loans.values_list("pk", flat=True)), list(holds.values_list("pk", flat=True))
    records = OperationRecord.objects.all()
    for some in (among(records, "loan_id", loan_ids), among(records, "hold_id", hold_ids)):
        ids = list(some.values_list("pk", flat=True))
        among(records, "pk", ids).filter(entries__isnull=False).update(
            item=None, loan=None, hold=None, note=""
        )
        among(records, "pk", ids).filter(entries=None).update(reader=None, note="")
    among(LedgerEntry.objects.all(), "loan_id", loan_ids).update(loan=None, reminder=None, note="")
    among(Loan.reminders.through.objects.all(), "loan_id", loan_ids).delete()
    among(AnsweredRequest.objects.all(), "loan_id", loan_ids).update(**FORGOTTEN)
    among(Loan.objects.all(), "pk", loan_ids).update(reader=None)
    among(Hold.objects.all(), "pk", hold_ids).update(reader=None)


def _is_unpaid(loan: Loan) -> bool:
    """Money pays the oldest charges first."""
    assert loan.reader
    entries = LedgerEntry.objects.filter(account=loan.reader.account_id)
    charges = entries.filter(Q(loan=loan) | Q(reminder__loans=loan), kind=LedgerEntry.Kind.CHARGE)
    last = charges.aggregate(last=Max("pk"))["last"]
    if last is None:
        return False
    later_charges = Q(kind=LedgerEntry.Kind.CHARGE, pk__gt=last) | Q(
        corrects__kind=LedgerEntry.Kind.CHARGE, corrects__gt=last
    )
    return (entries.exclude(later_charges).aggregate(total=Sum("amount"))["total"] or ZERO) < 0


@operation
def forget_old_loans(today: date) -> None:
    policy = Policy.current()
    limit = today - timedelta(policy.retention_days)
    old = Loan.objects.filter(TO_FORGET, ended_on__lte=limit, reader__keeps_history=False)
    old = old.exclude(is_lost=True, ended_on__gte=today - timedelta(policy.refund_days))
    in_debt = old.filter(reader__account__balance__lt=0).select_related("reader")
    holds = Hold.objects.filter(TO_FORGET, ended_on__lte=limit, reader__keeps_history=False)
    _unlink(old.exclude(pk__in=[loan.pk for loan in in_debt if _is_unpaid(loan)]), holds)
    AnsweredRequest.objects.expired().delete()
    # A notice names titles. It is kept long enough not to be written twice.
    written_by = min(limit, today - timedelta(max(policy.due_soon_days, policy.expiry_notice_days) + 1))
    Notice.objects.filter(
        created_at__lt=datetime.combine(written_by, time.max, timezone.get_current_timezone())
    ).delete()


@operation
def erase(reader: Reader, *, by: Actor) -> None:
    authorise(by, "erase")
    reader = fresh(reader, "account", "user")
    if reader.loans.open().exists():
        raise Refused("has_loans", _("The reader still has loans."))
    if reader.account.balance:
        raise Refused("has_balance", _("The reader's account must be settled first."))
    if reader.wards.filter(category__needs_guardian=True).exists():
        raise Refused("has_wards", _("The reader is the guardian of another. Choose a new guardian first."))
    erasing.send(Reader, reader=reader)
    # Waiting holds first, or a released copy could be set aside for this reader again.
    for hold in sorted(reader.holds.open(), key=lambda hold: hold.state != HoldState.WAITING):
        end_hold(hold, HoldState.CANCELLED, by)
    _unlink(reader.loans.all(), reader.holds.all())
    AnsweredRequest.objects.filter(reader=reader).update(**FORGOTTEN)
    reader.records.update(reader=None, note="")
    reader.account.entries.update(note="")
    if reader.email:
        Notice.objects.filter(reader__guardian=reader, address=reader.email).delete()
    user = reader.user
    Change.objects.filter(reader_id=reader.pk).erase()
    with unlogged():
        _drop_admin_history(reader)
        reader.delete()
        if user and not _is_staff(user):
            _drop_admin_history(user)
            Change.objects.filter(table=User._meta.db_table, row=str(user.pk)).erase()
            user.delete()
    record("erase", by)


def _is_staff(user: User) -> bool:
    return user.is_staff or hasattr(user, "employee") or OperationRecord.objects.filter(user=user).exists()


def _drop_admin_history(row: Reader | User) -> None:
    LogEntry.objects.filter(
        content_type=ContentType.objects.get_for_model(row), object_id=str(row.pk)
    ).delete()
