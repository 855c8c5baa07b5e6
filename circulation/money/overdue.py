"""Late fees and reminders. Days are worked through one by one, so it does not matter when this runs."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property
from typing import Any

from dateutil.relativedelta import relativedelta
from django.db.models import F, Q, QuerySet, Sum, prefetch_related_objects
from django.utils import timezone

from circulation import notices
from circulation.models import LedgerEntry, Loan, OperationRecord, OverduePlan, OverdueStep, Reader, Reminder
from circulation.models.money import ZERO
from circulation.money.ledger import Kind, PriceList, post, take_back
from circulation.operations import SYSTEM, record
from core.db.prepared import prepared

DAY = timedelta(1)


def _period_starts(plan: OverduePlan, first: date, day: date) -> bool:
    if plan.period == OverduePlan.Period.MONTH:
        return first + relativedelta(months=(day.year - first.year) * 12 + day.month - first.month) == day
    return (day - first).days % (7 if plan.period == OverduePlan.Period.WEEK else 1) == 0


def periods_charged_on(plan: OverduePlan, due_on: date, day: date) -> int:
    after_grace = due_on + timedelta(plan.grace_days + 1)
    if day < after_grace:
        return 0
    if not plan.charges_grace_days:
        return _period_starts(plan, after_grace, day)
    days = (
        [due_on + timedelta(late) for late in range(1, plan.grace_days + 2)] if day == after_grace else [day]
    )
    return sum(_period_starts(plan, due_on + DAY, one) for one in days)


def _charged(entries: QuerySet[LedgerEntry]) -> Decimal:
    return -(entries.filter(is_late_fee=True).aggregate(total=Sum("amount"))["total"] or ZERO)


def _owing(loans: QuerySet[Loan], until: date) -> QuerySet[Loan]:
    return loans.filter(due_on__lt=until, charged_until__lt=until).exclude(plan=None)


@prepared
def _late_loans(reader: Reader, until: date, ended: Loan | None) -> Any:
    return _owing(Loan.objects.filter(Q(ended_on=None) | Q(pk=ended), reader=reader), until)


def charge_lateness(reader: Reader, until: date, *, ended: Loan | None = None) -> None:
    """Bring all the reader's loans up to the day. `ended` has just been returned or lost."""
    _charge(_Run(reader), _late_loans(reader, until, ended), until)


def charge_carried_over(reader: Reader, loans: list[Loan]) -> None:
    """The fees up to today. Reminders for days that have passed are not sent, so they cost no handling."""
    carried, today = Loan.objects.filter(pk__in=[loan.pk for loan in loans]), timezone.localdate()
    _charge(_Run(reader, is_carried_over=True), list(_owing(carried, today)), today)


def _charge(run: "_Run", late: list[Loan], until: date) -> None:
    if not late:
        return
    prefetch_related_objects(late, "plan__steps")
    day = min(max(loan.due_on, loan.charged_until) for loan in late)
    while (day := day + DAY) <= until:
        run.charge(
            day,
            [loan for loan in late if max(loan.due_on, loan.charged_until) < day <= (loan.ended_on or until)],
        )
    Loan.objects.filter(pk__in=[loan.pk for loan in late]).update(charged_until=until)


class _Run:
    def __init__(self, reader: Reader, *, is_carried_over: bool = False) -> None:
        self.reader, self.is_carried_over = reader, is_carried_over

    @cached_property
    def prices(self) -> PriceList:
        return PriceList()

    def charge(self, day: date, loans: Iterable[Loan]) -> None:
        reached: dict[OverdueStep, list[Loan]] = defaultdict(list)
        for loan in loans:
            assert loan.plan
            self._charge_rate(loan, loan.plan, day)
            start = loan.lent_on if loan.plan.steps_start == OverduePlan.Start.LOAN else loan.due_on
            for step in loan.plan.steps.all():
                # A due date that was moved must not bring the same step again.
                if (day - start).days == step.day and not loan.reminders.filter(
                    step=step, day__gt=loan.granted_on
                ):
                    reached[step].append(loan)
        for step, batch in reached.items():
            self._remind(step, batch, day)

    def _price(self, service: str | None, day: date) -> Decimal:
        if self.is_carried_over:  # the price list is younger than such a loan, and cannot be dated back
            day = max(day, min(self.prices.first_day(service), timezone.localdate()))
        return self.prices.price(service, self.reader.category_id, day)

    def _post(self, service: str | None, amount: Decimal, day: date, loan: Loan, **links: Any) -> None:
        if service and amount > 0:
            cause = record(
                service, SYSTEM, reader=self.reader, loan=loan, item_id=loan.item_id, branch_id=loan.branch_id
            )
            post(self.reader.account_id, cause, Kind.CHARGE, -amount, day=day, is_late_fee=True, **links)

    def _charge_rate(self, loan: Loan, plan: OverduePlan, day: date) -> None:
        amount = self._price(plan.rate_id, day) * periods_charged_on(plan, loan.due_on, day)
        if amount and plan.cap is not None:
            amount = min(amount, plan.cap - _charged(loan.entries.filter(reminder=None)))
        self._post(plan.rate_id, amount, day, loan, loan_id=loan.pk)

    def _remind(self, step: OverdueStep, loans: list[Loan], day: date) -> None:
        plan = step.plan
        is_repeat = plan.one_series_per_reader and self._is_running(step, day)
        reminder = Reminder.objects.create(step=step, day=day)
        reminder.loans.set(loans)
        for loan in loans:
            before = (
                ZERO
                if plan.steps_add_up
                else _charged(loan.entries.filter(reminder__day__gt=loan.granted_on))
            )
            self._post(
                step.document_fee_id,
                self._price(step.document_fee_id, day) - before,
                day,
                loan,
                loan_id=loan.pk,
                reminder=reminder,
            )
        if is_repeat:
            return
        before = ZERO if plan.steps_add_up else max(self._reader_fees(loan, plan) for loan in loans)
        self._post(
            step.reader_fee_id,
            self._price(step.reader_fee_id, day) - before,
            day,
            loans[0],
            reminder=reminder,
        )
        if not self.is_carried_over and step.template_id and any(loan.ended_on is None for loan in loans):
            self._post(
                plan.handling_fee_id, self._price(plan.handling_fee_id, day), day, loans[0], reminder=reminder
            )
            overdue = self.reader.loans.open().filter(due_on__lt=day)
            notices.notify(self.reader, step.template_id, f"reminder {reminder.pk}", loans=overdue)

    def _is_running(self, step: OverdueStep, day: date) -> bool:
        """Whether a loan that has already reached this step is still late."""
        still_late = Loan.objects.filter(
            Q(ended_on=None) | Q(ended_on__gte=day), reader=self.reader, due_on__lt=day
        )
        return still_late.filter(reminders__step=step, reminders__day__gt=F("granted_on")).exists()

    def _reader_fees(self, loan: Loan, plan: OverduePlan) -> Decimal:
        entries = LedgerEntry.objects.filter(
            reminder__in=loan.reminders.filter(day__gt=loan.granted_on), loan=None
        )
        return _charged(entries.exclude(service=plan.handling_fee_id))


def reverse_fees_after(loan: Loan, day: date, cause: OperationRecord) -> None:
    """The copy was back on this day. A shared reminder stays while another loan earned it."""
    entries = list(loan.entries.filter(is_late_fee=True, day__gt=day))
    for reminder in loan.reminders.filter(day__gt=day):
        reminder.loans.remove(loan)
        if not reminder.loans.exists():
            entries += reminder.entries.filter(loan=None)
    for entry in entries:
        take_back(entry, cause)
