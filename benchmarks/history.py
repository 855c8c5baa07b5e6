"""Five years of invented readers and loans, written straight into the tables."""

from datetime import datetime, time, timedelta
from random import Random

from django.db import transaction
from django.utils import timezone

from benchmarks.records import barcode, skewed, surname
from catalog.models import Item
from circulation.models import Account, Card, Loan, OperationRecord, Reader
from core.db.batches import among, in_batches, rows_where
from core.db.bulk_tables import Table
from core.db.planning import refresh_statistics
from core.text import match_key, sort_key
from entities.log.context import unlogged
from entities.writing.changes import touch

RECORDS_FOR_A_READER = 20
DAYS = 5 * 365
# Loans fall on even records, so that the odd ones are always there to be lent.
LOANS_FOR_A_RECORD = 1


def card(reader: int) -> str:
    return f"R{reader:07}"


def add(numbers: range) -> None:
    chance = Random(numbers.start)
    with unlogged():
        readers = _readers(range(numbers.start // RECORDS_FOR_A_READER, numbers.stop // RECORDS_FOR_A_READER))
        for some in in_batches(range(len(numbers) * LOANS_FOR_A_RECORD), 5000):
            lent = [barcode((numbers.start + skewed(chance, len(numbers), 2000)) // 2 * 2) for _ in some]
            _loans(lent, readers, chance)
    refresh_statistics()


@transaction.atomic
def _readers(numbers: range) -> list[int]:
    accounts = Account.objects.bulk_create((Account() for _ in numbers), batch_size=500)
    until, branch = timezone.localdate() + timedelta(300), Item.objects.values_list("branch", flat=True)[0]
    readers = [
        Reader(name=name, key=match_key(name), sort_key=sort_key(name), account=account)
        for name, account in zip(map(surname, numbers), accounts, strict=True)
    ]
    for reader in readers:
        reader.category_id, reader.branch_id, reader.expires_on = "adult", branch, until
    Reader.objects.bulk_create(readers, batch_size=500)
    cards = (
        Card(reader=reader, number=card(number)) for number, reader in zip(numbers, readers, strict=True)
    )
    Card.objects.bulk_create(cards, batch_size=500)
    return [reader.pk for reader in readers]


@transaction.atomic
def _loans(barcodes: list[str], readers: list[int], chance: Random) -> None:
    rows = rows_where(Item.objects.all(), "barcode", barcodes, "barcode", "pk", "branch_id", "state_id")
    items = {code: rest for code, *rest in rows}
    today, loans, out = timezone.localdate(), [], set()
    for item, branch, state in map(items.__getitem__, barcodes):
        day = today - timedelta(chance.randrange(DAYS))
        is_open = (today - day).days < 28 and state == "available" and item not in out
        out |= {item} if is_open else set()
        loan = Loan(item_id=item, reader_id=chance.choice(readers), category_id="adult", branch_id=branch)
        loan.lent_on = loan.granted_on = loan.charged_until = day
        loan.due_on, loan.ended_on = day + timedelta(28), None if is_open else min(day + timedelta(20), today)
        loans.append(loan)
    Loan.objects.bulk_create(loans, batch_size=500)
    among(Item.objects.all(), "pk", out).update(state="on_loan")
    touch(out, is_routine=True)
    records = [
        {
            "operation_id": code,
            "at": timezone.make_aware(datetime.combine(day, time(12))),
            **{name: getattr(loan, name) for name in ("branch_id", "reader_id", "item_id")},
            "loan_id": loan.pk,
        }
        for loan in loans
        for code, day in (("check_out", loan.lent_on), ("check_in", loan.ended_on))
        if day
    ]
    Table(OperationRecord, doer="system").write(records)
