from datetime import date
from decimal import Decimal

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from circulation import daily, readers
from circulation.desk.urls import urlpatterns
from circulation.lending import holds, returns
from circulation.models import Hold, LedgerEntry, Loan, OperationRecord
from circulation.operations import SYSTEM, Actor
from tests.circulation.library import again, balance, work_of


class Desk:
    """A browser at the desk. `page` is what it shows."""

    def __init__(self, actor):
        self.client = Client(headers={"accept-language": "en"})
        self.client.force_login(actor.user)

    def _shows(self, response):
        assert response.status_code == 200
        self.page, self.context = response.content.decode(), response.context
        self.address = response.redirect_chain[-1][0] if response.redirect_chain else None
        self.verdict = self.context.get("verdict")
        return self.page

    def open(self, route, *arguments):
        return self._shows(self.client.get(reverse(f"desk:{route}", args=arguments), follow=True))

    def post(self, route, *arguments, **fields):
        return self._shows(self.client.post(reverse(f"desk:{route}", args=arguments), fields, follow=True))

    def scan(self, code, reader=None, **fields):
        return self.post("scan", code=code, reader=reader.pk if reader else "", **fields)

    def take(self, offer, **more):
        fields = {
            name: [value for key, value in offer["fields"] if key == name] for name, _ in offer["fields"]
        }
        return self._shows(self.client.post(offer["action"], fields | more, follow=True))


@pytest.fixture
def desk(library):
    return Desk(library.desk)


@pytest.fixture
def manager(library):
    return Desk(library.manager)


def page_of(reader):
    return f"/desk/readers/{reader.pk}/"


def test_a_card_opens_the_reader_and_a_copy_is_lent_and_returned(library, desk):
    reader, copy = library.reader(), library.copy()
    desk.scan(reader.card_number)
    assert desk.address == page_of(reader)
    assert "Lent until 03/30/2026" in desk.scan(copy.barcode, reader)
    assert "Lent until" not in desk.open("reader", reader.pk)
    assert "Returned" in desk.scan(copy.barcode)
    desk.scan(copy.barcode)
    assert desk.address == f"/desk/copies/{copy.pk}/"
    assert OperationRecord.objects.filter(operation="check_in").count() == 1


def test_lend_3_a_card_and_a_copy_with_one_barcode(library, desk):
    reader = library.reader()
    loan = library.lend(library.copy(barcode=reader.card_number))
    assert "Which is it?" in desk.scan(reader.card_number)
    assert again(loan).ended_on is None
    _copy, card = desk.verdict["offers"]
    desk.take(card)
    assert desk.address == page_of(reader)
    desk.scan(reader.card_number, mode="return")
    assert again(loan).ended_on == date(2026, 3, 2)
    desk.scan(reader.card_number, reader)
    desk.take(desk.verdict["offers"][0])
    assert reader.loans.open().count() == 1


def test_lend_4_a_scanner_on_a_czech_keyboard(library, desk):
    reader, copy = library.reader("Číž"), library.copy(barcode="1234567890")
    desk.scan("+ěščřžýáíé", reader)
    assert reader.loans.get().item == copy
    desk.scan("číž")
    assert desk.address == page_of(reader)
    library.copy(barcode="496")
    assert "Which is it?" in desk.scan("číž")
    desk.post("issue_card", reader.pk, number="ýý+é", replaces=reader.card_number)
    assert reader.card_number == "7710"


@pytest.mark.parametrize("text", ["zofie dvorak", "DVOŘÁKOVÁ, Ž.", "Zofie@Example.org"])
def test_a_name_in_any_order_or_an_address_finds_the_reader(library, desk, text):
    library.reader("Dvořák", given_name="Petr")
    reader = library.reader("Dvořáková", given_name="Žofie", email="zofie@example.org")
    desk.scan(text)
    assert desk.address == page_of(reader)


def test_namesakes_come_in_czech_order_and_no_name_is_in_the_address_or_session(library, desk):
    for name in ("Chalupa", "Horák", "Čapek"):
        library.reader(name, given_name="Jan")
    desk.scan("jan")
    assert [one.name for one in desk.context["page"]] == ["Čapek", "Horák", "Chalupa"]
    assert desk.address == "/desk/found/"
    reader = library.reader("Tajný")
    readers.block(reader, "Tajný shouts", by=SYSTEM)
    desk.client.post("/desk/scan/", {"code": library.copy().barcode, "reader": reader.pk})
    assert "Tajn" not in str(dict(desk.client.session))
    assert "The card is blocked: Tajný shouts" in desk.open("home")


def test_a_replaced_card_is_refused(library, desk):
    reader = library.reader()
    old = reader.card_number
    for _twice in range(2):
        desk.post("issue_card", reader.pk, replaces=old)
    assert reader.cards.count() == 2
    assert "has been replaced" in desk.scan(old)
    assert desk.address == "/desk/"


def test_a_copy_on_loan_offers_renewal_or_return_and_lending(library, desk, clock):
    loan, other = library.lend(), library.reader()
    clock("2026-03-10")
    desk.scan(loan.item.barcode, loan.reader)
    assert [offer["label"] for offer in desk.verdict["offers"]] == ["Renew", "Return"]
    desk.take(desk.verdict["offers"][0])
    assert again(loan).due_on == date(2026, 4, 7)
    desk.scan(loan.item.barcode, other)
    offer = desk.verdict["offers"][0]
    desk.take(offer)
    desk.take(offer)
    assert [one.reader for one in Loan.objects.order_by("pk")] == [loan.reader, other]
    assert Loan.objects.open().get().reader == other


def test_a_back_date_stays_in_sight_and_in_house_use_is_counted(library, desk, clock):
    loan = library.lend()
    clock("2026-03-10")
    assert "back-dated to 03/07/2026" in desk.scan(loan.item.barcode, mode="return", day="2026-03-07")
    assert again(loan).ended_on == date(2026, 3, 7)
    assert "back-dated" not in desk.open("returns")
    assert "In-house use recorded" in desk.scan(loan.item.barcode, mode="in_house")
    assert desk.address == "/desk/in-house/"


def test_an_override_needs_the_permission_and_a_reason(library, desk, manager):
    reader, copy = library.reader(), library.copy(is_lendable=False)
    readers.block(reader, "noise", by=SYSTEM)
    desk.scan(copy.barcode, reader)
    assert desk.verdict["lines"][1:] == [
        "This copy is for use in the library only.",
        "The card is blocked: noise",
    ]
    assert 'name="override"' not in desk.page
    assert "does not allow" in desk.take(desk.verdict["retry"], override="please")
    assert 'name="override"' in manager.scan(copy.barcode, reader)
    assert "needs a reason" in manager.take(manager.verdict["retry"], override=" ")
    manager.take(manager.verdict["retry"], override="for an exhibition")
    assert OperationRecord.objects.get(operation="check_out").note == "for an exhibition"
    assert 'name="override"' not in manager.scan(library.copy(state_id="damaged").barcode, reader)


def test_renewing_all_reports_each_and_overrides_only_the_refused(library, manager, clock):
    reader = library.reader()
    free, wanted = library.lend(reader=reader), library.lend(reader=reader)
    holds.place_hold(library.reader(), work_of(wanted.item), by=SYSTEM)
    clock("2026-03-10")
    assert "Renewed 1 of 2" in manager.post("renew", reader.pk)
    manager.take(manager.verdict["retry"], override="ill")
    assert [again(loan).renewals for loan in (free, wanted)] == [1, 1]


def test_fee_6_a_payment_form_sent_twice_is_one_payment(library, desk):
    reader = library.reader()
    library.price("copying", "2.50")
    desk.post("sell", reader.pk, service="copying", quantity=3, key="a", back=page_of(reader))
    assert 'value="7.50"' in desk.page
    key = desk.context["key"]
    for _twice in range(2):
        desk.post("pay", reader.pk, amount="7,50", method="card", key=key)
    payment = LedgerEntry.objects.get(kind="payment")
    assert (payment.amount, payment.method, balance(reader)) == (Decimal("7.50"), "card", 0)
    assert "7.50" in desk.open("receipt", payment.pk)


def test_a_deposit_a_payout_a_waiver_and_a_reversal(library, manager):
    reader = library.reader()
    manager.post("pay", reader.pk, amount="1 000,-", method="cash", key="a")
    manager.post("pay_out", reader.pk, amount="990", method="cash", key="b")
    manager.post("lost", library.lend(reader=reader).item_id, amount="110")
    charge = LedgerEntry.objects.get(kind="charge")
    manager.post("waive", charge.pk, amount="30", reason="old", key="c")
    manager.post("waive_debt", reader.pk, amount="20", reason="old", key="d")
    assert balance(reader) == -50
    assert 'value="60"' in manager.open("ledger", reader.pk)
    manager.post("reverse", charge.pk, reason="mistake")
    assert balance(reader) == 10


def test_a_hold_from_placing_to_the_shelf_and_off_it(library, desk, clock):
    reader, copy = library.reader("Nováková", given_name="Eva"), library.copy(shelf_mark="K 12")
    for text in (copy.barcode, "krakatit"):
        assert f'value="{work_of(copy).pk}" checked' in desk.post("find_title", reader.pk, text=text)
    desk.post("place_hold", reader.pk, target=work_of(copy).pk, languages="cze", branch=library.main.pk)
    hold = Hold.objects.get()
    assert hold.languages == ["cze"]
    assert "1 of 1 in the queue" in desk.open("reader", reader.pk)
    desk.post("suspend", hold.pk, day="2026-03-05")
    assert "K 12" not in desk.open("fetch")
    desk.post("suspend", hold.pk)
    assert "K 12" in desk.open("fetch")
    assert "Set this aside for: Eva Nováková" in desk.scan(copy.barcode)
    assert "Nováková" in desk.open("shelf")
    assert "1 hold is ready" in desk.open("reader", reader.pk)
    assert "NE 0001" in desk.open("hold_slip", hold.pk)
    assert "Nováková" not in desk.page
    assert "K 12" not in desk.open("clear")
    clock("2026-03-12")
    daily.run()
    assert "K 12" in desk.open("clear")
    assert "Put it back on its shelf" in desk.scan(copy.barcode)
    desk.open("clear")
    assert not desk.context["page"]


def test_a_copy_that_a_reader_sent_elsewhere_is_taken_off_and_sent(library, desk):
    reader, copy = library.reader(), library.copy()
    hold = holds.place_hold(reader, copy, by=SYSTEM)
    returns.check_in(copy, by=library.desk)
    holds.change_pickup(hold, library.north, by=Actor.of_reader(reader))
    assert "Krakatit" in desk.open("clear")
    assert "Send to: North" in desk.scan(copy.barcode)
    assert "→ North" in desk.open("transfer_slip", copy.pk)
    assert "Sent from here" in desk.open("transfers")
    desk.post("branch", branch=library.north.pk)
    assert "Coming here" in desk.open("transfers")
    assert "Set this aside" in desk.scan(copy.barcode)
    assert "off the pickup shelf" in desk.post("cancel_hold", hold.pk)
    assert "Krakatit" not in desk.open("clear")


def test_a_copy_is_damaged_mended_and_moved(library, desk):
    loan = library.lend()
    desk.post("damaged", loan.item_id, amount="40")
    assert (again(loan.item).state_id, balance(loan.reader)) == ("damaged", -40)
    desk.post("change_state", loan.item_id, state="available")
    assert "Send to: North" in desk.post("transfer", loan.item_id, branch=library.north.pk)
    assert "Report damage" in desk.open("copy", loan.item_id)


@pytest.mark.parametrize("odd", ["", "\0", "9" * 30, "NaN", "-1", "//example.org"])
def test_odd_input_is_never_a_server_error(library, manager, odd):
    loan = library.lend()
    hold = holds.place_hold(library.reader(), loan.item, by=SYSTEM)
    names = (
        "code reader day back amount key loans ending target branch text reason number state service quantity"
    )
    ids = {"copies": loan.item_id, "holds": hold.pk}
    for pattern in urlpatterns:
        path = str(pattern.pattern)
        for pk in {ids.get(path.split("/")[0], loan.reader_id), 10**30} if "<int:pk>" in path else [0]:
            address, sent = "/desk/" + path.replace("<int:pk>", str(pk)), dict.fromkeys(names.split(), odd)
            for answer in (manager.client.get(address, sent), manager.client.post(address, sent)):
                assert answer.status_code in {200, 302, 404, 405}, address
                assert answer.headers.get("Location", "/desk/").startswith("/desk/")


def test_queries_do_not_grow_with_the_rows(library, desk):
    reader = library.reader()

    def queries():
        library.lend(reader=reader)
        holds.place_hold(reader, library.copy(), by=SYSTEM)
        returns.check_in(holds.place_hold(reader, library.copy(), by=SYSTEM).target.as_item, by=library.desk)
        returns.transfer(library.copy(), library.north, by=library.desk)
        with CaptureQueriesContext(connection) as caught:
            for route in (
                ("reader", reader.pk),
                ("loans_slip", reader.pk),
                ["fetch"],
                ["shelf"],
                ["transfers"],
            ):
                desk.open(*route)
        return len(caught)

    queries()
    assert queries() == queries()
