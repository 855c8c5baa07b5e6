# ruff: noqa: F811
from datetime import date
from functools import partial

import pytest

from circulation import daily
from circulation.models import AnsweredRequest, LedgerEntry, Loan, LoanRule, Notice, OperationRecord, Policy
from circulation.readers import privacy
from tests.api.circulating import Checked, clock, desk, lending, library, manager  # noqa: F401
from tests.circulation.library import again, balance, work_of
from tests.races import race
from users.models import User

KEY = {"Idempotency-Key": "one"}


def test_a_superuser_who_is_no_employee_lends_and_takes_back(library):
    boss, reader = Checked(User.objects.create_superuser("boss")), library.reader()
    copy = library.copy(branch=library.north)
    loan = boss.post("loans/", lending(reader, copy))
    assert (loan["due_on"], loan["branch"], loan["item"]) == ("2026-03-30", library.north.pk, copy.barcode)
    assert boss.refusal("loans/", lending(reader, copy)) == "already_lent"
    assert boss.refusal("loans/", {"reader": "0", "item": copy.barcode}, 400) == "unknown_card"
    assert boss.refusal("loans/", {"reader": reader.card_number, "item": "0"}, 400) == "unknown_barcode"
    assert boss.post("returns/", {"item": copy.barcode})["state"] == "available"
    assert boss.refusal(f"loans/{loan['id']}/return/") == "loan_ended"


def test_a_refusal_lists_every_obstacle_and_only_a_manager_overrides(library, desk, manager):
    reader, copy = library.reader(), library.copy(is_lendable=False)
    block = desk.post("blocks/", {"reader": reader.card_number, "reason": "Moved"})
    refusal = desk.post("loans/", lending(reader, copy), 409)
    assert [one["code"] for one in refusal["obstacles"]] == ["in_house_only", "blocked"]
    assert desk.refusal("loans/", lending(reader, copy, override="Exam"), 403) == "forbidden"
    manager.post("loans/", lending(reader, copy, override="Exam"))
    assert manager.listed("operation-records/?is_override=true", "overridden") == [
        ["in_house_only", "blocked"]
    ]
    desk.delete(f"blocks/{block['id']}/")
    assert desk.get(f"readers/{reader.pk}/standing/")["obstacles"] == []


def test_a_reader_renews_and_the_desk_declares_a_loss(library, desk, clock):
    loan = library.lend(library.copy(price=300))
    own, address = Checked(loan.reader.user), f"loans/{loan.pk}/"
    assert own.get(f"{address}prospect/")["obstacles"][0]["code"] == "too_early"
    clock("2026-03-09")
    own.post(f"{address}renew/", {"due_on": "2027-01-01"}, 403)
    assert own.post(f"{address}renew/", status=200)["due_on"] == "2026-04-07"  # after Easter Monday
    assert OperationRecord.objects.get(operation="renew").user is None
    assert desk.post(f"{address}lost/", status=200)["entries"][0]["amount"] == "-300.00"


def test_a_hold_goes_from_the_queue_to_another_branch(library, desk):
    copy, first, second = library.copy(), library.reader(), library.reader()
    own, target = Checked(first.user), work_of(copy).pk
    assert own.refusal("holds/", {"target": target, "needed_until": "2030-01-01"}) == "waits_too_long"
    hold = own.post("holds/", {"target": target, "languages": ["cze"]})
    later = desk.post("holds/", {"reader": second.card_number, "target": target, "branch": library.north.pk})
    assert (later["place"], later["queue_length"]) == (2, 2)
    assert own.patch(f"holds/{hold['id']}/", {"suspended_until": "2026-03-05"})["suspended_until"]
    assert desk.listed("copies-to-fetch/", "hold") == [later["id"]]
    own.patch(f"holds/{hold['id']}/", {"suspended_until": None})
    assert desk.post("returns/", {"item": copy.barcode})["hold"] == hold["id"]
    assert own.post(f"holds/{hold['id']}/cancel/", status=200)["released"] == []
    assert desk.listed(f"copies-to-clear/?branch={library.main.pk}", "id") == [copy.pk]
    assert desk.listed("transfers/?is_open=true", "destination") == [library.north.pk]
    assert desk.post("returns/", {"item_id": copy.pk, "branch": library.north.pk})["state"] == "on_hold_shelf"
    released = desk.post(f"holds/{later['id']}/requeue/", status=200)["released"]
    assert released[0]["destination"] == library.main.pk


def test_money_adds_up(library, desk, manager):
    library.price("copying", 2)
    reader = library.reader()
    card = {"reader": reader.card_number}
    charge = desk.post("charges/", card | {"service": "copying", "quantity": 25})
    manager.post(f"ledger/{charge['id']}/waive/", {"reason": "Faint", "amount": 10})
    assert manager.post("waivers/", card | {"reason": "Kind", "amount": 5})["balance"] == "-35.00"
    assert desk.listed("readers/?balance__lt=0", "id") == [reader.pk]
    desk.post("payments/", card | {"amount": "100.50"})
    payout = manager.post("payouts/", card | {"amount": 60})
    assert manager.refusal("payouts/", card | {"amount": 60}) == "no_credit"
    manager.post(f"ledger/{payout['id']}/reverse/", {"reason": "Mistake"})
    assert desk.get(f"readers/{reader.pk}/")["balance"] == "65.50"
    assert desk.get("reports/cash/")["total"][-1] == "100.50"
    assert set(Checked(reader.user).listed("ledger/", "user")) == {None}


def test_fee_6_a_key_pays_once_for_its_user_and_for_a_day(library, desk, manager, clock):
    reader = library.reader()
    payment = {"reader": reader.card_number, "amount": "10"}
    assert desk.post("payments/", payment, **KEY) == desk.post("payments/", payment, **KEY)
    assert desk.refusal("payments/", payment | {"amount": "11"}, 422, **KEY) == "key_reused"
    assert balance(reader) == 10
    manager.post("payments/", payment, **KEY)
    clock("2026-03-03 12:01")
    desk.post("payments/", payment, **KEY)
    assert balance(reader) == 30
    clock("2026-03-05")
    daily.run()
    assert not AnsweredRequest.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_concurrent_repeats_pay_once(library):
    payment = {"reader": library.reader().card_number, "amount": "10"}
    callers = [Checked(library.desk.user) for _ in range(5)]
    callers[0].get("payments/")
    answers = race(*(partial(one.post, "payments/", payment, **KEY) for one in callers))
    assert [answer["id"] for answer in answers] == [LedgerEntry.objects.get().pk] * 5


@pytest.mark.parametrize("is_erased", [True, False])
def test_a_kept_answer_is_forgotten_with_its_loan(library, desk, is_erased):
    reader, copy = library.reader(), library.copy()
    asked = lending(reader, copy)
    first = desk.post("loans/", asked, **KEY)
    desk.post(f"loans/{first['id']}/return/", status=200)
    assert desk.post("loans/", asked, **KEY) == first
    if is_erased:
        privacy.erase(reader, by=library.manager)
    else:
        Policy.objects.create(pk=1, retention_days=0)
        privacy.forget_old_loans(date(2026, 3, 2))
    assert desk.refusal("loans/", asked, 410, **KEY) == "answer_forgotten"
    assert (AnsweredRequest.objects.get().reader, Loan.objects.count()) == (None, 1)


def test_a_reader_is_registered_edited_and_erased(library, desk, manager):
    details = {"name": "Nováková", "given_name": "Eva", "email": "Eva@example.org"}
    eva = desk.post("readers/", details | {"card_number": "C1"})
    assert (eva["card_number"], eva["expires_on"], eva["category"]) == ("C1", "2027-03-01", "adult")
    assert desk.post("readers/", details, 409)["readers"] == [eva["id"]]
    child = {"name": "Novák", "category": "child"}
    assert desk.post("readers/", child, 400)["errors"][0]["field"] == "guardian_card"
    ward = desk.post("readers/", child | {"guardian_card": "C1", "registers": False})
    assert desk.post(f"readers/{ward['id']}/register/", status=200)["card_number"]
    address = f"readers/{eva['id']}/"
    assert desk.patch(address, eva | {"phone": "123"})["phone"] == "123"
    assert desk.post(f"{address}cards/", {"number": "C2"})["card_number"] == "C2"
    assert desk.refusal("payments/", {"reader": "C1", "amount": 1}) == "card_replaced"
    assert [one["id"] for one in desk.post("readers/find/", {"text": "eva nov"}, 200)["results"]] == [
        eva["id"]
    ]
    assert "/account/" in desk.post(f"{address}password-link/", status=200)["link"]
    assert manager.delete(address, 409)["code"] == "has_wards"
    manager.delete(f"readers/{ward['id']}/")
    manager.get(f"readers/{ward['id']}/", 404)


def test_copies_are_handled_accessioned_counted_and_withdrawn(library, desk, manager):
    copy, other, moved = library.copy(), library.copy(), library.copy()
    item = {"item": copy.barcode}
    desk.post("in-house-uses/", item)
    assert desk.post("damages/", item)["state"] == "damaged"
    assert desk.post("losses/", item)["state"] == "lost"
    assert desk.post("state-changes/", item | {"state": "available"})["state"] == "available"
    assert (
        desk.post("transfers/", {"item_id": moved.pk, "destination": library.north.pk})["state"]
        == "in_transit"
    )
    assert manager.post("accessions/", item | {"way": "gift", "price": 99})["number"] == "1"
    address = f"stocktakes/{desk.post('stocktakes/', {'branch': library.main.pk})['id']}/"
    assert desk.post(f"{address}scans/", {"codes": [copy.barcode, "X"]}, 200)["added"] == 2
    page = desk.get(f"{address}findings/?limit=1")
    assert [page["results"][0]["kind"], *desk.listed(page["next"], "kind")] == ["missing", "unknown"]
    assert desk.post(f"{address}close/", {"mark_missing": True}, 200) == {"marked_missing": 1}
    assert again(other).state_id == "missing"
    assert manager.post("withdrawals/", item | {"ground": "worn"})["accession_number"] == "1"


def test_every_report_is_data_that_names_no_reader(library, desk, manager, clock):
    library.lend(reader=library.reader("Zwiebel"))
    clock("2026-04-10")
    for code in manager.listed("reports/", "code"):
        assert "Zwiebel" not in str(manager.get(f"reports/{code}/"))
    assert manager.get("reports/overdue/")["results"][0][-3:] == ["2026-03-02", "2026-03-30", 11]
    manager.get("reports/loans/?first=2026-02-02&last=2026-01-01", 400)
    assert desk.listed("reports/", "code") == ["cash"]
    desk.get("reports/overdue/", 403)


def test_the_desk_prints_letters_and_sees_no_sent_mail(library, desk):
    reader = library.reader(address="Dlouhá 1")
    letter, mail = (
        Notice.objects.create(reader=reader, template_id="overdue", key=state, state=state)
        for state in ("to_print", "sent")
    )
    assert desk.listed("notices/?is_stuck=false", "letter_to") == ["Test\nDlouhá 1"]
    desk.get(f"notices/{mail.pk}/", 404)
    assert desk.post(f"notices/{letter.pk}/printed/", status=200)["state"] == "printed"
    assert desk.refusal(f"notices/{letter.pk}/retry/") == "wrong_state"


def test_available_copies_are_those_that_somebody_may_borrow(library, public):
    book, chart = library.copy(), library.copy(library.edition(kind="map"))
    untyped = library.copy()
    type(untyped.manifestation).objects.filter(pk=untyped.manifestation_id).update(type=None)
    LoanRule.objects.create(type_id="manifestation_type.map", allows_loans=False)
    assert public.listed("items/?status=available", "id") == [book.pk, untyped.pk]
    LoanRule.objects.create(type_id="manifestation_type.map", category_id="student")
    LoanRule.objects.filter(type=None).update(allows_loans=False)
    assert public.listed("items/?status=available", "id") == [chart.pk]
