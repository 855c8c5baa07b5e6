import os
from pathlib import Path

import pytest
from django.db import connection
from django.utils import translation
from hypothesis import settings as hypothesis_settings

from core.db import locks
from sample.catalogue import SampleCatalogue

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_index(settings, tmp_path):
    settings.INDEX_DIR = tmp_path / "index"


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "en")
    with translation.override("en"):
        yield


@pytest.fixture(autouse=True)
def locks_of_the_inner_transaction(monkeypatch):
    """A test's own transaction never commits. The product's would, and so would let go of their locks."""
    held_locks = locks.held_locks

    def held():
        depth = sum(block._from_testcase for block in connection.atomic_blocks)
        if not depth:
            return held_locks()
        savepoint = connection.savepoint_ids[depth - 1 : depth]
        inner = [
            callback for ids, callback, _robust in connection.run_on_commit if ids & {*savepoint} - {None}
        ]
        return [one for one in inner if type(one) is locks._Held]

    monkeypatch.setattr(locks, "held_locks", held)


@pytest.fixture
def corpus():
    if not os.environ.get("BIBLIOGRAF_CORPUS"):
        pytest.skip("BIBLIOGRAF_CORPUS is not set")
    return Path(os.environ["BIBLIOGRAF_CORPUS"])


@pytest.fixture
def sample(db):
    catalogue = SampleCatalogue()
    catalogue.load()
    return catalogue.ids


def pytest_collection_modifyitems(items):
    """A run on PostgreSQL leaves out what never touches a database."""
    for item in items if connection.vendor != "sqlite" else ():
        uses_one = {"db", "transactional_db", "django_db_setup", "live_server"} & {*item.fixturenames}
        if not (uses_one or item.get_closest_marker("django_db") or "faults" in item.path.parts):
            item.add_marker(pytest.mark.skip(reason="it uses no database"))
