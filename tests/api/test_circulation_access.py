# ruff: noqa: F811
"""Walks every route of circulation as each role."""

import re
from decimal import Decimal

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from circulation import readers
from circulation.inventory import lists, stocktaking
from circulation.lending.holds import place_hold
from circulation.lending.returns import check_in, transfer
from circulation.models import Notice, Reader
from circulation.money import ledger
from circulation.readers import ratings
from entities.api.resources import router
from tests.api.calling import Caller
from tests.api.circulating import Checked, clock, desk, library, manager, schema  # noqa: F401
from tests.circulation.library import PASSWORD
from users.models import User

SECRET = "Zwiebelová"
PUBLIC = {"opening-hours", "closures"}
OWN = {
    "readers",
    "blocks",
    "loans",
    "holds",
    "ledger",
    "payments",
    "payouts",
    "charges",
    "waivers",
    "notices",
}
READS = {
    "reader": {*OWN, "ratings"},
    "cataloguer": {"accessions", "withdrawals", "stocktakes", "reports"},
    "desk": {*OWN, "transfers", "copies-to-fetch", "copies-to-clear", "stocktakes", "reports"},
}
WRITES = {
    "reader": {"holds", "ratings"},
    "cataloguer": {"accessions", "withdrawals", "stocktakes", "state-changes"},
    "desk": {
        "readers", "blocks", "loans", "holds", "payments", "charges", "returns", "in-house-uses", "losses",
        "damages", "state-changes", "transfers", "stocktakes",
    },
}  # fmt: skip


def routes():
    paths = schema()["paths"]  # reading it registers the resources
    ours = {prefix for prefix, view, _name in router.registry if view.__module__.startswith("circulation.")}
    for path, methods in paths.items():
        if (prefix := path.split("/")[3]) in ours:
            yield from ((prefix, path, method) for method in methods)


def busy_reader(library, name):
    """The ids of their rows."""
    reader, by = library.reader(name), library.manager
    wanted, gone = library.copy(), library.copy()
    lists.accession(gone, "gift", by=by)
    lists.withdraw(gone, "worn", by=by)
    transfer(library.copy(), library.north, by=by)
    stocktaking.start(library.main, by=by)
    payment = ledger.pay(reader, Decimal(5), by=by).pk
    return {
        "readers": reader.pk,
        "loans": library.lend(reader=reader).pk,
        "holds": place_hold(reader, wanted, by=by).pk,
        "ledger": payment,
        "payments": payment,
        "ratings": ratings.rate(reader, wanted.manifestation.expression, 4, by=by.of_reader(reader)).pk,
        "notices": Notice.objects.create(
            reader=reader, template_id="overdue", state="to_print", body=name
        ).pk,
        "blocks": readers.block(reader, name, by=by).pk,
    }


@pytest.mark.parametrize("role", ["stranger", *READS])
def test_each_role_gets_exactly_its_routes(library, role):
    ids = busy_reader(library, SECRET)
    card = Reader.objects.get().card_number
    users = {"stranger": None, "reader": library.reader().user, "desk": library.desk.user}
    caller = Caller(users[role] if role in users else library.employee(role))
    allowed = {"get": set(), "post": set()}
    for prefix, path, method in routes():
        address = re.sub(r"{\w+}", "cash" if "{code}" in path else str(ids.get(prefix, 1)), path)
        with transaction.atomic():
            answer = caller.client.generic(method.upper(), address, "{}", "application/json")
            transaction.set_rollback(True)
        assert role == "desk" or not (SECRET in answer.text or card in answer.text), address
        if prefix in PUBLIC and method == "get":
            assert answer.status_code in {200, 404}
        elif role == "stranger":
            assert answer.status_code == 401, address
        elif role == "reader" and "{" in path:
            assert answer.status_code in {403, 404}, address
        elif path == f"/api/v1/{prefix}/" and answer.status_code != 403:
            allowed[method].add(prefix)
    assert allowed == {"get": READS.get(role, set()), "post": WRITES.get(role, set())}


def test_a_list_costs_the_same_queries_however_long(library):
    boss = Checked(User.objects.create_superuser("boss"))
    own = Checked(Reader.objects.get(pk=busy_reader(library, "Guardian")["readers"]).user)
    lists = [
        f"{prefix}/" for prefix, path, method in routes() if (method, path) == ("get", f"/api/v1/{prefix}/")
    ]

    def costs():
        for path in lists:
            with CaptureQueriesContext(connection) as queries:
                caller = own if path == "ratings/" else boss
                caller.get(f"{path}?branch={library.main.pk}" if "clear" in path else path)
            yield path, len(queries)

    dict(costs())  # fills the caches
    few = dict(costs())
    for name in "AB":
        Reader.objects.filter(pk=busy_reader(library, name)["readers"]).update(guardian=own.user.reader)
    assert dict(costs()) == few
    assert max(few.values()) <= 20
    page = boss.get("readers/?ordering=name&limit=2")
    assert [one["name"] for one in page["results"]] + boss.listed(page["next"], "name") == [
        "A",
        "B",
        "Guardian",
    ]


def test_a_reader_acts_for_a_ward_and_cannot_tell_a_stranger_from_nobody(library):
    parent, stranger, copy = library.reader(staff_note="Rude"), library.lend().reader, library.copy()
    ward, own = library.reader(category="child", guardian=parent), Checked(parent.user)
    assert own.listed("readers/", "id") == [parent.pk, ward.pk]
    assert "staff_note" not in own.get("readers/me/")
    own.post("holds/", {"reader": ward.card_number, "target": copy.pk})
    assert own.post("holds/", {"reader": stranger.card_number, "target": copy.pk}, 400) == own.post(
        "holds/", {"reader": "0", "target": copy.pk}, 400
    )
    assert own.listed(f"loans/?reader={stranger.card_number}") == []
    assert len(own.get(f"readers/{ward.pk}/data/")["holds"]) == 1
    Checked(ward.user).get(f"readers/{parent.pk}/", 404)
    rating = own.post("ratings/", {"expression": copy.manifestation.expression_id, "stars": 5})
    own.delete(f"ratings/{rating['id']}/")


def test_a_reader_changes_only_contacts_and_the_email_needs_the_password(library):
    reader = library.reader()
    reader.user.set_password(PASSWORD)
    reader.user.save()
    own, address = Checked(reader.user), f"readers/{reader.pk}/"
    assert own.patch(address, own.get(address) | {"phone": "1"})["phone"] == "1"
    for change in ({"category": "senior"}, {"staff_note": ""}, {"guardian_card": "1"}, {"user": 1}):
        assert own.patch(address, change, 403)["code"] == "forbidden_field"
    own.patch(address, {"email": "new@example.org"}, 400)
    assert (
        own.patch(address, {"email": "new@example.org", "password": PASSWORD})["email"] == "new@example.org"
    )


def test_the_desk_sees_no_history_and_cannot_take_a_colleagues_sign_in(library, desk, manager, clock):
    loan = library.lend()
    check_in(loan.item, by=library.desk)
    clock("2026-03-03")
    own, address = Checked(loan.reader.user), f"readers/{loan.reader_id}/"
    assert [len(one.get("loans/")["results"]) for one in (desk, own, manager)] == [0, 0, 1]
    own.patch(address, {"keeps_history": True})
    assert [len(one.get("loans/")["results"]) for one in (desk, own)] == [0, 1]
    assert desk.listed(f"operation-records/?item_id={loan.item_id}", "operation") == ["check_out", "check_in"]
    manager.get(f"{address}data/", 403)
    manager.patch(address, {"user": manager.user.pk}, 403)
    Checked(User.objects.create_superuser("boss")).patch(address, {"user": manager.user.pk})
    desk.patch(address, {"email": "desk@example.org"}, 403)
    assert desk.refusal(f"{address}password-link/") == "staff_sign_in"
