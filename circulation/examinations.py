from collections.abc import Iterator
from functools import partial

from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery, Sum, Value
from django.db.models.functions import Coalesce
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.models import Item
from circulation.lending import states
from circulation.models import Account, Hold, HoldState, LedgerEntry, Loan, Transfer
from circulation.models.money import ZERO, MoneyField
from circulation.operations import operation
from core.db.batches import among
from entities.doctor import Finding, examines, finding_about, from_a_backup
from entities.writing.changes import touch


def _sum_of_entries(link: str) -> Coalesce:
    entries = LedgerEntry.objects.filter(**{link: OuterRef("pk")}).order_by().values(link)
    total = Subquery(entries.annotate(total=Sum("amount")).values("total"))
    return Coalesce(total, Value(ZERO, MoneyField()), output_field=MoneyField())


def _unbalanced() -> QuerySet[Account]:
    return Account.objects.exclude(balance=_sum_of_entries("account"))


@operation
def _add_up_again() -> None:
    _unbalanced().update(balance=_sum_of_entries("account"))


@examines(gettext_lazy("Readers' accounts"), order=60)
def ledger() -> Iterator[Finding]:
    yield from finding_about(
        _unbalanced().values_list("pk", flat=True).iterator(),
        _("Accounts whose balance is not the sum of their entries"),
        mend=_add_up_again,
    )
    corrected = LedgerEntry.objects.filter(
        pk__in=LedgerEntry.objects.exclude(corrects=None).values("corrects")
    )
    overdone = corrected.alias(left=F("amount") + _sum_of_entries("corrects")).filter(
        Q(amount__lt=0, left__gt=0) | Q(amount__gt=0, left__lt=0)
    )
    yield from finding_about(
        overdone.values_list("pk", flat=True).iterator(),
        _("Entries of which more than their amount was waived or reversed"),
        from_a_backup(),
    )


def _grounds() -> dict[str, QuerySet]:
    """What stands behind each state of a copy in circulation."""
    return {
        states.ON_LOAN: Loan.objects.open(),
        states.ON_HOLD_SHELF: Hold.objects.filter(state=HoldState.READY),
        states.IN_TRANSIT: Transfer.objects.filter(ended_at=None),
    }


def _has(rows: QuerySet) -> Q:
    return Q(Exists(rows.filter(item=OuterRef("pk"))))


def _in_the_wrong_state(state: str) -> QuerySet[Item]:
    """Copies that should be in this state and are not. One with two grounds has no right state."""
    grounds = _grounds()
    if state in grounds:
        copies = Item.objects.filter(pk__in=grounds.pop(state).values("item")).exclude(state=state)
    else:
        copies = Item.objects.filter(state__in=states.IN_CIRCULATION)
    return copies.filter(*(~_has(rows) for rows in grounds.values()))


@operation
def _put_in_state(state: str) -> None:
    ids = list(_in_the_wrong_state(state).values_list("pk", flat=True))
    among(Item.objects.all(), "pk", ids).update(state=state)
    touch(ids)


def _barcodes(copies: QuerySet[Item]) -> Iterator[str]:
    return (barcode or f"/id/{pk}" for pk, barcode in copies.values_list("pk", "barcode").iterator())


@examines(gettext_lazy("States of copies"), order=70)
def copy_states() -> Iterator[Finding]:
    problems = {
        states.ON_LOAN: _("Copies that are lent but not marked as on loan"),
        states.ON_HOLD_SHELF: _("Copies that wait for a reader but are not marked as set aside"),
        states.IN_TRANSIT: _("Copies that were sent but are not marked as in transit"),
        states.AVAILABLE: _("Copies marked as lent, set aside or in transit with no loan, hold or transfer"),
    }
    for state, problem in problems.items():
        yield from finding_about(
            _barcodes(_in_the_wrong_state(state)), problem, mend=partial(_put_in_state, state)
        )
    loans, ready, transfers = _grounds().values()
    scan = _("Find each copy, and scan it at the desk as a return.")
    twice = Q(pk__in=loans.values("item")) & (_has(ready) | _has(transfers))
    twice |= Q(pk__in=ready.values("item")) & _has(transfers)
    yield from finding_about(
        _barcodes(Item.objects.filter(twice)), _("Copies that are in two places at once"), scan
    )
    awaited = Item.objects.filter(pk__in=Hold.objects.filter(state=HoldState.IN_TRANSIT).values("item"))
    yield from finding_about(
        _barcodes(awaited.filter(~_has(transfers))), _("Copies that a hold awaits but nobody has sent"), scan
    )
