"""Each test first breaks the data behind the program's back."""

import shutil
from decimal import Decimal
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.db import connection

from catalog.models import Item, Work
from circulation.models import Account, Hold, LedgerEntry, Transfer
from circulation.money import ledger
from entities.doctor import listed
from entities.models import Entity, EntityClass, Name
from relations.models import Relation
from search.indexes import index, indexing
from search.models import QueueEntry
from tests.circulation.library import again, balance, clock, library  # noqa: F401
from tests.relations.builders import expression, works

pytestmark = pytest.mark.django_db
on_sqlite = pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL has other ways to break")
on_postgresql = pytest.mark.skipif(connection.vendor == "sqlite", reason="SQLite has other ways to break")


@pytest.fixture
def town(request):
    return request.getfixturevalue("library")


def faults(*options, indexed=True):
    if indexed:
        indexing.catch_up(wait=True)
    output, has_failed = StringIO(), False
    try:
        call_command("doctor", *options, stdout=output)
    except CommandError:
        has_failed = True
    found = [line.removeprefix("  Fault: ") for line in output.getvalue().splitlines() if "Fault: " in line]
    assert has_failed == bool(found)
    return found


def execute(sql):
    with connection.cursor() as cursor:
        cursor.execute(sql)


def test_a_new_installation_is_sound_and_gets_advice():
    output = StringIO()
    call_command("doctor", stdout=output)
    assert "Advice: There is no administrator." in output.getvalue()
    assert output.getvalue().endswith("The library is sound.\n")


def test_unsafe_settings_are_faults_on_a_public_address(settings):
    settings.DEBUG, settings.SECRET_KEY, settings.PUBLIC_URL = True, "secret", "https://library.example.org"
    assert faults() == [
        "Error pages show the program's data to anybody.",
        "The secret key is short enough to guess.",
    ]


def test_a_balance_is_added_up_again_and_its_reader_is_not_named(town):
    reader, newcomer = town.reader("Nováková"), town.reader()
    ledger.pay(reader, Decimal("12.50"), by=town.desk)
    Account.objects.filter(pk=reader.account_id).update(balance=Decimal(99))
    assert faults() == [f"Accounts whose balance is not the sum of their entries: {reader.account_id}"]
    Account.objects.filter(pk=newcomer.account_id).update(balance=Decimal(-1))
    assert faults("--mend") == []
    assert (balance(reader), balance(newcomer)) == (Decimal("12.50"), 0)


def test_an_entry_that_was_reversed_twice_is_left_to_a_person(town):
    paid = ledger.pay(town.reader(), Decimal(10), by=town.desk)
    for _ in range(2):
        ledger.post(paid.account_id, paid.record, LedgerEntry.Kind.REVERSAL, Decimal(-10), corrects=paid)
    assert faults("--mend") == [f"Entries of which more than their amount was waived or reversed: {paid.pk}"]


def hold_on(town, copy, state):
    Hold.objects.create(
        reader=town.reader(), target=copy, item=copy, branch=town.main, needed_until="2027-01-01", state=state
    )


def test_a_copy_gets_the_state_of_its_loan_hold_or_transfer(town):
    lent, held, sent, free = copies = [town.copy() for _ in range(4)]
    town.lend(lent)
    hold_on(town, held, "ready")
    Transfer.objects.create(item=sent, origin=town.main, destination=town.north)
    Item.objects.filter(pk=lent.pk).update(state="available")
    Item.objects.filter(pk=free.pk).update(state="on_loan")
    assert [fault.split(": ")[1] for fault in faults()] == [copy.barcode for copy in copies]
    assert faults("--mend") == []
    assert [again(copy).state_id for copy in copies] == [
        "on_loan",
        "on_hold_shelf",
        "in_transit",
        "available",
    ]


def test_a_copy_whose_place_is_in_doubt_is_left_to_a_person(town):
    twice, unsent = town.copy(), town.copy()
    town.lend(twice)
    Transfer.objects.create(item=twice, origin=town.main, destination=town.north)
    hold_on(town, unsent, "in_transit")
    assert faults("--mend") == [
        f"Copies that are in two places at once: {twice.barcode}",
        f"Copies that a hold awaits but nobody has sent: {unsent.barcode}",
    ]


def test_a_tree_is_numbered_again():
    EntityClass.objects.filter(pk="person").update(level=9)
    assert faults() == [
        "In the tree “classes”, the positions of these do not follow from their parents: person"
    ]
    assert faults("--mend") == []


def test_a_class_that_is_its_own_parent_is_found():
    EntityClass.objects.filter(pk="family").update(parent="family")
    assert faults("--mend") == ["In the tree “classes”, these do not lead up to a root: family"]


def test_relations_against_their_domain_and_in_a_cycle_are_found():
    a, b, c, d = works("ABCD")
    pairs = [(a, b), (b, c), (c, a), (c, d)]
    Relation.objects.bulk_create(Relation(subject=one, type_id="has_part", object=two) for one, two in pairs)
    Relation.objects.bulk_create([Relation(subject=expression(a), type_id="author_of", object=d)])
    wrong_domain, cycle = faults()
    assert "cannot lead from “text”" in wrong_domain
    assert cycle == f"/id/{c.pk} → /id/{a.pk}: This would close a cycle: C → A → B → C."


def test_a_label_is_copied_from_its_name_again():
    work = Work.objects.create(label="Krakatit")
    Entity.objects.filter(pk=work.pk).update(label="Other")
    assert faults() == [f"Records whose label is not their preferred name: /id/{work.pk}"]
    assert faults("--mend") == []
    assert again(work).label == "Krakatit"


def test_records_without_a_name_or_a_part_are_found():
    nameless, half = works("AB")
    indexing.catch_up(wait=True)
    Name.objects.filter(entity=nameless).update(is_preferred=False)
    execute(f"DELETE FROM catalog_workkey WHERE work_id = {half.pk}")
    execute(f"DELETE FROM catalog_work WHERE entity_id = {half.pk}")
    assert faults() == [
        f"Records that lack a part: /id/{half.pk}",
        f"Records without a preferred name: /id/{nameless.pk}",
    ]


@on_sqlite
def test_rows_that_break_a_constraint_are_found():
    (work,) = works("A")
    execute("PRAGMA ignore_check_constraints = ON")
    Name.objects.filter(entity=work).update(nonfiling=-1, language="none")
    execute("PRAGMA ignore_check_constraints = OFF")
    found = faults(indexed=False)
    Name.objects.all().delete()
    assert found[:2] == [
        "The database file is damaged: CHECK constraint failed in entities_name",
        "Tables that refer to rows which do not exist: entities_name → entities_language",
    ]


@on_postgresql
def test_constraints_and_triggers_out_of_force_are_found():
    execute("ALTER TABLE catalog_item ADD CONSTRAINT doubtful CHECK (price > 0) NOT VALID")
    execute("ALTER TABLE catalog_work DISABLE TRIGGER log_update")
    invalid = "Indexes and constraints that are not valid: doubtful"
    assert faults() == [invalid, "Tables whose changes are not logged: catalog_work"]
    assert faults("--mend") == [invalid]


def overwrite_a_byte(path):
    with path.open("r+b") as file:
        byte = file.read(1)[0]
        file.seek(0)
        file.write(bytes([byte ^ 1]))


@pytest.mark.parametrize("harm", ["deleted", "unfinished", "emptied", "overwritten"])
def test_an_unusable_index_is_built_again(settings, harm):
    works("A")
    indexing.catch_up(wait=True)
    folder = settings.INDEX_DIR / index.current_replica()
    {
        "deleted": lambda: shutil.rmtree(settings.INDEX_DIR),
        "unfinished": (folder / "whole").unlink,
        "emptied": lambda: (folder / "meta.json").write_text(""),
        "overwritten": lambda: overwrite_a_byte(next(folder.glob("*.store"))),
    }[harm]()
    assert faults(indexed=False) == ["The index is missing, unfinished or damaged."]
    assert faults("--mend", indexed=False) == []


def test_a_work_may_be_absent_from_the_index_only_while_it_is_queued():
    indexing.catch_up(wait=True)
    (work,) = works("A")
    assert faults(indexed=False) == []
    QueueEntry.objects.all().delete()
    assert faults() == [f"Works that are only in the database or only in the index: /id/{work.pk}"]
    assert faults("--mend") == []


def test_a_long_list_is_cut():
    assert listed(range(13)) == "0, 1, 2, 3, 4, 5, 6, 7, 8, 9 … (+3)"
