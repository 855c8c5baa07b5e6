from datetime import timedelta
from decimal import Decimal
from functools import partial

import pytest
from django.db import transaction
from django.db.models import Sum

from circulation import daily, readers
from circulation.lending.loans import renew
from circulation.lending.returns import check_in, declare_lost
from circulation.models import LedgerEntry, LoanRule, Notice, Operation, OverduePlan, Price, ReaderCategory
from circulation.money import ledger
from circulation.money.overdue import periods_charged_on
from circulation.money.payments import payment_text
from tests.circulation.library import balance, day, refused
from tests.races import race


def test_fee_1_amounts_are_exact(library, clock):
    library.price("late_fee", "0.20")
    loan = library.lend(due_on=day("2026-03-02"))
    clock("2026-04-07")
    check_in(loan.item, by=library.desk)
    assert loan.entries.count() == 36
    ledger.pay(loan.reader, Decimal("7.20"), by=library.desk)
    assert balance(loan.reader) == LedgerEntry.objects.aggregate(total=Sum("amount"))["total"] == 0


def test_fee_2_a_back_dated_return_reverses_the_fine(library, clock):
    library.price("late_fee", 2)
    loan = library.lend(due_on=day("2026-03-07"))
    clock("2026-03-08")
    daily.run()
    renew(loan, by=library.desk)
    clock("2026-03-09")
    check_in(loan.item, by=library.desk, on=day("2026-03-07"))
    assert list(loan.entries.values_list("kind", "amount")) == [("charge", -2), ("reversal", 2)]
    assert balance(loan.reader) == 0


def test_a_shared_reminder_is_reversed_only_with_its_last_loan(library, clock):
    library.price("reminder_1", 10)
    reader = library.reader()
    loans = [library.lend(reader=reader, due_on=day("2026-03-03")) for _ in range(2)]
    clock("2026-03-10")
    daily.run()
    balances = [balance(reader)]
    for loan in loans:
        check_in(loan.item, by=library.desk, on=day("2026-03-09"))
        balances.append(balance(reader))
    assert balances == [-10, -10, 0]


@pytest.mark.parametrize(
    ("found_on", "credit"), [("2026-03-12", 300), ("2026-04-01", 300), ("2026-04-02", 0)]
)
def test_fee_3_a_found_copy_is_refunded_once_within_the_window(library, clock, found_on, credit):
    loan = library.lend(library.copy(price=300))
    declare_lost(loan.item, by=library.desk)
    ledger.pay(loan.reader, Decimal(300), by=library.desk)
    clock(found_on)
    for _ in range(2):
        check_in(loan.item, by=library.desk)
    declare_lost(loan.item, by=library.desk)
    check_in(loan.item, by=library.desk)
    assert balance(loan.reader) == credit


def test_fee_4_december_keeps_its_price(library, clock):
    library.price("late_fee", 1)
    library.price("late_fee", 5, since="2027-01-01")
    clock("2026-12-01")
    loan = library.lend(due_on=day("2026-12-29"))
    clock("2027-01-02")
    daily.run()
    assert [entry.amount for entry in loan.entries.all()] == [-1, -1, -5, -5]
    assert refused(Price.objects.first().save) == "price_in_force"


def test_fee_5_runs_twice_or_missed_give_the_same(library, clock):
    for service, amount in [("late_fee", 1), ("reminder_1", 10), ("handling_fee", 3)]:
        library.price(service, amount)
    reader = library.reader()
    for due_on in ("2026-03-03", "2026-03-03", "2026-03-11", "2026-03-15"):
        library.lend(reader=reader, due_on=day(due_on))

    @transaction.atomic
    def outcome(days):
        for number in days:
            clock(f"2026-03-{number:02}")
            daily.run()
        charges = sorted(LedgerEntry.objects.values_list("day", "service", "amount"))
        notices = list(Notice.objects.order_by("pk").values_list("template", "body"))
        transaction.set_rollback(True)
        return charges, notices

    regular = outcome(range(2, 13))
    assert sum(amount for _day, _service, amount in regular[0]) == -(9 + 9 + 1 + 10 + 3)
    assert [template for template, _body in regular[1]] == ["due_soon", "due_soon", "overdue", "due_soon"]
    assert outcome(sorted([*range(2, 13)] * 2)) == regular
    assert outcome([2, 3, 4, 5, 6, 7, 8, 12]) == regular


@pytest.mark.django_db(transaction=True)
def test_fee_5_two_daily_runs_at_once(library, clock):
    library.price("reminder_1", 10)
    loan = library.lend(due_on=day("2026-03-03"))
    clock("2026-03-10")
    race(daily.run, daily.run)
    assert (balance(loan.reader), Notice.objects.count()) == (-10, 1)


@pytest.mark.django_db(transaction=True)
def test_fee_6_a_payment_sent_twice_is_one(library):
    reader = library.reader()
    first, second = race(*[partial(ledger.pay, reader, Decimal(50), by=library.desk, key="k")] * 2)
    assert (first, balance(reader)) == (second, 50)
    assert refused(ledger.pay, reader, Decimal(60), by=library.desk, key="k") == "key_reused"


@pytest.mark.parametrize(
    ("period", "grace", "charges_grace", "expected"),
    [
        ("week", 0, False, {1: 1, 8: 1, 15: 1, 22: 1, 29: 1}),
        ("week", 10, False, {11: 1, 18: 1, 25: 1, 32: 1}),
        ("week", 10, True, {11: 2, 15: 1, 22: 1, 29: 1}),
        ("month", 0, False, {1: 1, 29: 1}),  # 31 January, then 28 February
        ("day", 32, True, {33: 33, 34: 1}),
    ],
)
def test_periods_and_grace(period, grace, charges_grace, expected):
    plan, due_on = (
        OverduePlan(period=period, grace_days=grace, charges_grace_days=charges_grace),
        day("2026-01-30"),
    )
    charged = {late: periods_charged_on(plan, due_on, due_on + timedelta(late)) for late in range(35)}
    assert {late: count for late, count in charged.items() if count} == expected


def test_the_ledger_is_only_ever_added_to(library):
    entry = ledger.pay(library.reader(), Decimal(10), by=library.desk)
    entries = LedgerEntry.objects.all()
    assert {
        refused(entry.save),
        refused(entry.delete),
        refused(entries.delete),
        refused(entries.update, amount=1),
    } == {"append_only"}


@pytest.mark.parametrize("amount", ["0", "-5", "0.001", "NaN", "1e30"])
def test_an_amount_must_make_sense(library, amount):
    assert refused(ledger.pay, library.reader(), Decimal(amount), by=library.desk) == "bad_amount"


def test_a_waived_part_is_not_reversed_again(library):
    library.price("copying", "2.50")
    reader = library.reader()
    entry = ledger.sell(reader, Operation.objects.get(pk="copying"), 4, by=library.desk)
    assert refused(ledger.waive, entry, "smudged", by=library.desk) == "forbidden"
    ledger.waive_debt(reader, Decimal(3), "smudged", by=library.manager)
    assert ledger.reverse(entry, "wrong reader", by=library.manager).amount == 7
    assert refused(ledger.reverse, entry, "again", by=library.manager) == "cannot_reverse"
    assert refused(ledger.pay_out, reader, Decimal(1), by=library.manager) == "no_credit"


def test_registration_by_category_and_period(library, clock):
    library.price("registration", 200)
    library.price("registration", 0, category="senior")
    ReaderCategory.objects.filter(pk="senior").update(period="calendar_year")
    adult, senior = library.reader(), library.reader(category="senior")
    assert [(balance(one), one.expires_on) for one in (adult, senior)] == [
        (-200, day("2027-03-01")),
        (0, day("2026-12-31")),
    ]
    assert refused(library.lend, reader=adult) == "debt"
    clock("2027-02-01")
    assert readers.register(adult, by=library.desk).ends_on == day("2028-03-01")
    assert refused(readers.register, adult, by=library.desk) == "still_registered"
    assert refused(library.reader, category="child") == "guardian_needed"


def test_a_rule_with_no_plan_charges_nothing(library, clock):
    library.price("late_fee", 1)
    LoanRule.objects.update(plan=None)
    loan = library.lend()
    clock("2026-06-01")
    check_in(loan.item, by=library.desk)
    assert balance(loan.reader) == 0


def test_the_text_of_a_qr_payment():
    text = payment_text("CZ78 0100 0000 0000 0000 0123", Decimal("799.5"), "CZK", "9562231077")
    assert text == "SPD*1.0*ACC:CZ7801000000000000000123*AM:799.50*CC:CZK*X-VS:9562231077"
