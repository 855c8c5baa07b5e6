"""Every way of adding or editing a copy, a reader or an employee.

A door takes values by the names of their columns, and returns what it told the person. Empty means nothing.
"""

import csv

from django.test import Client
from django.urls import reverse
from lxml import html

from catalog.models import Item
from circulation.models import Employee, Policy, Reader
from exchange.imports.pipeline import import_files
from tests.admin_pages import ENGLISH, delete, errors, submit
from tests.api.calling import Caller
from tests.circulation.library import Library
from tests.exchange.marc import as_xml, record
from users.models import User


class Town(Library):
    """It has the copy 7001, the reader with the card K1, and an administrator at a browser and at the API."""

    def __init__(self, folder):
        super().__init__()
        self.folder, self.boss = folder, User.objects.create_superuser("boss")
        self.book = self.edition()
        self.first_copy, self.first_reader = self.copy(self.book, barcode="7001"), self.reader("First")
        self.first_reader.cards.update(number="K1")
        self.browser, self.api = browser_of(self.boss), Caller(self.boss).client

    def call(self, method, path, values):
        answer = getattr(self.api, method)(f"/api/v1/{path}", values, content_type="application/json")
        assert answer.status_code < 500
        return answer.json()["detail"] if answer.status_code >= 400 else ""

    def take(self, name, data):
        (path := self.folder / name).write_bytes(data)
        problems = import_files([path]).problems
        return " ".join(one["reason"] for one in problems if one["code"] != "rows")

    def take_row(self, cells):
        with (path := self.folder / "list.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([cells.keys(), cells.values()])
        return self.take(path.name, path.read_bytes())


def browser_of(user):
    client = Client(headers=ENGLISH)
    if user:
        client.force_login(user)
    return client


def form_at(client, url):
    """The values of the page's main form, as a browser would send them."""
    forms = html.fromstring(client.get(url).text).xpath("//form[@method='post']")
    form = max(forms, key=lambda one: len(one.inputs))
    return {name: value.removeprefix("\n") for name, value in form.form_values()}


def fill_in(client, url, values):
    return " ".join(errors(client.post(url, form_at(client, url) | values)))


def takes(*fields):
    """For a door that has no place for the others."""

    def mark(door):
        door.fields = set(fields)
        return door

    return mark


def add_a_book(town, barcode="", **values):
    return fill_in(
        town.browser,
        f"/admin/add/?target={town.book.pk}",
        {"barcodes": barcode, "target": town.book.pk, **values},
    )


def add_a_copy(town, **values):
    return " ".join(errors(submit(town.browser, Item, query=f"?manifestation={town.book.pk}", **values)))


def edit_a_copy(town, **values):
    return " ".join(errors(submit(town.browser, Item, town.copy(town.book).pk, **values)))


def post_a_copy(town, **values):
    return town.call("post", "items/", {"manifestation": town.book.pk, **values})


def patch_a_copy(town, **values):
    return town.call("patch", f"items/{town.copy(town.book).pk}/", values)


def _marc(barcode="8001", shelf_mark="A 1", price=""):
    return as_xml(record("001 1", "245 10 $aMloci", f"996 __ $b{barcode}$c{shelf_mark}$xprice={price}"))


def import_marc(town, **values):
    return town.take("export.xml", _marc(**values))


def import_marc_again(town, **values):
    assert not town.take("export.xml", _marc())
    return import_marc(town, **values)


def import_a_list_of_books(town, **values):
    return town.take_row({"title": "Mloci", "author": "Čapek, Karel", "barcode": "8001"} | values)


COPY_DOORS = [
    add_a_book, add_a_copy, edit_a_copy, post_a_copy, patch_a_copy, import_marc, import_marc_again,
    import_a_list_of_books,
]  # fmt: skip
DETAILS = ("name", "born_on", "category", "address")


def register_at_the_desk(town, **values):
    return fill_in(town.browser, reverse("desk:new_reader"), {"name": "Nová"} | values)


@takes(*DETAILS)
def edit_at_the_desk(town, **values):
    return fill_in(town.browser, reverse("desk:edit_reader", args=[town.reader().pk]), values)


@takes("card")
def replace_a_card(town, card):
    reader = town.reader()
    values = {"number": card, "replaces": reader.card_number}
    page = html.fromstring(
        town.browser.post(reverse("desk:issue_card", args=[reader.pk]), values, follow=True).text
    )
    return " ".join(page.xpath("//*[contains(@class, 'signal error')]//text()"))


@takes(*DETAILS)
def edit_in_the_admin(town, **values):
    return " ".join(errors(submit(town.browser, Reader, town.reader().pk, **values)))


def post_a_reader(town, card="", **values):
    return town.call("post", "readers/", {"name": "Nová", "card_number": card} | values)


@takes(*DETAILS)
def patch_a_reader(town, **values):
    return town.call("patch", f"readers/{town.reader().pk}/", values)


@takes("card")
def post_a_card(town, card):
    return town.call("post", f"readers/{town.reader().pk}/cards/", {"number": card})


@takes("name", "born_on", "address")
def preregister(town, **values):
    Policy(pk=1, allows_preregistration=True).save()
    usual = {"name": "Nová", "given_name": "Eva", "born_on": "1990-01-01"}
    return fill_in(browser_of(None), reverse("account:preregister"), usual | values)


@takes("address")
def edit_in_the_account(town, **values):
    reader = town.reader()
    return fill_in(browser_of(reader.user), reverse("account:details", args=[reader.pk]), values)


def import_a_list_of_readers(town, name="Nová", **values):
    return town.take_row({"card": "K2", "surname": name, "given_name": "Eva"} | values)


READER_DOORS = [
    register_at_the_desk, edit_at_the_desk, replace_a_card, edit_in_the_admin, post_a_reader, patch_a_reader,
    post_a_card, preregister, edit_in_the_account, import_a_list_of_readers,
]  # fmt: skip


def add_an_employee(town, **values):
    return " ".join(errors(submit(town.browser, Employee, **{"username": "nova"} | values)))


def edit_an_employee(town, **values):
    return " ".join(errors(submit(town.browser, Employee, town.desk.user.employee.pk, **values)))


def post_an_employee(town, **values):
    return town.call("post", "employees/", {"username": "nova", "branch": town.main.pk} | values)


def patch_an_employee(town, **values):
    return town.call("patch", f"employees/{town.desk.user.employee.pk}/", values)


EMPLOYEE_DOORS = [add_an_employee, edit_an_employee, post_an_employee, patch_an_employee]


def delete_on_its_page(town, employee):
    delete(town.browser, Employee, employee.pk)


def delete_from_the_list(town, employee):
    chosen = {"action": "delete_selected", "_selected_action": employee.pk, "post": "yes"}
    town.browser.post(reverse("admin:circulation_employee_changelist"), chosen)


def delete_by_the_api(town, employee):
    town.call("delete", f"employees/{employee.pk}/", {})


REMOVAL_DOORS = [delete_on_its_page, delete_from_the_list, delete_by_the_api]
