"""What leans on Django's internals gives what the plain ORM gives, and stands aside on another version."""

import subprocess
import sys
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from django.contrib.sessions.backends import db
from django.db import connection
from django.db.models import Exists, Model, OuterRef, Sum

from catalog.models import Item, Work
from circulation.lending import holds, returns
from circulation.models import LedgerEntry, Loan
from core.db import prepared as module
from core.db import sessions, versions
from core.db.bulk_tables import Table
from core.db.keyed import delete_rows, insert_row, row_of, update_rows
from core.db.prepared import prepared
from exchange.exporting import FORMATS, Options
from jobs.models import Job
from tests.circulation.library import Library, work_of
from tests.test_privacy import public_addresses

pytestmark = pytest.mark.django_db
MOMENT = datetime(2026, 3, 1, 23, 30, 0, 5, tzinfo=UTC)


@pytest.fixture(params=["checked", "unchecked"])
def either_django(request, monkeypatch):
    if request.param == "unchecked":
        monkeypatch.setattr(versions, "CHECKED", set())
        monkeypatch.delattr(module._Statement, "run")


def typed(value):
    """Equality alone would take 1 for True, and 0.5 for a decimal."""
    if isinstance(value, Model):
        columns = {name: typed(one) for name, one in vars(value).items() if name != "_state"}
        related = {name: one and one.pk for name, one in value._state.fields_cache.items()}
        return type(value), columns, related
    return [typed(one) for one in value] if isinstance(value, tuple | list) else (type(value), value)


def test_every_kind_of_value_is_decoded_as_by_the_orm(either_django):
    library = Library()
    item = library.copy(price=Decimal("19.90"))
    Item.objects.update(attributes={"a": [1, "ž"]})
    returns.declare_lost(library.lend(item).item, by=library.manager, price=Decimal("0.10"))
    is_lent = Exists(Loan.objects.filter(item=OuterRef("pk")))
    builders = [
        lambda pk: Item.objects.filter(pk=pk).values_list(
            "price", "attributes", "created_at", "sort_key", is_lent
        ),
        lambda pk: Item.objects.filter(pk=pk).values_list("price", flat=True),
        lambda pk: Item.objects.filter(pk=pk).select_related("manifestation").annotate(is_lent=is_lent),
        lambda pk: Loan.objects.filter(item=pk).values_list("due_on", "is_lost", "reader__account__balance"),
        lambda pk: (
            LedgerEntry.objects.filter(loan__item=pk).values_list("account").annotate(sum=Sum("amount"))
        ),
    ]
    for build in builders:
        assert typed(prepared(build)(item)) == typed(list(build(item.pk))) != []


def test_the_products_prepared_queries_answer_as_the_orm_does(client, monkeypatch):
    library, compared, differing = Library(), set(), []
    reader, lent = library.reader(), library.lend()
    real = module._Statement

    def run(self, database, values, run=real.run):
        rows = run(self, database, values)
        plain = list(self.build(*(one.pk if isinstance(one, Model) else one for one in values)))
        compared.add(self.sql)
        if sorted(map(repr, typed(rows))) != sorted(map(repr, typed(plain))):
            differing.append(self.sql)
        return rows

    monkeypatch.setattr(real, "run", run)
    library.lend(library.copy(price=Decimal("1.50")), reader)
    holds.place_hold(reader, work_of(lent.item), by=library.desk)
    returns.check_in(lent.item, by=library.desk)
    client.get("/api/v1/")
    for address in public_addresses():
        client.get(address, follow=True)
    client.force_login(library.manager.user)
    assert client.get(f"/desk/readers/{reader.pk}/").status_code == 200
    assert b"".join(FORMATS["marc"].chunks(Options("native")))
    assert (differing, len(compared) > 50) == ([], True), len(compared)


def test_rows_written_by_key_or_in_bulk_equal_those_of_the_orm(either_django):
    values = {"kind": "ž", "lane": "a", "payload": {"a": [1.5, None]}, "run_at": MOMENT, "heard_at": MOMENT}
    plain, inserted = Job.objects.create(key="1", **values), insert_row(Job(key="2", **values))
    updated = Job.objects.create(key="3")
    assert (update_rows(Job, [updated.pk], **values), update_rows(Job, [0], **values)) == (1, 0)
    Table(Job).write([values | {"key": "4"}])
    others = [field.name for field in Job._meta.fields if field.name not in {"id", "key"}]
    assert typed(list(Job.objects.values_list(*others))) == typed([Job.objects.values_list(*others)[0]] * 4)
    assert typed(row_of(Job, inserted.pk)) == typed(Job.objects.get(key="2"))
    delete_rows(Job.objects.exclude(pk=plain.pk))
    assert list(Job.objects.all()) == [plain]


def test_a_session_is_read_and_written_as_by_djangos_store():
    ours = sessions.SessionStore()
    ours.create()
    ours["day"] = str(date(2026, 3, 1))
    ours.save()
    theirs = db.SessionStore(ours.session_key)
    theirs["day"] += "!"
    theirs.save()
    assert sessions.SessionStore(ours.session_key)["day"] == "2026-03-01!"
    ours.set_expiry(-1)
    ours.save()
    assert sessions.SessionStore(ours.session_key).load() == db.SessionStore(ours.session_key).load() == {}


def test_percent_signs_reach_the_database_as_with_djangos_cursor():
    with connection.cursor() as cursor:
        cursor.execute("SELECT '100%%s', %s", ["%s"])
        assert cursor.fetchone() == ("100%s", "%s")
    assert Work.objects.filter(label__contains="%s").count() == 0


ON_ANOTHER_DJANGO = """
import django, sys
from core.db import versions
versions.CHECKED.clear()
django.setup()
from django.core.management import call_command
from django.db import connection
from django.test import Client
call_command("demo")
from catalog.models import Work
client = Client(HTTP_HOST="localhost")
pages = ["/", "/search/?q=capek", f"/id/{Work.objects.first().pk}"]
pages.append("/oai?verb=ListRecords&metadataPrefix=marc21")
print(*(client.get(page).status_code for page in pages), type(connection._connections["default"]).__module__,
      "core.templating" in sys.modules)
"""


@pytest.mark.once
def test_a_library_runs_on_an_unchecked_django(tmp_path):
    environment = {"DJANGO_SETTINGS_MODULE": "config.settings", "BIBLIOGRAF_HOME": str(tmp_path)}
    done = subprocess.run(
        [sys.executable, "-c", ON_ANOTHER_DJANGO], env=environment, capture_output=True, text=True
    )
    assert done.stdout.endswith("200 200 200 200 django.db.backends.sqlite3.base False\n"), done.stderr
