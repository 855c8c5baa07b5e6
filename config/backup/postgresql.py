"""Streams a library between PostgreSQL and a backup, a row at a time."""

import json
import re
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import UTC
from pathlib import Path
from typing import Any

import psycopg
from django.apps import apps
from django.db import connection, connections, transaction
from django.db.backends.sqlite3.base import DatabaseWrapper
from django.utils.translation import gettext as _

from config.backup import schema
from core.errors import Refused
from entities.log import triggers

# By PostgreSQL's type, the value as Django keeps it in SQLite. PostgreSQL reads all of these as they are.
FOR_SQLITE: dict[str, Callable[[Any], str]] = {
    "timestamptz": lambda moment: str(moment.astimezone(UTC).replace(tzinfo=None)),
    "jsonb": lambda text: json.dumps(json.loads(text)),  # SQLite compares JSON as text
    "date": str,
    "time": str,
    "numeric": str,
}
ALIAS = "backup"


def _columns(model: Any) -> str:
    return ", ".join(f'"{field.column}"' for field in model._meta.local_concrete_fields)


def _sequence(model: Any) -> str | None:
    if key := model._meta.auto_field:
        return f"pg_get_serial_sequence('{model._meta.db_table}', '{key.column}')"
    return None


@contextmanager
def _as_a_database(path: Path) -> Iterator[Any]:
    options = {"init_command": "PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF"}
    connections[ALIAS] = DatabaseWrapper(connection.settings_dict | {"NAME": path, "OPTIONS": options}, ALIAS)
    try:
        yield connections[ALIAS]
    finally:
        connections[ALIAS].close()
        del connections[ALIAS]


def dump(draft: Path) -> None:
    with transaction.atomic(durable=True), connection.cursor() as cursor, _as_a_database(draft) as backup:
        cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        with schema.creating_tables(backup, schema.applied_migrations(cursor)) as models:
            for model in models:
                with connection.wrap_database_errors:
                    _dump_table(model, cursor, backup.connection)


def _dump_table(model: Any, cursor: Any, backup: sqlite3.Connection) -> None:
    table, columns = model._meta.db_table, _columns(model)
    cursor.execute(f'SELECT {columns} FROM "{table}" LIMIT 0')
    types = [psycopg.postgres.types[column.type_code].name for column in cursor.description]
    converters = [(place, FOR_SQLITE[name]) for place, name in enumerate(types) if name in FOR_SQLITE]

    def converted(row: tuple[Any, ...]) -> list[Any]:
        values = list(row)
        for place, convert in converters:
            if values[place] is not None:
                values[place] = convert(values[place])
        return values

    with cursor.copy(f'COPY "{table}" ({columns}) TO STDOUT') as copy:
        copy.set_types(["text" if name == "jsonb" else name for name in types])
        insert = f'INSERT INTO "{table}" ({columns}) VALUES ({", ".join("?" * len(types))})'
        backup.executemany(insert, map(converted, copy.rows()))
    if sequence := _sequence(model):
        # The id of a deleted row is never given again: an entity's is its permanent address.
        cursor.execute(f"SELECT coalesce(pg_sequence_last_value({sequence}), 0)")
        backup.execute("DELETE FROM sqlite_sequence WHERE name = ?", [table])
        backup.execute("INSERT INTO sqlite_sequence VALUES (?, ?)", [table, cursor.fetchone()[0]])


def load(backup: sqlite3.Connection, migrations: list[tuple[str, str]]) -> None:
    """In one transaction. The new tables have no triggers until the database is prepared."""
    prefixes = ("django_", *(f"{app.label}_" for app in apps.get_app_configs() if app.models_module))
    with transaction.atomic(), connection.cursor() as cursor:
        triggers.remove()
        for table in connection.introspection.table_names(cursor):
            if table.startswith(prefixes):
                cursor.execute(f'DROP TABLE "{table}" CASCADE')
        with schema.creating_tables(connection, migrations) as models:
            for model in models:
                with connection.wrap_database_errors:
                    _load_table(model, cursor, backup)
        cursor.execute("ANALYZE " + ", ".join(f'"{model._meta.db_table}"' for model in models))


def _load_table(model: Any, cursor: Any, backup: sqlite3.Connection) -> None:
    table, columns, key = model._meta.db_table, _columns(model), model._meta.pk.column
    rows = f'FROM "{table}" ORDER BY rowid'
    try:
        with cursor.copy(f'COPY "{table}" ({columns}) FROM STDIN') as copy:
            for row in backup.execute(f"SELECT {columns} {rows}"):
                copy.write_row(row)
    except psycopg.DataError as error:
        # SQLite takes text of any length. The error's own context would quote the row, and so a reader.
        place = table
        if found := re.search(rf"{table}\D+(\d+)", error.diag.context or ""):
            culprit = backup.execute(f'SELECT "{key}" {rows} LIMIT 1 OFFSET ?', [int(found[1]) - 1])
            place = f"{table} {culprit.fetchone()[0]}"
        message = _("PostgreSQL refuses a value in %(place)s: %(reason)s. Correct it and back up again.")
        reason = error.diag.message_primary or str(error)
        raise Refused("unfit_value", message % {"place": place, "reason": reason}) from error
    last = backup.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = ?", [table]).fetchone()[0]
    if last and (sequence := _sequence(model)):
        cursor.execute(f"SELECT setval({sequence}, %s)", [last])
