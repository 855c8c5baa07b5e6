"""Two doors at the same moment, each on a real connection. One is stopped at its worst moment."""

from copy import copy as twin_of
from threading import Event

import pytest
from django.db import connection

from agents.models import Agent
from catalog.importing.copies import CopyWriter
from catalog.models import Item
from circulation.lending.returns import check_in
from circulation.models import Card, Loan
from entities.admin.base import BaseAdmin
from relations.models import Relation
from relations.statements.editing import RelatedList
from tests.admin_pages import errors, submit
from tests.circulation.library import again
from tests.doors import doors
from tests.doors.doors import Town
from tests.exchange.marc import as_iso, record
from tests.races import race

pytestmark = pytest.mark.django_db(transaction=True)
on_postgresql = pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has one writer")
PATIENCE = 10


@pytest.fixture
def town(tmp_path):
    return Town(tmp_path)


@pytest.fixture
def meanwhile(monkeypatch):
    """Runs `second` while `first` stands before a method. Also tells whether `second` got through by then."""

    def run(first, owner, name, second, *, patience=PATIENCE):
        stands, is_over, got_through, method = Event(), Event(), [], getattr(owner, name)

        def stop(*args, **kwargs):
            if not stands.is_set():
                stands.set()
                got_through.append(is_over.wait(patience))
            return method(*args, **kwargs)

        def later():
            assert stands.wait(PATIENCE)
            try:
                return second()
            finally:
                is_over.set()

        monkeypatch.setattr(owner, name, stop)
        return *race(first, later), got_through[0]

    return run


def book(status):
    return as_iso(record("001 1", "245 10 $aMloci", f"996 __ $b8001$cA {status}$s{status}"))


@on_postgresql
def test_a_copy_that_is_lent_during_an_import_stays_on_loan(town, meanwhile):
    town.take("export.mrc", book("A"))
    copy = Item.objects.get(barcode="8001")
    *_, got_through = meanwhile(
        lambda: town.take("export.mrc", book("N")),
        CopyWriter,
        "write",
        lambda: town.lend(copy, town.first_reader),
    )
    assert (got_through, again(copy).state_id, again(copy).shelf_mark) == (True, "on_loan", "A N")
    check_in(copy, by=town.desk)
    assert not Loan.objects.open().exists()


@on_postgresql
def test_a_check_out_waits_for_an_import_that_is_writing_the_copy(town, meanwhile):
    town.take("export.mrc", book("A"))
    copy = Item.objects.get(barcode="8001")
    _told, refusal, got_through = meanwhile(
        lambda: town.take("export.mrc", book("N")),
        CopyWriter,
        "_update",
        lambda: town.lend(copy, town.first_reader),
        patience=1,
    )
    assert (got_through, refusal.code, again(copy).state_id) == (False, "unavailable", "unavailable")


@on_postgresql
def test_a_patch_of_authors_and_a_new_relation_both_succeed(town, meanwhile):
    work, (author, editor) = town.book.expression.work, [Agent.objects.create(label=name) for name in "AB"]
    other = doors.Caller(town.boss)
    told, *_ = meanwhile(
        lambda: town.call("patch", f"works/{work.pk}/", {"authors": [author.pk]}),
        RelatedList,
        "replace",
        lambda: other.post("relations/", {"subject": editor.pk, "type": "compiler_of", "object": work.pk}),
        patience=1,
    )
    assert (told, Relation.objects.filter(object=work).count()) == ("", 2)


@on_postgresql
@pytest.mark.parametrize(("model", "holds_up"), [(Agent, False), (Item, True)])
def test_an_admin_save_holds_up_the_desk_only_for_what_the_desk_reads(town, meanwhile, model, holds_up):
    row = Agent.objects.create(label="Čapek, Karel") if model is Agent else town.copy()
    response, loan, got_through = meanwhile(
        lambda: submit(town.browser, model, row.pk, date_text="1990"),
        BaseAdmin,
        "save_related",
        lambda: town.lend(town.first_copy, town.first_reader),
        patience=1 if holds_up else PATIENCE,
    )
    assert (errors(response), type(loan), got_through) == ([], Loan, not holds_up)


@on_postgresql
def test_the_desks_api_does_not_wait_for_an_import(town, meanwhile):
    loan, desk = town.lend(town.first_copy), doors.Caller(town.desk.user)
    *_, got_through = meanwhile(
        lambda: town.take("export.mrc", book("A")),
        CopyWriter,
        "write",
        lambda: desk.post(f"loans/{loan.pk}/return/", status=200),
    )
    assert got_through


def test_a_copy_that_is_edited_as_it_is_lent_is_on_loan(town):
    for round_ in range(5):
        copy = town.copy()
        told, loan = race(
            lambda: town.call("patch", f"items/{copy.pk}/", {"shelf_mark": f"A {round_}"}),  # noqa: B023
            lambda: town.lend(copy, town.first_reader),  # noqa: B023
        )
        assert (told, type(loan), again(copy).state_id, again(copy).shelf_mark) == (
            "",
            Loan,
            "on_loan",
            f"A {round_}",
        )


def test_one_number_becomes_a_card_or_a_barcode_but_not_both(town):
    told = race(
        lambda: doors.add_a_copy(town, barcode="5555"), lambda: doors.post_a_reader(town, card="5555")
    )
    assert sorted(map(bool, told)) == [False, True]
    assert Item.objects.filter(barcode="5555").count() + Card.objects.filter(number="5555").count() == 1


def test_copies_added_at_three_doors_get_numbers_of_their_own(town):
    second = twin_of(town)
    second.browser = doors.browser_of(town.boss)
    told = race(
        lambda: doors.add_a_book(town),
        lambda: doors.add_a_copy(second),
        lambda: doors.post_a_copy(town, accession_way="gift"),
    )
    new = Item.objects.exclude(pk=town.first_copy.pk).order_by("barcode")
    assert told == ["", "", ""]
    assert list(new.values_list("barcode", "accession_number")) == [
        ("7002", "1"),
        ("7003", "2"),
        ("7004", "3"),
    ]
