"""The `bibliograf` command, run as people run it."""

import os
import shutil
import socket
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from threading import Timer

import pytest
from django import db

from config.environment.home import secret_key

COMMAND = str(Path(sys.executable).with_name("bibliograf"))
in_the_sqlite_run = pytest.mark.skipif(
    db.connection.vendor != "sqlite", reason="the command makes an SQLite database of its own"
)
pytestmark = in_the_sqlite_run


def environment(home, **more):
    kept = {
        name: value for name, value in os.environ.items() if not name.startswith(("BIBLIOGRAF_", "DATABASE_"))
    }
    return kept | {"BIBLIOGRAF_HOME": str(home), "LANGUAGE": "en"} | more


def run(home, *arguments, **more):
    env = environment(home, **more)
    return subprocess.run([COMMAND, *arguments], env=env, capture_output=True, text=True, timeout=120)


def assert_refused(result, words, status=1):
    assert (result.returncode, len(result.stderr.splitlines())) == (status, 1), result.stderr
    assert words in result.stderr


def get(port, path):
    with closing(HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        connection.request("GET", path)
        response = connection.getresponse()
        return response.status, response.read().decode()


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def group_is_gone(group):
    try:
        os.killpg(group, 0)
    except ProcessLookupError:
        return True
    return False


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    home = tmp_path_factory.mktemp("library")
    assert "The sample library is ready" in run(home, "demo").stdout
    return home


@pytest.mark.skipif(os.name != "posix", reason="needs process groups")
def test_serve_prints_its_links_serves_and_stops_cleanly(library):
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    arguments = [COMMAND, "serve", "--port", str(port)]
    with subprocess.Popen(
        arguments, env=environment(library), stdout=subprocess.PIPE, text=True, start_new_session=True
    ) as server:
        watchdog = Timer(90, server.terminate)
        watchdog.start()
        try:
            address = f"http://127.0.0.1:{port}"
            assert server.stdout.readline() == f"The catalogue is at {address}/\n"
            setup = server.stdout.readline().strip().partition(address)[2]
            assert setup.startswith("/setup/")
            eventually(lambda: is_listening(port))
            for path in (
                "/",
                setup,
                "/healthz",
                "/admin/login/",
                "/static/admin.css",
                "/static/admin/css/base.css",
            ):
                assert get(port, path)[0] == 200, path
            status, page = get(port, "/no-such-page/")
            assert status == 404
            assert "DEBUG" not in page
        finally:
            watchdog.cancel()
            server.terminate()
        assert server.wait(30) == 0
    eventually(lambda: group_is_gone(server.pid))


def test_a_taken_port_is_refused(library):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert_refused(run(library, "serve", "--port", str(taken.getsockname()[1])), "Cannot listen")


def test_a_home_that_cannot_be_written_is_refused(tmp_path):
    (tmp_path / "file").touch()
    assert_refused(run(tmp_path / "file" / "home", "demo"), "BIBLIOGRAF_HOME")


@pytest.mark.parametrize(
    ("name", "value"),
    [("DATABASE_URL", "nonsense"), ("BIBLIOGRAF_URL", "library"), ("BIBLIOGRAF_URL", "http://[")],
)
def test_a_wrong_setting_is_named(library, name, value):
    assert_refused(run(library, "demo", **{name: value}), name)


def test_a_database_that_cannot_be_opened_is_refused(library):
    url = f"sqlite:///{library}/missing/library.sqlite3"
    assert_refused(run(library, "demo", DATABASE_URL=url), "The database cannot be used")


def test_wrong_usage_exits_with_2(library):
    assert_refused(run(library, "sevre"), "Unknown command", status=2)
    assert run(library, "serve", "--port", "many").returncode == 2


def test_demo_twice_is_harmless(library):
    def entities():
        with closing(sqlite3.connect(library / "library.sqlite3")) as database:
            return database.execute("SELECT id, label, updated_at FROM entities_entity").fetchall()

    before = entities()
    assert run(library, "demo").returncode == 0
    assert entities() == before


def test_demo_refuses_another_library(library, tmp_path):
    home = shutil.copytree(library, tmp_path / "real")
    with closing(sqlite3.connect(home / "library.sqlite3")) as database, database:
        database.execute("UPDATE catalog_branch SET name = 'Ours'")
    assert_refused(run(home, "demo"), "not empty")


@pytest.mark.skipif(os.name != "posix", reason="needs file modes")
def test_the_secret_key_is_private_stable_and_its_own(library, tmp_path):
    path = library / "secret-key"
    key = path.read_text()
    assert path.stat().st_mode & 0o777 == 0o600
    assert len(key) >= 50
    assert secret_key(library) == key != secret_key(tmp_path)
