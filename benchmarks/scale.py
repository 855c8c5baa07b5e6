"""Grows one catalogue through the given sizes, and measures it at each through the real command and server.

With DATABASE_URL, it works in a database of its own beside the named one.
"""

import json
import os
import sys
import tempfile
from argparse import ArgumentParser
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from statistics import median, quantiles
from time import sleep
from typing import Any
from urllib.parse import urlsplit

import django
import psycopg

from benchmarks import records
from benchmarks.import_speed import bare_read
from benchmarks.processes import BASELINE, COMMAND, free_port, listening, memory_of, run, settle
from benchmarks.zebra import zebra

# Numbered far past any catalogue, for the import that runs while the desk works.
LATE_RECORDS = 50_000_000
PARTS = ("search", "work", "desk", "sru", "busy", "export")


def say(line: str) -> None:
    sys.stdout.write(f"{line}\n")
    sys.stdout.flush()


@contextmanager
def installation(kept: Path | None) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="bench_") as temporary:
        home = (kept or Path(temporary)).resolve()
        server, name = os.environ.get("DATABASE_URL"), f"bibliograf_{home.name}"
        home.mkdir(exist_ok=True)
        os.environ.update(BIBLIOGRAF_HOME=str(home), DJANGO_SETTINGS_MODULE="config.settings")
        os.environ["BIBLIOGRAF_BACKUPS"] = "0"
        if server:
            os.environ["DATABASE_URL"] = urlsplit(server)._replace(path=name).geturl()
            with suppress(psycopg.errors.DuplicateDatabase):
                _execute(server, f'CREATE DATABASE "{name}"')
        try:
            django.setup()
            yield home
        finally:
            if server and not kept:
                _execute(server, f'DROP DATABASE "{name}" WITH (FORCE)')


def _execute(server: str, statement: str) -> None:
    with psycopg.connect(server, autocommit=True) as database:
        database.execute(statement)


def grow(home: Path, numbers: range) -> None:
    from benchmarks import history

    path = home / f"{numbers.start}-{numbers.stop}.mrc"
    if not path.exists():
        records.write(path, numbers)
    baseline, imported = bare_read([path]), run("import", path)
    each, work = (1000 * seconds / len(numbers) for seconds in (imported.seconds, imported.processor_seconds))
    say(
        f"import of {len(numbers)}: {imported.seconds:.0f} s = "
        f"{imported.seconds / baseline:.1f} × {baseline:.0f} s,"
        f" {each:.2f} ms a record ({work:.2f} of processor time), {imported.peak}"
    )
    history.add(numbers)


def report(times: dict[str, list[float]], slowest: dict[str, float], suffix: str = "") -> None:
    """`slowest` has each measure's last p95 with the server idle, to compare with."""
    baseline = median(times.pop(BASELINE))
    for name, values in times.items():
        middle, slow = median(values), quantiles(values, n=20)[-1]
        growth = f" = {slow / slowest[name]:.1f} × the last" if name in slowest else ""
        say(
            f"{name + suffix:40} median {middle:6.1f} ms = {middle / baseline:5.1f} × "
            f"{baseline:.2f} ms, p95 {slow:6.1f} ms{growth}"
        )
        if not suffix:
            slowest[name] = slow


def has_own_work() -> bool:
    """After an import: the review queue, datestamps and the index. After a start: the daily run."""
    from circulation import daily
    from exchange.harvest.models import PendingChange
    from exchange.imports.uploads.aftermath import is_review_due
    from search.models import QueueEntry

    is_queued = PendingChange.objects.exists() or QueueEntry.objects.exists()
    return is_queued or is_review_due() or not daily.is_done()


def measure(home: Path, size: int, options: Any, slowest: dict[str, float]) -> None:
    from benchmarks.serving import Visit
    from entities.models import ImportBatch

    port, seed = free_port(), options.seed
    with listening([*COMMAND, "serve", "--port", str(port)], port) as server:
        visit = Visit(port, size, seed)
        visit.reader.time("/")
        seconds, peak = settle(server, has_own_work)
        say(f"the server's own work: {seconds:.0f} s, {peak}")
        say(f"idle server: {memory_of(server)}")
        steps = {
            "search": [visit.search],
            "work": [visit.work],
            "desk": [visit.lend_at_the_desk, visit.lend_by_api],
        }
        for step in (step for name, some in steps.items() if name in options.parts for step in some):
            report(visit.repeat(step, options.requests), slowest)
        if "sru" in options.parts:
            with zebra(home / f"zebra-{size}", _files_up_to(home, size)) as other:
                report(visit.repeat(visit.sru(other), options.requests), slowest)
        say(f"server after these: {memory_of(server)}")
        if "busy" in options.parts:
            first = LATE_RECORDS + ImportBatch.objects.count() * options.busy
            late = records.write(home / "late.mrc", range(first, first + options.busy))
            with ThreadPoolExecutor() as pool:
                importing = pool.submit(run, "import", late)
                sleep(5)
                times = visit.repeat(visit.lend_by_api, options.requests // 3)
                report(
                    times, slowest, ", the import ended first" if importing.done() else " during an import"
                )
    for file_format in ("marc", "csv") if "export" in options.parts else ():
        exported = run("export", "--format", file_format)
        say(f"export as {file_format}: {exported.seconds:.0f} s, {exported.peak}")


def _files_up_to(home: Path, size: int) -> list[Path]:
    return sorted(path for path in home.glob("*-*.mrc") if int(path.stem.split("-")[1]) <= size)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", nargs="+", type=int, default=[100_000, 1_000_000])
    parser.add_argument("--parts", nargs="*", choices=PARTS, default=PARTS)
    parser.add_argument("--requests", type=int, default=300)
    parser.add_argument("--busy", type=int, default=20_000, help="records imported while the desk works")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--keep", type=Path, metavar="FOLDER", help="keep the catalogue there, and use it again"
    )
    options = parser.parse_args()
    with installation(options.keep) as home:
        from entities.command import prepare_database

        prepare_database()
        slowest: dict[str, float] = {}
        state = home / "size.json"
        for size in options.sizes:
            built = json.loads(state.read_text()) if state.exists() else 0
            say(f"== {size} manifestations")
            if size > built:
                grow(home, range(built, size))
                state.write_text(json.dumps(size))
            if size >= built and options.parts:
                measure(home, size, options, slowest)


if __name__ == "__main__":
    main()
