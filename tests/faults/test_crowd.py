"""Fifty clients at once. BIBLIOGRAF_CROWD_SECONDS=60 makes it a minute."""

import os
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from random import Random
from time import monotonic

import pytest

from tests.config.test_command import eventually
from tests.faults.stock import CLIENTS

pytestmark = pytest.mark.django_db
SECONDS = float(os.environ.get("BIBLIOGRAF_CROWD_SECONDS", 5))
EXPECTED = {("read", 200), ("lend", 201), ("lend", 409), ("return", 200), ("pay", 201)}


def visit(visitor, number, work, until):
    """They compete for copies and share accounts, so some loans are rightly refused."""
    chance, seen = Random(number), Counter()
    while not seen or monotonic() < until:
        card, barcode = f"R{chance.randrange(CLIENTS)}", f"B{chance.randrange(CLIENTS)}"
        seen["read", visitor.send(chance.choice(["/", "/search/?q=krakatit", f"/id/{work}"])).status] += 1
        loan = visitor.api("loans/", {"reader": card, "item": barcode})
        seen["lend", loan.status] += 1
        seen["pay", visitor.api("payments/", {"reader": card, "amount": "3.00"}).status] += 1
        if loan.status == 201:
            seen["return", visitor.give_back(loan).status] += 1
    return seen


def test_fifty_clients_meet_no_error_and_leave_the_library_sound(servers):
    library, visitors = servers[0].installation, [servers[n % len(servers)].visitor() for n in range(CLIENTS)]
    eventually(lambda: all(visitor.finds("krakatit") for visitor in visitors[:2]))
    work = visitors[0].api("search/?q=krakatit").json["results"][0]["id"]

    def stored():
        loans, ledger = "circulation_loan", "circulation_ledgerentry"
        return Counter(loans=library.count(loans), payments=library.count(f"{ledger} WHERE kind = 'payment'"))

    before, until = stored(), monotonic() + SECONDS
    with ThreadPoolExecutor(CLIENTS) as pool:
        seen = sum(pool.map(lambda n: visit(visitors[n], n, work, until), range(CLIENTS)), Counter())
    print(seen)
    assert set(seen) <= EXPECTED
    assert stored() - before == {"loans": seen["lend", 201], "payments": seen["pay", 201]}
    assert "The library is sound" in library.run("doctor")
