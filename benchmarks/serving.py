"""Times pages through the real server. Each is asked once, in turn with the one-query page."""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from random import Random
from urllib.parse import quote, urlencode

from django.test import Client

from benchmarks import history
from benchmarks.processes import BASELINE, Browser
from benchmarks.records import barcode, surname, work_of
from catalog.models import Item, Work
from circulation.models import Card
from users import tokens
from users.models import User

CSRF = "a" * 32
Times = dict[str, list[float]]


def queries(number: int, chance: Random) -> str:
    """What somebody who wants this record might type. One word alone is often a very common one."""
    work = work_of(number)
    title, author = work.title.split(), surname(work.author)
    return chance.choice([work.title, author, f"{author} {chance.choice(title)}", chance.choice(title)])


class Visit:
    def __init__(self, port: int, size: int, seed: int) -> None:
        self.size, self.chance = size, Random(seed)
        user = User.objects.filter(username="bench").first() or User.objects.create_superuser("bench")
        session = Client()
        session.force_login(user)
        self.reader = Browser(port)
        self.api = Browser(
            port, Authorization=f"Token {tokens.issue(user)[1]}", Content_Type="application/json"
        )
        self.desk = Browser(port, Content_Type="application/x-www-form-urlencoded", X_CSRFToken=CSRF)
        self.desk.cookies.load({"csrftoken": CSRF, "sessionid": session.cookies["sessionid"].value})

    def repeat(self, step: Callable[[int], Iterator[tuple[str, float]]], times: int) -> Times:
        """The first few warm the server up, and are not counted."""
        # The server has dropped those that waited long. They open again by themselves.
        for browser in (self.reader, self.api, self.desk):
            browser.connection.close()
        found: Times = defaultdict(list)
        for turn in range(-max(10, times // 10), times):
            measured = [(BASELINE, self.reader.time("/healthz")), *step(self.chance.randrange(self.size))]
            for name, milliseconds in measured if turn >= 0 else ():
                found[name].append(milliseconds)
        return found

    def search(self, number: int) -> Iterator[tuple[str, float]]:
        yield "search page", self.reader.time(f"/search/?q={quote(queries(number, self.chance))}")
        assert b'class="hit"' in self.reader.body

    def work(self, number: int) -> Iterator[tuple[str, float]]:
        """Drawn by edition, so works with hundreds of editions come up as often as readers meet them."""
        work = Work.objects.filter(expressions__manifestations__items__barcode=barcode(number))
        yield "work page", self.reader.time(f"/id/{work.values_list('pk', flat=True).get()}")

    def _loan(self, number: int) -> tuple[str, str]:
        return barcode(number | 1), history.card(
            self.chance.randrange(self.size // history.RECORDS_FOR_A_READER)
        )

    def lend_at_the_desk(self, number: int) -> Iterator[tuple[str, float]]:
        code, card = self._loan(number)
        reader = Card.objects.get(number=card).reader_id
        state = Item.objects.filter(barcode=code).values_list("state", flat=True)
        yield (
            "check-out, desk",
            self.desk.time("/desk/scan/", urlencode({"code": code, "reader": reader}), 302),
        )
        assert state.get() == "on_loan"
        yield "the desk's page after it", self.desk.time(f"/desk/readers/{reader}/")
        yield "return, desk", self.desk.time("/desk/scan/", urlencode({"code": code, "mode": "return"}), 302)
        assert state.get() != "on_loan"
        self._bring_home(code)

    def lend_by_api(self, number: int) -> Iterator[tuple[str, float]]:
        code, card = self._loan(number)
        yield (
            "check-out, API",
            self.api.time("/api/v1/loans/", json.dumps({"reader": card, "item": code}), 201),
        )
        yield "return, API", self.api.time(f"/api/v1/loans/{json.loads(self.api.body)['id']}/return/", "{}")

    def _bring_home(self, code: str) -> None:
        """A copy of another branch is now on its way there."""
        if (
            branch := Item.objects.filter(barcode=code, state="in_transit")
            .values_list("branch", flat=True)
            .first()
        ):
            self.api.time("/api/v1/returns/", json.dumps({"item": code, "branch": branch}), 201)

    def sru(self, other_port: int | None) -> Callable[[int], Iterator[tuple[str, float]]]:
        servers = {"SRU": (self.reader, "/sru")} | (
            {"SRU, Zebra": (Browser(other_port), "/Default")} if other_port else {}
        )

        def step(number: int) -> Iterator[tuple[str, float]]:
            query = f"dc.title={self.chance.choice(work_of(number).title.split())}"
            asked = urlencode(
                {
                    "version": "1.2",
                    "operation": "searchRetrieve",
                    "query": query,
                    "maximumRecords": 20,
                    "recordSchema": "marcxml",
                }
            )
            times = {name: browser.time(f"{path}?{asked}") for name, (browser, path) in servers.items()}
            if all(len(re.findall(rb"<\w*:?recordData", one.body)) == 20 for one, _path in servers.values()):
                yield from times.items()

        return step
