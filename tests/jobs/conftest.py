import pytest
from django.db import connections

from jobs import kinds
from tests.jobs import tasks


@pytest.fixture
def kind(monkeypatch):
    """Declares a kind of job, in place of the product's own."""
    for name in list(kinds.KINDS):
        monkeypatch.delitem(kinds.KINDS, name)
    monkeypatch.setattr(tasks, "calls", [])

    def declare(task="note", name=None, **options):
        one = kinds.JobKind(name or task, (name or task).title(), f"{tasks.__name__}.{task}", **options)
        monkeypatch.setitem(kinds.KINDS, one.name, one)
        return one

    return declare


@pytest.fixture
def one_connection(monkeypatch):
    monkeypatch.setattr(connections, "close_all", lambda: None)
