"""A program written against a release finds its modules and names where they were."""

import subprocess
import sys
from importlib import import_module

import pytest

from catalog.models import Work
from core.moved import MOVED, MOVED_NAMES
from entities.models import Entity

pytestmark = pytest.mark.once


def test_an_old_name_is_the_very_same_module():
    assert [old for old, new in MOVED.items() if import_module(old) is not import_module(new)] == []


def test_a_name_that_left_its_module_is_still_found_there():
    for module, names in MOVED_NAMES.items():
        for name, path in names.items():
            home, _dot, attribute = path.rpartition(".")
            assert getattr(import_module(module), name) is getattr(import_module(home), attribute)
        assert not hasattr(import_module(module), "never_there")


def test_the_first_releases_reading_of_edits_still_works(db):
    work = Work.objects.create(label="Krakatit")
    Entity.objects.filter(pk=work.pk).update(label="Matka")
    edits = import_module("exchange.marc.export.edits").Edits([work.pk], [])
    assert list(edits.of(Entity, work.pk))[-1].old["label"] == "Krakatit"


def test_old_names_work_in_a_fresh_program(tmp_path):
    program = (
        "from entities.text import fold; import django; django.setup();"
        "from exchange.sru import client, server; from exchange.uploads import jobs, worker;"
        "from search.indexer import alongside; import exchange.oai.verbs;"
        "print(fold('Čapek'), server.__name__, jobs.__name__, exchange.oai.verbs.__name__)"
    )
    environment = {"DJANGO_SETTINGS_MODULE": "config.settings", "BIBLIOGRAF_HOME": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True)
    assert done.stdout.split() == [
        "capek", "protocols.sru.server", "exchange.imports.uploads.jobs", "protocols.oai.verbs",
    ], done.stderr  # fmt: skip
