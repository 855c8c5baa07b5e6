"""Each library starts as a copy of the tests' migrated database, and tests share its servers."""

import shutil
import sys
from contextlib import ExitStack

import pytest
from django.db import connection

from tests.circulation.mail_server import MailServer
from tests.faults.installation import IS_SQLITE, POSTGRESQL, Installation, Server, copy_of, postgresql_url
from tests.faults.relay import Relay
from tests.faults.stock import TOKEN_FILE

collect_ignore_glob = [] if sys.platform == "linux" else ["test_*.py"]


@pytest.fixture(scope="session")
def stocked(django_db_setup, django_db_blocker, tmp_path_factory):
    with django_db_blocker.unblock():
        connection.close()
    with copy_of(connection.settings_dict["NAME"], tmp_path_factory.mktemp("stocked")) as library:
        assert library.start("tests.faults.stock").wait(120) == 0
        yield library


@pytest.fixture
def installation(stocked, tmp_path):
    with stocked.copy(tmp_path / "home") as library:
        yield library


@pytest.fixture(scope="package")
def mail():
    server = MailServer()
    server.start()
    yield server
    server.stop()


@pytest.fixture(scope="package")
def relay():
    cable = Relay(*POSTGRESQL)
    yield cable
    cable.close()


@pytest.fixture(scope="package")
def servers(stocked, mail, relay, tmp_path_factory):
    """On PostgreSQL, a second one starts at the same moment, in an empty home and behind the relay."""
    with stocked.copy(tmp_path_factory.mktemp("first")) as first, ExitStack() as running:
        libraries = [first]
        if not IS_SQLITE:
            url = postgresql_url(first.database, ("127.0.0.1", relay.port))
            libraries.append(
                Installation(tmp_path_factory.mktemp("second"), first.database, DATABASE_URL=url)
            )
            shutil.copy(first.home / TOKEN_FILE, libraries[1].home)
        for library in libraries:
            library.variables["EMAIL_URL"] = mail.url
        yield [running.enter_context(Server(library)) for library in libraries]


@pytest.fixture
def server(servers):
    return servers[-1]
