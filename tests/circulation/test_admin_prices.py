"""Price lists of real libraries, entered through the admin's forms alone. It is Monday 2026-03-02."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.urls import reverse
from lxml import html

from circulation import daily
from circulation.lending import holds, returns
from circulation.lending.loans import check_out
from circulation.models import LoanRule, Operation, OverduePlan, Price, ReaderCategory
from circulation.money import ledger
from entities.admin.base import admin_url
from tests.admin_pages import ENGLISH, delete, errors, save, submit
from tests.circulation.library import balance, day, refused, work_of

DUE = day("2026-03-30")


@pytest.fixture
def manager(client, library):
    client.force_login(library.manager.user)
    return client


@pytest.fixture
def debt_on(clock):
    def run(reader, days, since=DUE):
        clock(str(since + timedelta(days)))
        daily.run()
        return -balance(reader)

    return run


def price(client, service, amount, **more):
    save(client, Operation, service, prices=[{"amount": amount, **more}])


def use_plan(client, **fields):
    save(client, OverduePlan, code="ours", label_cs="náš", **fields)
    save(client, LoanRule, LoanRule.objects.get().pk, plan="ours")


def borrower(library, copies=2):
    reader = library.reader()
    for _ in range(copies):
        assert library.lend(reader=reader).due_on == DUE
    return reader


def test_registration_by_category_and_period(manager, library):
    prices = [{"amount": 200}, {"amount": 80, "category": "student"}, {"amount": 0, "category": "senior"}]
    save(manager, Operation, "registration", prices=prices)
    save(manager, ReaderCategory, "student", period="calendar_year")
    readers = [library.reader(category=code) for code in ("adult", "student", "senior")]
    assert [(balance(one), str(one.expires_on)) for one in readers] == [
        (-200, "2027-03-01"),
        (-80, "2026-12-31"),
        (0, "2027-03-01"),
    ]


@pytest.mark.parametrize(
    ("plan", "debts"),
    [
        ({"period": "day", "grace_days": 3, "cap": 25}, {3: 0, 4: 4, 10: 28, 40: 50}),
        ({"period": "day", "grace_days": 3, "charges_grace_days": "on"}, {3: 0, 4: 16, 10: 40}),
        ({"period": "week"}, {0: 0, 1: 4, 7: 4, 8: 8, 15: 12}),
        ({"period": "month"}, {1: 4, 30: 4, 31: 8, 61: 8, 62: 12}),
    ],
)
def test_a_rate_for_each_document(manager, library, debt_on, plan, debts):
    price(manager, "late_fee", 2)
    use_plan(manager, rate="late_fee", **plan)
    reader = borrower(library)
    assert {days: debt_on(reader, days) for days in debts} == debts


@pytest.mark.parametrize(("adds_up", "debts"), [("on", [10, 10, 30, 70, 220]), ("", [10, 10, 20, 40, 150])])
def test_reminders_for_each_reader_and_the_first_is_not_sent(manager, library, debt_on, adds_up, debts):
    steps = []
    for number, amount in enumerate([10, 20, 40, 150]):
        price(manager, service := f"reminder_{number + 1}", amount)
        steps.append({"day": 1 + 31 * number, "reader_fee": service, "template": "overdue" if number else ""})
    use_plan(manager, steps=steps, steps_add_up=adds_up, one_series_per_reader="on")
    reader = borrower(library)
    assert [debt_on(reader, days) for days in (1, 31, 32, 63, 94)] == debts
    assert reader.notices.filter(template="overdue").count() == 3


@pytest.mark.parametrize(("adds_up", "debts"), [("on", [0, 25, 60, 135]), ("", [0, 25, 50, 105])])
def test_steps_for_each_document_with_a_handling_fee(manager, library, debt_on, adds_up, debts):
    steps = []
    for days, amount in ((8, 5), (30, 10), (90, 30)):
        code = f"after_{days}"
        save(manager, Operation, code=code, label_cs=code, is_sold="", prices=[{"amount": amount}])
        steps.append({"day": days, "document_fee": code, "template": "overdue"})
    price(manager, "handling_fee", 15)
    use_plan(manager, steps=steps, steps_add_up=adds_up, handling_fee="handling_fee")
    reader = borrower(library)
    assert [debt_on(reader, days) for days in (7, 8, 30, 90)] == debts


@pytest.mark.parametrize(("adds_up", "debts"), [("on", [0, 30, 80, 180]), ("", [0, 30, 50, 100])])
def test_steps_counted_from_the_day_of_the_loan(manager, library, debt_on, adds_up, debts):
    steps = []
    for number, (days, amount) in enumerate([(60, 30), (80, 50), (100, 100)], 1):
        price(manager, f"reminder_{number}", amount)
        steps.append({"day": days, "reader_fee": f"reminder_{number}", "template": "overdue"})
    use_plan(manager, steps=steps, steps_add_up=adds_up, steps_start="loan")
    reader = borrower(library)
    assert [debt_on(reader, days, day("2026-03-02")) for days in (59, 60, 80, 100)] == debts


def test_a_hold_a_loss_and_copying(manager, library):
    for service, amount in (("place_hold", 5), ("loss_fee", 100), ("copying", "2.50")):
        price(manager, service, amount)
    loan, waiting, copying = library.lend(library.copy(price=249)), library.reader(), library.reader()
    holds.place_hold(waiting, work_of(loan.item), by=library.desk)
    returns.declare_lost(loan.item, by=library.desk)
    ledger.sell(copying, Operation.objects.get(pk="copying"), 7, by=library.desk)
    assert [balance(one) for one in (waiting, loan.reader, copying)] == [-5, -349, Decimal("-17.50")]


def test_a_price_in_force_stays_and_none_starts_in_the_past(manager):
    prices = [{"amount": 2}, {"amount": 3, "valid_from": "2026-04-01"}]
    save(manager, Operation, "copying", prices=prices)
    save(manager, Operation, "copying", prices__0__amount=9, prices__0__DELETE="on", prices__1__amount=4)
    assert [one.amount for one in Price.objects.all()] == [2, 4]
    past = ["A new price cannot start in the past."]
    assert errors(submit(manager, Operation, "copying", prices__1__valid_from="2026-03-01")) == past
    assert (
        errors(submit(manager, Operation, "copying", prices=[{"amount": 1, "valid_from": "2026-03-01"}]))
        == past
    )
    save(manager, Operation, "copying", prices__1__DELETE="on")
    assert [one.amount for one in Price.objects.all()] == [2]


def test_the_price_list_of_a_day(manager):
    prices = [{"amount": 2}, {"amount": 1, "category": "child"}, {"amount": 3, "valid_from": "2026-04-01"}]
    save(manager, Operation, "copying", prices=prices)

    def shown(text):
        page = manager.get(reverse("admin:circulation_operation_price_list"), {"day": text}, headers=ENGLISH)
        return [
            cell.split()[0] for cell in html.fromstring(page.text).xpath("//*[@id='prices']//td[3]/text()")
        ]

    assert [shown(text) for text in ("", "2026-04-01", "2026-03-01", "soon")] == [
        ["2", "1"],
        ["3", "1"],
        [],
        [],
    ]
    assert (
        "2\xa0CZK; child under 15: 1\xa0CZK"
        in manager.get(admin_url(Operation, "changelist"), headers=ENGLISH).text
    )


def test_an_added_service_is_sold_and_a_shipped_one_stays(manager, library):
    for code in ("binding", "mistake"):
        save(manager, Operation, code=code, label_cs=code, prices=[{"amount": 40}])
    assert ledger.sell(library.reader(), Operation.objects.get(pk="binding"), by=library.desk).amount == -40
    assert [delete(manager, Operation, code).status_code for code in ("copying", "mistake")] == [403, 302]


def test_a_type_can_be_taken_off_lending(manager, library):
    save(manager, Operation, "check_out", not_offered_for=["manifestation_type.book"])
    assert refused(check_out, library.copy(), library.reader(), by=library.desk) == "not_offered"
