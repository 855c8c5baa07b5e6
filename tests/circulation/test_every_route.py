"""Walks every staff and account route as each role and as a stranger."""

import re
from copy import deepcopy
from decimal import Decimal

import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse

from circulation import readers
from circulation.inventory import stocktaking
from circulation.lending.holds import place_hold
from circulation.lending.returns import check_in
from circulation.money import ledger
from users.models import User

SECRET = "Zwiebelová"
STOCK = {"stock:index", "stock:stocktakes", "stock:stocktake", "stock:result", "stock:close", "stock:labels"}
CATALOGUER_MAY = STOCK | {
    "stock:accession", "stock:withdraw", "stock:cards", "desk:branch", "desk:change_state",
    "reports:index", "reports:accessions", "reports:withdrawals",
}  # fmt: skip
DESK_MAY_NOT = {
    "desk:erase", "desk:waive", "desk:waive_debt", "desk:reverse", "desk:pay_out",
    "stock:accession", "stock:withdraw",
    "reports:loans", "reports:readers", "reports:overdue", "reports:wanted", "reports:most_lent",
    "reports:never_lent", "reports:accessions", "reports:withdrawals",
}  # fmt: skip
OPEN_TO_ALL = {"sign_in", "sign_out", "reset_password", "set_password", "preregister", "preregistered"}


def routes(resolver=None, namespace="", prefix=""):
    for entry in (resolver or get_resolver()).url_patterns:
        if isinstance(entry, URLResolver):
            yield from routes(entry, entry.namespace or namespace, prefix + str(entry.pattern))
        elif entry.name:
            yield (
                f"{namespace}:{entry.name}",
                prefix + str(entry.pattern),
                list(entry.pattern.regex.groupindex),
            )


@pytest.fixture
def addresses(library):
    """Each route with the ids of one reader's things."""
    reader = library.reader(SECRET)
    loan, waiting = library.lend(reader=reader), library.copy()
    hold = place_hold(reader, waiting, by=library.desk)
    check_in(waiting, by=library.desk)
    ids = {
        "loans": loan.pk,
        "holds/<": hold.pk,
        r"holds/\(": hold.pk,
        "copies": loan.item_id,
        "reserve": waiting.pk,
        "rate": waiting.manifestation.expression_id,
        "entries": ledger.pay(reader, Decimal(5), by=library.desk).pk,
        "blocks": readers.block(reader, f"{SECRET} moved", by=library.desk).pk,
        "stocktaking": stocktaking.start(library.main, by=library.desk).pk,
    }
    found = []
    for name, pattern, arguments in routes():
        if name.startswith(("desk:", "reports:", "stock:", "account:")):
            pk = next((pk for word, pk in ids.items() if re.search(word, pattern)), reader.pk)
            values = {"pk": pk, "reader_id": reader.pk, "uidb64": "MQ", "token": "x"}
            found.append((name, reverse(name, kwargs={argument: values[argument] for argument in arguments})))
    assert len(found) > 90
    return [*found, ("stock:card", f"{reverse('stock:cards')}?reader={reader.pk}")]


def visits(client, user, addresses):
    if user:
        client.force_login(user)
    cookies = client.cookies
    for name, url in addresses:
        for method in (client.get, client.post):
            # Each visit starts from the same state, even after signing out.
            with transaction.atomic():
                client.cookies = deepcopy(cookies)
                yield name, url, method(url)
                transaction.set_rollback(True)


def test_a_stranger_is_sent_to_sign_in(client, addresses):
    for name, url, response in visits(client, None, addresses):
        assert SECRET not in response.text, url
        if name.removeprefix("account:") not in OPEN_TO_ALL:
            assert response.status_code == 405 or response["Location"].startswith("/account/sign-in/"), url


@pytest.mark.parametrize("role", ["reader", "cataloguer", "desk", "manager", "administrator"])
def test_each_role_gets_exactly_its_pages(client, library, addresses, role):
    user = (
        library.reader().user
        if role == "reader"
        else User.objects.filter(username=role).first() or library.employee(role)
    )
    forbidden = set()
    for name, url, response in visits(client, user, addresses):
        assert response.status_code < 500, url
        if name.startswith("account:") or role in {"reader", "cataloguer"}:
            assert SECRET not in response.text, url
        if re.match(r"/account/\d", url):
            assert response.status_code in {403, 404, 405}, url
        elif response.status_code == 403 and not name.startswith("account:"):
            forbidden.add(name)
    staff = {name for name, _url in addresses if not name.startswith("account:")}
    assert forbidden == {"reader": staff, "cataloguer": staff - CATALOGUER_MAY, "desk": DESK_MAY_NOT}.get(
        role, set()
    )


@pytest.mark.parametrize("role", ["stranger", "reader", "desk", "cataloguer"])
def test_the_admin_shows_readers_only_to_managers(client, library, addresses, role):
    users = {"stranger": None, "reader": library.reader().user, "desk": library.desk.user}
    user = users[role] if role in users else library.employee(role)
    lists = [
        (name, reverse(name))
        for name, _pattern, arguments in routes()
        if name.startswith("admin:") and not arguments
    ]
    for name, url, response in visits(client, user, [one for one in lists if one[0].endswith("_changelist")]):
        assert SECRET not in response.text, url
        if role != "cataloguer":
            assert response["Location"].startswith("/admin/login/"), url
        elif name.startswith(("admin:circulation", "admin:users", "admin:auth")):
            assert response.status_code == 403, url
