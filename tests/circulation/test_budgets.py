"""The desk, the account and the daily run ask a fixed number of queries, and scan no table that grows."""

import json
import re
from contextlib import contextmanager
from decimal import Decimal

import pytest
from django.contrib.auth.models import Permission
from django.db import connection
from django.urls import reverse

from circulation import daily
from circulation.lending.holds import place_hold
from circulation.lending.returns import check_in
from circulation.models import LoanRule
from circulation.money import ledger
from tests.circulation.library import work_of
from users import tokens

BUDGETS = {
    "scan to lend": 30,
    "desk:reader": 31,
    "scan to return": 23,
    "desk:returns": 7,
    "scan to look": 13,
    "API: loans": 28,
    "API: a loan's return": 21,
    "API: returns": 21,
    "desk:home": 5,
    "desk:fetch": 16,
    "desk:shelf": 6,
    "desk:clear": 5,
    "desk:transfers": 6,
    "desk:preregistered": 5,
    "desk:notices": 7,
    "desk:rules": 8,
    "desk:ledger": 9,
    "desk:loans_slip": 11,
    "desk:edit_reader": 14,
    "desk:copy": 17,
    "account:home": 37,
    "account:fees": 13,
    "account:history": 9,
    "account:ratings": 7,
    "account:details": 6,
}
# A library keeps few rows in these, however long it runs.
SMALL = re.compile(
    "catalog_branch|entities_revision|search_replica|^r$|json_each|entities_term"
    "|^v$|catalog_itemstate|circulation_("
    "loanrule|operation|operation_not_offered_for|operationtype|price|policy|closure|readercategory|dailyrun"
    "|overdueplan|noticetemplate)$"
)
# These indexes hold only what is still open.
OPEN_ONLY = re.compile("one_journey_at_a_time|open_loans_by_|one_open_loan_for_a_copy")


@contextmanager
def asked():
    """Without locks and savepoints, which differ between the databases."""
    queries = []

    def note(execute, sql, parameters, many, context):
        if not re.match("SELECT pg_advisory|SAVEPOINT|RELEASE", sql):
            queries.append((sql, parameters))
        return execute(sql, parameters, many, context)

    with connection.execute_wrapper(note):
        yield queries


def scans(queries):
    """Without statistics, SQLite plans as if every table were large. PostgreSQL knows that they are not."""
    found = []
    for sql, parameters in queries if connection.vendor == "sqlite" else ():
        with connection.cursor() as cursor:
            steps = [row[3] for row in cursor.execute(f"EXPLAIN QUERY PLAN {sql}", parameters).fetchall()]
        is_last_row = sql.endswith("ORDER BY 1 DESC LIMIT 1") and " WHERE " not in sql
        found += [
            (step, sql[-300:])
            for step in steps
            if step.startswith("SCAN ")
            and "CONSTANT ROW" not in step
            and not (is_last_row or SMALL.search(step.split()[1]) or OPEN_ONLY.search(step))
        ]
    return found


@pytest.fixture
def regular(library):
    """A reader with three of everything."""
    reader = library.reader(keeps_history=True)
    for _ in range(3):
        library.lend(reader=reader)
        check_in(library.lend(reader=reader).item, by=library.desk)
        ledger.pay(reader, Decimal(5), by=library.desk)
        ready, away = library.copy(), library.copy()
        for copy in (ready, away):
            place_hold(reader, work_of(copy), by=library.desk)
        check_in(ready, by=library.desk)
        check_in(library.copy(), by=library.north_desk)
    return reader


def requests(client, library, reader):
    copy, staff, pk = library.copy(), library.desk.user, [reader.pk]
    token = {"Authorization": f"Token {tokens.issue(staff)[1]}"}

    def page(name, *arguments):
        return name, lambda: client.get(reverse(name, args=arguments))

    def api(path, **data):
        return client.post(f"/api/v1/{path}", json.dumps(data), "application/json", headers=token)

    client.force_login(staff)
    yield "scan to lend", lambda: client.post("/desk/scan/", {"code": copy.barcode, "reader": reader.pk})
    yield page("desk:reader", *pk)
    yield "scan to return", lambda: client.post("/desk/scan/", {"code": copy.barcode, "mode": "return"})
    yield page("desk:returns")
    yield "scan to look", lambda: client.post("/desk/scan/", {"code": copy.barcode})
    lending = {"reader": reader.card_number, "item": copy.barcode}
    yield "API: loans", lambda: api("loans/", **lending)
    path = f"loans/{copy.loans.get(ended_on=None).pk}/return/"
    yield "API: a loan's return", lambda: api(path)
    library.lend(copy, reader)
    yield "API: returns", lambda: api("returns/", item=copy.barcode)
    for name in ("home", "fetch", "shelf", "clear", "transfers", "preregistered", "notices", "rules"):
        yield page(f"desk:{name}")
    for name in ("ledger", "loans_slip", "edit_reader"):
        yield page(f"desk:{name}", *pk)
    yield page("desk:copy", copy.pk)
    client.force_login(reader.user)
    for name in ("home", "fees", "history", "ratings", "details"):
        yield page(f"account:{name}", *pk)


def test_each_request_keeps_its_budget_and_scans_nothing(client, library, regular):
    for _name, send in requests(client, library, regular):  # fills the caches of the process
        send()
    counts, scanning = {}, {}
    for name, send in requests(client, library, regular):
        with asked() as queries:
            assert send().status_code in {200, 201, 302}, name
        counts[name], scanning[name] = len(queries), scans(queries)
    assert {name: count for name, count in counts.items() if count > BUDGETS[name]} == {}
    assert {name: found for name, found in scanning.items() if found} == {}


def test_the_daily_run_scans_nothing(library, regular, clock):
    clock("2026-09-01")
    with asked() as queries:
        daily.run()
    assert not scans(queries)


def test_an_edited_rule_or_role_holds_on_the_next_request(client, library):
    reader, first, second = library.reader(), library.copy(), library.copy()
    client.force_login(library.desk.user)

    def lend(copy):
        return client.post("/desk/scan/", {"code": copy.barcode, "reader": reader.pk}).status_code

    lend(first)
    LoanRule.objects.update(loan_days=1)  # as another server would, with no signal here
    lend(second)
    assert str(second.loans.get().due_on) == "2026-03-03"
    library.desk.user.groups.get().permissions.remove(Permission.objects.get(codename="do_see_readers"))
    assert lend(second) == 403
