"""Times this code against another installation, such as the last release. The two take turns throughout."""

import json
import os
import subprocess
import sys
import tempfile
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain
from pathlib import Path
from random import Random
from statistics import median
from time import perf_counter
from urllib.parse import quote, urlencode, urlsplit

import psycopg

from benchmarks import records
from benchmarks.processes import Browser, free_port, listening, settle

CSRF = "a" * 32
WARM_UP = 30
EXPORTS = 4
# It uses only what the first release has, and so runs on both sides.
SIGN_IN = """
from django.test import Client
from catalog.models import Branch, Item
from circulation.models import Reader
from circulation.operations import SYSTEM
from circulation.readers import enrol
from users.models import User
import json
client = Client()
client.force_login(User.objects.create_superuser("bench"))
branch = Branch.objects.first()
reader = enrol(Reader(name="Sample", category_id="adult", branch=branch), by=SYSTEM)
copies = Item.objects.filter(branch=branch, state="available", is_lendable=True).order_by("barcode")
rows = list(copies.values_list("barcode", "manifestation__expression__work", "manifestation"))
print(json.dumps([client.cookies["sessionid"].value, reader.pk, rows]))
"""


class Side:
    def __init__(self, program: Path, home: Path, database: str) -> None:
        self.command = ["env", f"BIBLIOGRAF_HOME={home}", f"DATABASE_URL={database}", str(program)]
        self.command.insert(1, "BIBLIOGRAF_PUBLIC_API_RATE=100000")

    def run(self, *arguments: object) -> bytes:
        return subprocess.run([*self.command, *map(str, arguments)], check=True, capture_output=True).stdout

    def seconds(self, *arguments: object) -> float:
        start = perf_counter()
        self.run(*arguments)
        return perf_counter() - start

    def serve(self, stack: ExitStack) -> None:
        session, self.reader, self.copies = json.loads(self.run("shell", "-v0", "-c", SIGN_IN))
        port = free_port()
        settle(stack.enter_context(listening([*self.command, "serve", "--port", str(port)], port)), bool)
        self.public = Browser(port)
        self.staff = Browser(port, Content_Type="application/x-www-form-urlencoded", X_CSRFToken=CSRF)
        self.staff.cookies.load({"csrftoken": CSRF, "sessionid": session})

    def visit(self, number: int) -> Iterator[tuple[str, float]]:
        code, work, edition = self.copies[number % len(self.copies)]
        title = records.work_of(number).title
        yield "search page", self.public.time(f"/search/?q={quote(title)}")
        yield "work page", self.public.time(f"/id/{work}")
        yield "edition in the API", self.public.time(f"/api/v1/manifestations/{edition}/")
        asked = urlencode({"version": "1.2", "operation": "searchRetrieve", "query": title.split()[0]})
        yield "SRU", self.public.time(f"/sru?{asked}")
        yield "edition in the admin", self.staff.time(f"/admin/catalog/manifestation/{edition}/change/")
        lent = urlencode({"code": code, "reader": self.reader})
        yield "check-out", self.staff.time("/desk/scan/", lent, 302)
        yield "the desk's page after it", self.staff.time(f"/desk/readers/{self.reader}/")
        yield "return", self.staff.time("/desk/scan/", urlencode({"code": code, "mode": "return"}), 302)


@contextmanager
def database(name: str) -> Iterator[str]:
    """With DATABASE_URL, a temporary database beside the named one."""
    if not (server := os.environ.get("DATABASE_URL")):
        yield ""
        return
    name = f"bench_{os.getpid()}_{name}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        try:
            yield urlsplit(server)._replace(path=f"/{name}").geturl()
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


def in_turn(sides: list[Side], turn: int) -> list[Side]:
    """Neither always goes first."""
    return sides[:: -1 if turn % 2 else 1]


Measures = Iterator[tuple[str, Side, float]]


def commands(sides: list[Side], folder: Path, files: int, size: int) -> Measures:
    for side in sides:
        side.run("daily")  # creates the database
    for turn in range(files):
        path = records.write(folder / f"{turn}.mrc", range(turn * size, (turn + 1) * size))
        for side in in_turn(sides, turn):
            yield "import of a file, s", side, side.seconds("import", path)
    for turn in range(EXPORTS):
        for side in in_turn(sides, turn):
            yield "MARC export, s", side, side.seconds("export", "--format", "marc")


def pages(sides: list[Side], visits: int, size: int) -> Measures:
    chance = Random(1)
    with ExitStack() as stack:
        for side in sides:
            side.serve(stack)
        for turn in range(-WARM_UP, visits):
            number = chance.randrange(size)
            for side in in_turn(sides, turn):
                measured = [(f"{name}, ms", side, time) for name, time in side.visit(number)]
                yield from measured if turn >= 0 else ()


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("other", type=Path, help="the `bibliograf` program of the other installation")
    parser.add_argument("--files", type=int, default=6)
    parser.add_argument("--records", type=int, default=3000, help="in each file")
    parser.add_argument("--visits", type=int, default=200)
    options = parser.parse_args()
    times: dict[str, dict[Side, list[float]]] = defaultdict(lambda: defaultdict(list))
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="bibliograf-bench-")))
        programs = {"other": options.other, "this": Path(sys.executable).with_name("bibliograf")}
        sides = [
            Side(one, folder / name, stack.enter_context(database(name))) for name, one in programs.items()
        ]
        for name, side, time in chain(
            commands(sides, folder, options.files, options.records),
            pages(sides, options.visits, options.files * options.records),
        ):
            times[name][side].append(time)
    sys.stdout.write(f"{'medians':32}{'other':>8}{'this':>8}{'ratio':>8}\n")
    for name, found in times.items():
        other, this = (found[side] for side in sides)
        ratio = median(ours / theirs for ours, theirs in zip(this, other, strict=True))
        sys.stdout.write(f"{name:32}{median(other):8.1f}{median(this):8.1f}{ratio:8.2f}\n")


if __name__ == "__main__":
    main()
