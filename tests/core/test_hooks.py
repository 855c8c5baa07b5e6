"""Registration happens in `hooks.py`, and events are published where things happen."""

import ast
from datetime import timedelta
from pathlib import Path

import pytest
from django.apps import apps
from django.db import connection

from catalog.models import Work
from circulation.lending import holds, loans, returns
from circulation.readers.privacy import erase
from core.events import EVENTS
from tests.circulation.library import Library

ROOT = Path(__file__).parents[2]
# Django's own ways to declare an admin page or a template filter, and what a module sets up for itself.
ALLOWED = ("admin.site.", "register.filter(", "keep_old_names(", "router.", "codecs.register(")
READ_BY_DJANGO = {"settings.py", "wsgi.py", "urls.py"}


def registrations(source):
    for node in ast.parse(source).body:
        is_call = isinstance(node, ast.Expr) and isinstance(node.value, ast.Call)
        fills = isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Subscript | ast.Attribute)
        if (is_call or fills) and not ast.unparse(node).startswith(ALLOWED):
            yield ast.unparse(node)
        decorators = map(ast.unparse, getattr(node, "decorator_list", []))
        yield from (one for one in decorators if one.startswith(("receiver", "ships")))


def test_importing_a_module_registers_nothing():
    assert len(list(registrations("a.append(1)\nb['c'] = 2\n@receiver(d)\ndef e(): pass"))) == 3
    folders = [Path(app.path) for app in apps.get_app_configs() if Path(app.path).parent == ROOT]
    files = [path for folder in [*folders, ROOT / "core"] for path in folder.rglob("*.py")]
    found = {path: list(registrations(path.read_text())) for path in files if path.name not in READ_BY_DJANGO}
    assert len(found) > 300
    assert {path: lines for path, lines in found.items() if lines} == {}


@pytest.fixture
def heard(transactional_db):
    events = []

    def listen(signal, **details):
        events.append((signal.name, details, connection.in_atomic_block))

    for event in EVENTS.values():
        event.connect(listen)
    yield events
    for event in EVENTS.values():
        event.disconnect(listen)


def test_circulation_publishes_its_events_inside_their_transactions(heard):
    library = Library()
    item, first, second = library.copy(), library.reader(), library.reader("Druhá")
    assert [name for name, *_rest in heard].count("reader.changed") == 2
    heard.clear()
    loan = library.lend(item, first)
    loans.renew(loan, by=library.manager, due_on=loan.due_on + timedelta(7))
    hold = holds.place_hold(second, item.manifestation, by=library.manager)
    returns.check_in(item, by=library.manager)
    holds.cancel_hold(hold, by=library.manager)
    erase(first, by=library.manager)
    assert [name for name, *_rest in heard] == [
        "loan.created", "loan.renewed", "hold.created", "loan.ended", "hold.ready", "hold.ended",
        "reader.erased",
    ]  # fmt: skip
    assert all(is_inside for *_rest, is_inside in heard)
    assert heard[0][1]["loan"] == loan


def test_a_work_says_when_it_changes_and_when_it_goes(heard):
    work = Work.objects.create(label="Krakatit")
    pk = work.pk
    work.delete()
    assert {(name, *details["ids"]) for name, details, _inside in heard} == {
        ("work.changed", pk),
        ("work.deleted", pk),
    }
