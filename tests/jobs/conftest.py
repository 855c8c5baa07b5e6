import pytest
from django.db import connections

from jobs import kinds
from tests.jobs import tasks


@pytest.fixture
def kind(monkeypatch):
    """Declares a kind of job, in place of the product's own."""
    real = list(kinds.KINDS.values())
    kinds.KINDS.clear()
    monkeypatch.setattr(tasks, "calls", [])

    def declare(task="note", name=None, **options):
        one = kinds.JobKind(name or task, (name or task).title(), f"{tasks.__name__}.{task}", **options)
        kinds.add(one)
        return one

    yield declare
    kinds.KINDS.clear()
    kinds.add(*real)


@pytest.fixture
def one_connection(monkeypatch):
    monkeypatch.setattr(connections, "close_all", lambda: None)
