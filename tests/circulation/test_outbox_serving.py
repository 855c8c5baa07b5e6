"""The work that `serve` does by itself."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from django.db import IntegrityError

from circulation import daily
from circulation.models import DailyRun
from circulation.notices import outbox
from config import background
from config.environment.logs import PrivateFormatter
from tests.circulation.mail_server import free_port, mail_server  # noqa: F401
from tests.config.test_command import (
    assert_refused,
    environment,
    eventually,
    get,
    group_is_gone,
    in_the_sqlite_run,
    run,
)

READER = """
from django.utils import timezone
from catalog.services.branches import main_branch
from circulation.models import DailyRun, Reader
DailyRun.objects.all().delete()
ends = timezone.localdate()
Reader(name="A", email="a@example.org", category_id="adult", branch=main_branch(), expires_on=ends).save()
"""
# Windows and macOS spawn their workers.
SERVE = "import multiprocessing as m; m.set_start_method('spawn'); from config.cli import main; main()"


@in_the_sqlite_run
@pytest.mark.skipif(os.name != "posix", reason="needs process groups")
def test_serve_does_the_daily_work_and_sends_its_notices(tmp_path, mail_server):  # noqa: F811
    """With a spawned worker, as on Windows and macOS. The tests of faults have a forked one."""
    assert "Letters to print: 0" in run(tmp_path, "daily").stdout
    assert run(tmp_path, "shell", "-c", READER).returncode == 0
    port = free_port()

    def states():
        with closing(sqlite3.connect(tmp_path / "library.sqlite3")) as database:
            return database.execute("SELECT state FROM circulation_notice").fetchall()

    arguments = [sys.executable, "-c", SERVE, "serve", "--port", str(port)]
    env = environment(tmp_path, EMAIL_URL=mail_server.url)
    with subprocess.Popen(arguments, env=env, stdout=subprocess.DEVNULL, start_new_session=True) as server:
        try:
            eventually(lambda: states() == [("sent",)])
            assert get(port, "/healthz")[0] == 200
        finally:
            server.terminate()
        assert server.wait(30) == 0
    eventually(lambda: group_is_gone(server.pid))
    assert [message["To"] for message in mail_server.messages] == ["a@example.org"]


@in_the_sqlite_run
@pytest.mark.skipif(os.name != "posix", reason="needs signals")
def test_a_worker_does_the_same_without_serving(tmp_path, mail_server):  # noqa: F811
    assert run(tmp_path, "daily").returncode == run(tmp_path, "shell", "-c", READER).returncode == 0
    arguments = [sys.executable, "-c", "from config.cli import main; main()", "worker"]
    env = environment(tmp_path, EMAIL_URL=mail_server.url)
    with subprocess.Popen(arguments, env=env, stdout=subprocess.DEVNULL) as worker:
        try:
            eventually(lambda: mail_server.messages and list(tmp_path.glob("backups/daily-*.sqlite3")))
        finally:
            worker.terminate()
        assert worker.wait(30) == 0
    assert [message["To"] for message in mail_server.messages] == ["a@example.org"]


def test_a_malformed_mail_server_is_refused(tmp_path):
    assert_refused(run(tmp_path, "daily", EMAIL_URL="mail"), "EMAIL_URL")


def test_the_work_survives_an_error_and_comes_again_after_midnight(
    transactional_db, clock, monkeypatch, caplog
):
    times, runs, rounds, real_run = (
        ["2026-03-02 12:01", "2026-03-02 23:59", "2026-03-03 00:01"],
        [],
        [],
        daily.run,
    )
    name = "Vomáčka"

    def fails_once():
        runs.append(len(rounds))
        if len(runs) == 1:
            raise IntegrityError(name)
        real_run()

    class Stop:
        def wait(self, seconds):
            return clock(times.pop(0)) if times else True

    monkeypatch.setattr(daily, "run", fails_once)
    monkeypatch.setattr(outbox, "has_due", lambda: True)
    monkeypatch.setattr(outbox, "send_due", lambda: rounds.append(1))
    caplog.handler.setFormatter(PrivateFormatter())
    background.work(Stop())
    assert (runs, len(rounds), DailyRun.objects.count()) == ([0, 1, 3], 4, 2)
    assert "IntegrityError" in caplog.text
    assert name not in caplog.text
