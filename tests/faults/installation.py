"""A home folder with its database, the real command and the real server."""

import json
import os
import re
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from threading import Thread
from typing import NamedTuple
from urllib.parse import quote, urlencode
from uuid import uuid4

import psycopg
import pytest
from django.conf import settings
from django.db import connection

from tests.circulation.mail_server import free_port
from tests.config.test_command import environment, eventually, is_listening, run
from tests.faults.stock import TOKEN_FILE

IS_SQLITE = connection.vendor == "sqlite"
on_sqlite = pytest.mark.skipif(not IS_SQLITE, reason="SQLite's run covers it")
on_postgresql = pytest.mark.skipif(IS_SQLITE, reason="it is about PostgreSQL")
FILE = "library.sqlite3"
POSTGRESQL = connection.settings_dict["HOST"] or "127.0.0.1", connection.settings_dict["PORT"] or 5432


def postgresql_url(name, address=POSTGRESQL):
    user, password = (quote(connection.settings_dict[key] or "", safe="") for key in ("USER", "PASSWORD"))
    return f"postgres://{user}:{password}@{address[0]}:{address[1]}/{name}"


@contextmanager
def copy_of(database, home):
    """`database` is an SQLite file or the name of a PostgreSQL database, and nobody is using it."""
    if IS_SQLITE:
        with closing(sqlite3.connect(database)) as source, closing(sqlite3.connect(home / FILE)) as target:
            source.backup(target)
        yield Installation(home, home / FILE)
        return
    name = f"test_bibliograf_{uuid4().hex}"
    with psycopg.connect(postgresql_url("postgres"), autocommit=True) as server:
        server.execute(f'CREATE DATABASE {name} TEMPLATE "{database}"')
        try:
            yield Installation(home, name, DATABASE_URL=postgresql_url(name))
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


class Installation:
    def __init__(self, home, database, **variables):
        self.home, self.database = home, database
        self.variables = {"DJANGO_SETTINGS_MODULE": "config.settings", **variables}

    @contextmanager
    def copy(self, home):
        shutil.copytree(self.home, home, dirs_exist_ok=True, ignore=shutil.ignore_patterns(f"{FILE}*"))
        with copy_of(self.database, home) as copied:
            yield copied

    def run(self, *arguments):
        result = run(self.home, *map(str, arguments), **self.variables)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    def start(self, *arguments, **options):
        return subprocess.Popen(
            [sys.executable, "-m", *map(str, arguments)],
            env=environment(self.home, **self.variables),
            cwd=settings.ASSETS,
            **options,
        )

    def kill(self, *arguments, after, call=1):
        assert self.start("tests.faults.dying", after, call, *arguments).wait(120) == -signal.SIGKILL

    def rows(self, query):
        opened = (
            sqlite3.connect(self.database) if IS_SQLITE else psycopg.connect(postgresql_url(self.database))
        )
        with closing(opened) as database:
            return database.execute(query).fetchall()

    def count(self, table):
        return self.rows(f"SELECT count(*) FROM {table}")[0][0]


class Server:
    def __init__(self, installation):
        self.installation, self.port, self.log = installation, free_port(), []
        self.process = installation.start(
            *("manage", "serve", "--port", self.port),
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        Thread(target=self.log.extend, args=[self.process.stderr], daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, *error):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        print("".join(self.log))

    def visitor(self):
        eventually(lambda: self.process.poll() is not None or is_listening(self.port))
        return Visitor(self.port, (self.installation.home / TOKEN_FILE).read_text())


class Answer(NamedTuple):
    status: int
    text: str

    @property
    def json(self):
        return json.loads(self.text)


class Visitor:
    """A browser, which also has an administrator's token for the API."""

    def __init__(self, port, token):
        self.port, self.token, self.cookies = port, token, SimpleCookie({"django_language": "en"})

    def send(self, path, body=None, headers=None):
        cookies = "; ".join(f"{name}={one.value}" for name, one in self.cookies.items())
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=90)) as link:
            link.request("GET" if body is None else "POST", path, body, {"Cookie": cookies} | (headers or {}))
            response = link.getresponse()
            for cookie in response.headers.get_all("Set-Cookie", []):
                self.cookies.load(cookie)
            return Answer(response.status, response.read().decode())

    def api(self, path, data=None, content_type="application/json"):
        body = json.dumps(data) if isinstance(data, dict) else data
        headers = {"Authorization": f"Token {self.token}", "Content-Type": content_type}
        return self.send(f"/api/v1/{path}", body, headers)

    def submit(self, path, **fields):
        fields["csrfmiddlewaretoken"] = re.search(r'csrfmiddlewaretoken" value="(\w+)', self.send(path).text)[
            1
        ]
        return self.send(path, urlencode(fields), {"Content-Type": "application/x-www-form-urlencoded"})

    def lend(self, number):
        return self.api("loans/", {"reader": f"R{number}", "item": f"B{number}"})

    def give_back(self, loan):
        return self.api(f"loans/{loan.json['id']}/return/", {})

    def finds(self, words):
        """The titles, or None while the index is being built."""
        answer = self.api(f"search/?q={words}")
        if answer.status == 503 and answer.json["code"] == "rebuilding":
            return None
        assert answer.status == 200, answer.text
        return [work["label"] for work in answer.json["results"]]
