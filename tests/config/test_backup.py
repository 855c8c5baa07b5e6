"""Backups, made and restored by the commands."""

import os
import shutil
import sqlite3
from contextlib import closing, contextmanager, nullcontext
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from io import StringIO
from types import SimpleNamespace

import psycopg
import pytest
import time_machine
from django.apps import apps
from django.contrib.contenttypes.models import ContentType
from django.core.management import CommandError, call_command
from django.db import connection, connections, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import F

from catalog.covers.models import CoverPicture
from catalog.models import Item, Work
from circulation.money import ledger
from config import background
from config.backup import automatic, file, postgresql, schema
from config.environment.database import database_settings
from core.db.sqlite3.base import DatabaseWrapper
from entities.log.context import changing
from entities.log.reverting import revert
from entities.models import Change, Entity
from jobs.models import Job
from search.indexes import indexing
from search.querying.finder import Finder
from search.querying.matching import matching
from tests.circulation.library import Library
from users import tokens
from users.models import User

VENDOR = connection.vendor
AS_OF_AN_OLDER_RELEASE = "DROP TABLE django_session; DELETE FROM django_migrations WHERE app = 'sessions'"
pytestmark = pytest.mark.django_db(transaction=VENDOR != "sqlite")
on_sqlite = pytest.mark.skipif(VENDOR != "sqlite", reason="needs SQLite")
on_postgresql = pytest.mark.skipif(VENDOR == "sqlite", reason="needs PostgreSQL")


def run(*arguments):
    output = StringIO()
    call_command(*map(str, arguments), stdout=output, stderr=StringIO())
    return output.getvalue()


def titles():
    return sorted(Work.objects.values_list("label", flat=True))


@contextmanager
def another_sqlite(folder):
    folder.mkdir(exist_ok=True)
    usual = connections["default"]
    connections["default"] = DatabaseWrapper(usual.settings_dict | database_settings("", folder), "default")
    try:
        yield
    finally:
        connection.close()
        connections["default"] = usual
        ContentType.objects.clear_cache()


@pytest.fixture(autouse=True)
def home(settings, tmp_path):
    """A restore commits. On SQLite it gets a copy of the database, which is quicker than emptying it."""
    settings.HOME = tmp_path
    if VENDOR == "sqlite":
        with (
            closing(sqlite3.connect(connection.settings_dict["NAME"])) as usual,
            closing(sqlite3.connect(tmp_path / "library.sqlite3")) as copy,
        ):
            usual.backup(copy)
    with another_sqlite(tmp_path) if VENDOR == "sqlite" else nullcontext():
        Work.objects.create(label="Krakatit")
        yield tmp_path


@pytest.fixture
def backup(home):
    run("backup", home / "a.backup")
    return home / "a.backup"


def everything():
    """Each row of each table, as Python sees it."""
    models = (one for one in apps.get_models(include_auto_created=True) if one._meta.app_label != "search")
    return {
        model._meta.label: {
            str(row.pop("key_of_row")): row
            for row in model._base_manager.values().annotate(key_of_row=F("pk"))
        }
        for model in models
    }


def test_a_library_moves_to_sqlite_and_back_with_everything_in_it(home, settings):
    town = Library()
    loan = town.lend(town.copy(price=Decimal("199.90")), town.reader("Žofie\t\\N\n"))
    town.open_on(0)
    ledger.pay(loan.reader, Decimal("12.50"), by=town.desk)
    CoverPicture.objects.create(digest="a", thumbnail=b"\0\xff\\", large=b"")
    Entity.objects.filter(label="Krakatit").update(attributes={"č": [1.5, None, 'ř"']})
    user = User.objects.create_user("eva", password="her own")
    secret = tokens.issue(user)[1]
    with changing() as edit:
        Item.objects.update(is_lendable=False, price=Decimal(1))
    last_id = (deleted := Work.objects.create(label="Deleted")).pk
    deleted.delete()
    before = everything()

    def assert_it_is_the_same():
        assert everything() == before
        assert User.objects.get(username="eva").check_password("her own")
        assert tokens.in_force(tokens.digest_of(secret)).get().user == user
        assert Finder(indexing.catch_up()).count(matching("krakatit"))
        with transaction.atomic():
            revert(edit)
            assert Item.objects.values_list("is_lendable", "price").get() == (True, Decimal("199.90"))
            assert Change.objects.filter(reverts=edit).exists()
            assert Work.objects.create(label="New").pk > last_id
            transaction.set_rollback(True)

    run("backup", home / "there")
    with another_sqlite(home / "other"):
        run("restore", home / "there")
        assert_it_is_the_same()
        run("backup", home / "back")
    Work.objects.create(label="After the backup")
    settings.BACKUPS_KEPT = 0
    run("restore", edited(home / "back", AS_OF_AN_OLDER_RELEASE), "--replace")
    assert_it_is_the_same()

    (safety_copy,) = (home / "backups").glob("before-restore-*")
    with file.reading(safety_copy) as kept:
        assert kept.execute("SELECT 1 FROM entities_entity WHERE label = 'After the backup'").fetchone()


@on_sqlite
def test_a_backup_is_private_and_overwrites_nothing_by_accident(home, backup):
    assert backup.stat().st_mode & 0o777 == 0o600
    for path, words in [
        (backup, "--overwrite"),
        (home, "existing folder"),
        (home / "no/a", "existing folder"),
    ]:
        with pytest.raises(CommandError, match=words):
            run("backup", path)


@on_sqlite
def test_a_backup_never_replaces_the_database_and_a_failed_one_keeps_the_old(home, backup, monkeypatch):
    with pytest.raises(CommandError, match="own database"):
        run("backup", home / "library.sqlite3", "--overwrite")
    earlier = backup.read_bytes()
    Work.objects.create(label="Later")

    def full(handle):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        with pytest.raises(CommandError, match="No space left"):
            run("backup", backup, "--overwrite")
    assert (backup.read_bytes(), list(home.glob("a.backup*"))) == (earlier, [backup])
    run("backup", backup, "--overwrite")
    assert backup.read_bytes() != earlier


@on_sqlite
def test_a_backup_neither_waits_for_a_writer_nor_sees_its_half_done_work(home):
    with closing(sqlite3.connect(home / "library.sqlite3")) as desk:
        desk.execute("UPDATE entities_entity SET label = 'Half done'")
        run("backup", home / "a")
    with file.reading(home / "a") as backup:
        assert backup.execute("SELECT label FROM entities_entity").fetchall() == [("Krakatit",)]


@on_postgresql
def test_a_backup_is_one_moment_although_others_go_on_writing(home, monkeypatch):
    dump_table = postgresql._dump_table
    with psycopg.connect(**connection.get_connection_params(), autocommit=True) as desk:

        def write_and_dump(*arguments):
            desk.execute("UPDATE entities_name SET text = 'Later'")
            dump_table(*arguments)

        monkeypatch.setattr(postgresql, "_dump_table", write_and_dump)
        run("backup", home / "a")
    with file.reading(home / "a") as backup:
        assert backup.execute("SELECT text FROM entities_name").fetchall() == [("Krakatit",)]


def edited(backup, sql):
    """A sound backup of a library that differs so."""
    with file.writing(backup.with_name("edited")) as draft:
        shutil.copyfile(backup, draft)
        with closing(sqlite3.connect(draft)) as copy:
            copy.executescript(sql)
    return backup.with_name("edited")


@on_sqlite
def test_a_bad_file_is_refused_before_anything_changes(home, backup):
    sound = backup.read_bytes()
    with closing(sqlite3.connect(home / "foreign")) as foreign:
        foreign.execute("CREATE TABLE other (a)")
    newer = edited(backup, "UPDATE django_migrations SET name = '9999_future' WHERE app = 'sessions'")
    cases = [
        (sound[:-4096], "cut short or damaged"),
        (sound.replace(b"Krakatit", b"Krakatis"), "cut short or damaged"),
        (b"", "not made by"),
        ((home / "foreign").read_bytes(), "not made by"),
        (newer.read_bytes(), r"newer release \(sessions.9999_future\)"),
    ]
    Work.objects.create(label="Later")
    for content, words in cases:
        (home / "bad").write_bytes(content)
        with pytest.raises(CommandError, match=words):
            run("restore", home / "bad", "--replace")
    with pytest.raises(CommandError, match="nowhere: No such file"):
        run("restore", home / "nowhere")
    with pytest.raises(CommandError, match="not empty"):
        run("restore", backup)
    assert (titles(), list(home.glob("backups/*"))) == (["Krakatit", "Later"], [])


@on_postgresql
def test_a_value_that_postgresql_refuses_is_named_and_the_library_stays(backup):
    unfit = edited(backup, f"UPDATE entities_entity SET date_text = '{'x' * 201}'")
    with pytest.raises(CommandError, match=f"entities_entity {Work.objects.get().pk}: value too long"):
        run("restore", unfit, "--replace")
    assert Work.objects.get().date_text == ""


@on_sqlite
def test_a_backup_of_an_older_release_is_migrated_after_a_copy_is_kept(home, backup):
    older = edited(backup, AS_OF_AN_OLDER_RELEASE)
    Work.objects.all().delete()
    run("restore", older)
    assert titles() == ["Krakatit"]
    assert "django_session" in connection.introspection.table_names()
    (kept,) = (home / "backups").glob("before-upgrade-*")
    with file.reading(kept) as copy:
        assert ("sessions", "0001_initial") not in schema.applied_migrations(copy.cursor())


@on_sqlite
def test_nothing_is_migrated_when_its_backup_fails(home):
    MigrationRecorder(connection).record_unapplied("sessions", "0001_initial")
    (home / f"backups/before-upgrade-{MigrationRecorder.Migration.objects.count()}.sqlite3").mkdir(
        parents=True
    )
    with pytest.raises(CommandError, match="Nothing was migrated"):
        run("reindex")


@on_sqlite
def test_a_damaged_database_is_set_aside_and_restored(home, backup):
    connection.close()
    (home / "library.sqlite3").write_bytes(b"ruined" * 1000)
    with pytest.raises(CommandError, match="--replace"):
        run("restore", backup)
    assert ".damaged" in run("restore", backup, "--replace")
    assert titles() == ["Krakatit"]
    assert next(home.glob("backups/*.damaged")).read_bytes() == b"ruined" * 1000


@on_sqlite
def test_another_server_rebuilds_its_index_after_a_restore(home, settings):
    indexing.catch_up(wait=True)
    run("backup", home / "a")
    Work.objects.create(label="Later")
    indexing.catch_up(wait=True)
    own, settings.INDEX_DIR = settings.INDEX_DIR, home / "other-index"
    run("restore", home / "a", "--replace")
    settings.INDEX_DIR = own
    assert Finder(indexing.catch_up(wait=True)).count(matching("later")) == 0


@on_sqlite
def test_daily_backups_rotate(home, settings):
    settings.BACKUPS_KEPT = 2
    (home / "backups").mkdir()
    (home / "backups/daily-2026-02-01.sqlite3.x.unfinished").touch()
    for day in (1, 2, 3, 3):
        with time_machine.travel(datetime(2026, 3, day, 12, tzinfo=UTC)):
            automatic.daily()
    assert sorted(path.name for path in home.glob("backups/*")) == [
        "daily-2026-03-02.sqlite3",
        "daily-2026-03-03.sqlite3",
    ]


@on_sqlite
def test_the_server_says_once_that_a_backup_has_no_room_and_makes_it_later(home, monkeypatch, caplog):
    free = iter([0, 0, 10**12])
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=next(free)))
    monkeypatch.setattr(automatic, "delay_after_start", lambda: 0)
    seen = []
    with time_machine.travel(datetime(2026, 3, 1, 12, tzinfo=UTC)) as clock:

        def wait(seconds):
            seen.append(Job.objects.get().state)
            clock.shift(timedelta(minutes=11))
            return len(seen) == 3

        background.work_on_backups(SimpleNamespace(wait=wait))
    assert seen == ["failed", "failed", "done"]
    assert ["skipped until there is room" in message for message in caplog.messages] == [True]
    assert len(list(home.glob("backups/daily-*.sqlite3"))) == 1
