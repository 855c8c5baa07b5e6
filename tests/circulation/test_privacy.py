from decimal import Decimal

from django.apps import apps
from django.db.models import Sum

from circulation import daily, readers
from circulation.lending.holds import place_hold
from circulation.lending.loans import renew
from circulation.lending.returns import check_in
from circulation.models import LedgerEntry, Loan, Notice, OperationRecord, Reader, Registration
from circulation.money import ledger
from circulation.operations import Actor
from circulation.readers.privacy import erase
from tests.circulation.library import again, day, refused


def tables_naming(*words):
    def text(model):
        return repr(list(model._base_manager.values_list())).lower()

    return [model for model in apps.get_models() if any(word.lower() in text(model) for word in words)]


def statistics():
    return (
        list(Loan.objects.values_list("category", "branch", "lent_on", "item")),
        list(Registration.objects.values_list()),
        list(LedgerEntry.objects.values_list("method").annotate(Sum("amount")).order_by("method")),
    )


def test_priv_1_erasure_leaves_no_name_and_all_statistics(library, clock):
    library.price("reminder_1", 10)
    reader = library.reader("Zwiebelová", phone="777123987", address="Quidova 5")
    traces = ["Zwiebel", "777123987", "Quidova", reader.email, reader.card_number, reader.user.username]
    loan = library.lend(reader=reader, due_on=day("2026-03-03"))
    place_hold(reader, library.copy(), by=Actor.of_reader(reader))
    clock("2026-03-10")
    daily.run()
    readers.block(reader, "Paní Zwiebelová se odstěhovala", by=library.desk)
    renew(loan, by=library.manager, override="Zwiebelová called")
    assert refused(erase, reader, by=library.manager) == "has_loans"
    check_in(loan.item, by=library.desk)
    assert refused(erase, reader, by=library.manager) == "has_balance"
    ledger.waive_debt(reader, Decimal(4), "Zwiebelová was ill", by=library.manager)
    ledger.pay(reader, Decimal(6), by=library.desk)
    assert {Notice, OperationRecord, LedgerEntry, Reader} <= set(tables_naming(*traces))
    before = statistics()
    erase(reader, by=library.manager)
    assert tables_naming(*traces) == []
    assert statistics() == before
    assert not LedgerEntry.objects.filter(record__item__isnull=False).exists()
    assert library.reader().card_number not in traces


def test_priv_2_an_unpaid_loan_stays_linked_until_paid(library, clock):
    library.price("late_fee", 20)
    loan = library.lend(due_on=day("2026-03-02"))
    clock("2026-03-03")
    check_in(loan.item, by=library.desk)
    clock("2026-09-01")
    daily.run()
    assert again(loan).reader == loan.reader
    ledger.pay(loan.reader, Decimal(20), by=library.desk)
    daily.run()
    assert again(loan).reader is None
    assert not OperationRecord.objects.filter(reader=loan.reader, item=loan.item).exists()
    assert not loan.entries.exists()


def test_a_loan_is_unlinked_after_the_retention_time_unless_history_is_kept(library, clock):
    loans = [library.lend(reader=library.reader(keeps_history=keeps)) for keeps in (False, True)]
    for loan in loans:
        check_in(loan.item, by=library.desk)
    for today, linked in [("2026-05-30", [True, True]), ("2026-05-31", [False, True])]:
        clock(today)
        daily.run()
        assert [again(loan).reader is not None for loan in loans] == linked


def test_a_newer_debt_does_not_keep_a_paid_loan(library, clock):
    library.price("late_fee", 20)
    library.price("replacement_card", 30)
    loan = library.lend(due_on=day("2026-03-02"))
    clock("2026-03-03")
    check_in(loan.item, by=library.desk)
    ledger.pay(loan.reader, Decimal(20), by=library.desk)
    readers.issue_card(loan.reader, by=library.desk)
    clock("2026-09-01")
    daily.run()
    assert again(loan).reader is None
