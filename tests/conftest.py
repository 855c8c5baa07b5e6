import os
from pathlib import Path

import pytest
from django.db import connection
from django.utils import translation
from hypothesis import settings as hypothesis_settings

from exchange.sample.catalogue import SampleCatalogue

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
