"""One table of rules, held against every door."""

from typing import NamedTuple

import pytest
from django.contrib.auth.models import Group
from django.db.models import Q

from catalog.models import Expression, Item, Manifestation
from circulation.lending.holds import place_hold
from circulation.models import Accession, Card, Employee, Reader
from circulation.operations import SYSTEM
from core import limits
from tests.admin_pages import errors, submit
from tests.api.calling import Caller
from tests.circulation.library import PASSWORD, again
from tests.doors import doors
from tests.doors.doors import COPY_DOORS, EMPLOYEE_DOORS, READER_DOORS, REMOVAL_DOORS, browser_of
from tests.exchange.marc import as_iso, record
from users.models import User

LONG_LINE = "x" * (limits.LINE + 1)


class Rule(NamedTuple):
    doors: list
    sent: dict
    model: type
    stored: Q
    count: int  # of such rows afterwards
    is_told: bool = True
    silent: tuple = ()  # doors that keep the value as text instead, in the source record or a note


MARC = (doors.import_marc, doors.import_marc_again)
FILES = (*MARC, doors.import_a_list_of_books)
RULES = {
    "a sound copy is taken": Rule(
        COPY_DOORS, {"barcode": "8001", "price": "50"}, Item, Q(barcode="8001", price=50), 1, is_told=False
    ),
    "a price is not negative": Rule(COPY_DOORS, {"price": "-50"}, Item, Q(price__lt=0), 0, silent=FILES),
    "a barcode is on one copy": Rule(COPY_DOORS, {"barcode": "7001"}, Item, Q(barcode="7001"), 1),
    "a barcode is no card": Rule(COPY_DOORS, {"barcode": "K1"}, Item, Q(barcode="K1"), 0),
    "a barcode is no card in small letters": Rule(COPY_DOORS, {"barcode": "k1"}, Item, Q(barcode="k1"), 0),
    "a barcode scanned on a Czech keyboard is read": Rule(
        [door for door in COPY_DOORS if door not in MARC],  # nobody scans into a MARC file
        {"barcode": "+ěščřž"},
        Item,
        Q(barcode="123456"),
        1,
        is_told=False,
    ),
    "a shelf mark has a limit": Rule(
        COPY_DOORS, {"shelf_mark": LONG_LINE}, Item, Q(shelf_mark__contains="xx"), 0
    ),
    "a sound reader is taken": Rule(
        READER_DOORS, {"address": "Dlouhá 5"}, Reader, Q(address="Dlouhá 5"), 1, is_told=False
    ),
    "nobody is born in the future": Rule(
        READER_DOORS, {"born_on": "2090-01-01"}, Reader, Q(born_on__year=2090), 0
    ),
    "a child has a guardian": Rule(READER_DOORS, {"category": "child"}, Reader, Q(category="child"), 0),
    "a name has a limit": Rule(READER_DOORS, {"name": "x" * 201}, Reader, Q(name__contains="xx"), 0),
    "an address has a limit": Rule(
        READER_DOORS, {"address": "x" * 501}, Reader, Q(address__contains="xx"), 0
    ),
    "a card is no barcode": Rule(READER_DOORS, {"card": "7001"}, Card, Q(number="7001"), 0),
    "a card has one reader": Rule(READER_DOORS, {"card": "k1"}, Card, Q(number__iexact="k1"), 1),
    "a card scanned on a Czech keyboard is read": Rule(
        READER_DOORS, {"card": "+ěščřž"}, Card, Q(number="123456"), 1, is_told=False
    ),
    "a sound employee is taken": Rule(
        EMPLOYEE_DOORS, {"position": "knihovnice"}, Employee, Q(position="knihovnice"), 1, is_told=False
    ),
    "employment ends after it starts": Rule(
        EMPLOYEE_DOORS,
        {"started_on": "2026-02-01", "left_on": "2026-01-01"},
        Employee,
        Q(left_on__year=2026),
        0,
    ),
    "a user name is one person's": Rule(
        EMPLOYEE_DOORS, {"username": "Manager"}, User, Q(username__iexact="manager"), 1
    ),
    "a user name has no spaces": Rule(EMPLOYEE_DOORS, {"username": "a b"}, User, Q(username="a b"), 0),
    "an employee's e-mail is one": Rule(EMPLOYEE_DOORS, {"email": "nowhere"}, User, Q(email="nowhere"), 0),
    "a password is not trivial": Rule(
        EMPLOYEE_DOORS, {"password": "123", "position": "x"}, Employee, Q(position="x"), 0
    ),
}
CASES = [
    pytest.param(rule, door, id=f"{name}: {door.__name__}")
    for name, rule in RULES.items()
    for door in rule.doors
    if rule.sent.keys() <= getattr(door, "fields", rule.sent.keys())
]


@pytest.mark.parametrize(("rule", "door"), CASES)
def test_the_rule_holds(town, rule, door):
    told = door(town, **rule.sent)
    assert rule.model.objects.filter(rule.stored).count() == rule.count, told
    assert door in rule.silent or bool(told) == rule.is_told, told


@pytest.mark.parametrize(
    ("door", "values"),
    [(doors.add_a_book, {}), (doors.add_a_copy, {}), (doors.post_a_copy, {"accession_way": "purchase"})],
)
def test_a_new_copy_gets_its_numbers_and_enters_the_accession_list(town, door, values):
    assert not door(town, **values)
    assert Accession.objects.values_list("number", "barcode", "item__barcode").get() == ("1", "7002", "7002")


def test_the_api_adds_nothing_unasked(town):
    assert not doors.post_a_copy(town)
    assert (Item.objects.latest("pk").barcode, Accession.objects.count()) == ("", 0)


def test_an_old_fault_does_not_stand_in_the_way_of_another_edit(town):
    Reader.objects.update(category="child", born_on="2090-01-01", address="x" * 600)
    Item.objects.update(price=-5, barcode="K1")
    assert not town.call("patch", f"readers/{town.first_reader.pk}/", {"phone": "555"})
    assert not town.call("patch", f"items/{town.first_copy.pk}/", {"shelf_mark": "A 2"})


def by_the_field(town, row, name, parent):
    return " ".join(errors(submit(town.browser, type(row), row.pk, **{name: parent.pk})))


def by_a_patch(town, row, name, parent):
    return town.call("patch", f"{row.kind}s/{row.pk}/", {name: parent.pk})


def by_a_move(town, row, name, parent):
    return town.call("post", "moves/", {"entity": row.pk, "target": parent.pk})


def _book(*more):
    return as_iso(record("001 1", "003 X", "100 1_ $aČapek, Karel", "245 10 $aMloci", "996 __ $b8001", *more))


@pytest.mark.parametrize("level", ["expression", "work"])
@pytest.mark.parametrize("door", [by_the_field, by_a_patch, by_a_move])
def test_a_moved_edition_stays_when_its_record_changes(town, door, level):
    town.take("export.mrc", _book())
    edition, home = Manifestation.objects.get(label="Mloci"), town.book.expression
    moved, parent = (edition, home) if level == "expression" else (edition.expression, home.work)
    assert not door(town, moved, level, parent)
    town.take("export.mrc", _book("240 10 $aSalamandři", "041 1_ $aslo$hcze"))
    assert Expression.objects.get(manifestations=edition).work == home.work


@pytest.mark.parametrize("door", [by_the_field, by_a_patch, by_a_move])
def test_a_move_that_would_leave_a_hold_with_no_copy_is_stopped(town, door):
    town.edition(town.book.expression)
    town.lend(town.first_copy)
    place_hold(town.first_reader, town.book.expression.work, by=SYSTEM)
    assert "left with no copy" in door(town, town.book, "expression", town.expression(title="Jiná"))
    assert again(town.book).expression == town.book.expression


@pytest.mark.parametrize("door", REMOVAL_DOORS)
@pytest.mark.parametrize("also_reads", [False, True])
def test_a_removed_employee_has_no_access(town, door, also_reads):
    user = town.manager.user
    if also_reads:
        town.reader(user=user)
    browser, program = browser_of(user), Caller(user)
    assert browser.get("/desk/").status_code == 200
    door(town, user.employee)
    assert not Employee.objects.filter(user=user).exists()
    assert browser.get("/account/").url.startswith("/account/sign-in/")
    program.get("readers/", 401)
    assert browser.login(username="manager", password=PASSWORD) == also_reads
    assert {browser.get(page).status_code for page in ("/desk/", "/admin/")} <= {302, 403}
    assert list(Group.objects.filter(user=user).values_list("name", flat=True)) == ["reader"] * also_reads


@pytest.mark.parametrize("door", REMOVAL_DOORS)
def test_nobody_removes_themselves(town, door):
    door(town, Employee.objects.create(user=town.boss, branch=town.main))
    assert (again(town.boss).is_superuser, Employee.objects.filter(user=town.boss).count()) == (True, 1)
