"""Installs the triggers. They are made from the models, so they are dropped for a migration and made again.

SQLite's are temporary and belong to each connection, which leaves the file usable by other programs.
"""

import json
from collections.abc import Iterator
from hashlib import sha256
from typing import Any

from django.db import connection, models, transaction
from django.utils import timezone

from entities.log import context, marks
from entities.log.tables import Table, logged_tables
from entities.models import Change, EditMark

LOG = Change._meta.db_table
PREFIX = "log_"
COLUMNS = ", ".join(
    f'"{name}"'
    for name in (
        "at",
        *context.Context._fields,
        "entity_id",
        "other_id",
        "reader_id",
        "table",
        "row",
        "old",
        "new",
    )
)


def _events(table: Table) -> list[str]:
    return ["UPDATE"] if table.only else ["INSERT", "UPDATE", "DELETE"]


def _keys(table: Table) -> list[str]:
    """The columns behind entity_id, other_id, reader_id and row; empty for none."""
    return [*[*table.owners, "", ""][:2], table.reader, table.model._meta.pk.column]


def _sqlite_row(table: Table, version: str) -> str:
    def value(column: str, field: Any) -> str:
        wrapper = (
            "hex"
            if isinstance(field, models.BinaryField)
            else "json"
            if isinstance(field, models.JSONField)
            else ""
        )
        return f'{wrapper}({version}."{column}")'

    pairs = (f"'{column}', {value(column, field)}" for column, field in table.fields.items())
    return f"json_object({', '.join(pairs)})"


def _sqlite_triggers(table: Table) -> Iterator[str]:
    for event in _events(table):
        version = "OLD" if event == "DELETE" else "NEW"
        differs = " OR ".join(f'OLD."{column}" IS NOT NEW."{column}"' for column in table.watched)
        values = [
            "change_time()",
            *(f"json_extract(change_context(), '$.{name}')" for name in context.Context._fields),
            *(f'{version}."{column}"' if column else "NULL" for column in _keys(table)[:3]),
            f"'{table.name}'",
            f'{version}."{_keys(table)[3]}"',
            "NULL" if event == "INSERT" else _sqlite_row(table, "OLD"),
            "NULL" if event == "DELETE" else _sqlite_row(table, "NEW"),
        ]
        yield (
            f'CREATE TEMP TRIGGER IF NOT EXISTS "{PREFIX}{event}_{table.name}"'
            f' AFTER {event} ON main."{table.name}"'
            f" WHEN change_is_logged() AND ({differs if event == 'UPDATE' else 1})"
            f" BEGIN INSERT INTO {LOG} ({COLUMNS}) VALUES ({', '.join(values)}); END"
        )


# Its arguments are the four of `_keys`, and then the columns to keep.
POSTGRESQL_FUNCTIONS = f"""
CREATE FUNCTION log_change() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    told text := nullif(current_setting('{context.SETTING}', true), '');
    who jsonb := coalesce(told, '{json.dumps(context.Context()._asdict())}');
    whole jsonb := CASE TG_OP WHEN 'DELETE' THEN to_jsonb(OLD) ELSE to_jsonb(NEW) END;
    hidden text[] := ARRAY(SELECT jsonb_object_keys(whole - TG_ARGV[4:]));
BEGIN
    INSERT INTO {LOG} ({COLUMNS}) VALUES (
        clock_timestamp(), who->>'group', who->>'source', who->>'action', who->>'reverts',
        (who->>'user_id')::bigint, (who->>'batch_id')::bigint,
        (whole->>TG_ARGV[0])::bigint, (whole->>TG_ARGV[1])::bigint, (whole->>TG_ARGV[2])::bigint,
        TG_TABLE_NAME, whole->>TG_ARGV[3],
        CASE WHEN TG_OP <> 'INSERT' THEN to_jsonb(OLD) - hidden END,
        CASE WHEN TG_OP <> 'DELETE' THEN whole - hidden END
    );
    RETURN NULL;
END $$;
CREATE FUNCTION refuse_edit() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN RAISE integrity_constraint_violation USING MESSAGE = 'The change log cannot be edited.'; END $$;
CREATE TRIGGER {PREFIX}is_final BEFORE UPDATE ON {LOG} EXECUTE FUNCTION refuse_edit();
"""
SQLITE_GUARD = (
    f"CREATE TEMP TRIGGER IF NOT EXISTS {PREFIX}is_final BEFORE UPDATE ON main.{LOG}"
    " BEGIN SELECT RAISE(ABORT, 'The change log cannot be edited.'); END"
)


def _postgresql_marking() -> str:
    condition, statement = marks.trigger_parts("postgresql")
    return (
        "CREATE FUNCTION mark_edit() RETURNS trigger LANGUAGE plpgsql"
        f" AS $$ BEGIN {statement}; RETURN NULL; END $$;"
        f" CREATE TRIGGER {PREFIX}marks AFTER INSERT ON {LOG} FOR EACH ROW WHEN ({condition})"
        " EXECUTE FUNCTION mark_edit()"
    )


def _postgresql_triggers(table: Table) -> Iterator[str]:
    arguments = ", ".join(f"'{column}'" for column in [*_keys(table), *table.fields])
    for event in _events(table):
        differs = " OR ".join(f'OLD."{column}" IS DISTINCT FROM NEW."{column}"' for column in table.watched)
        yield (
            f'CREATE TRIGGER {PREFIX}{event} AFTER {event} ON "{table.name}" FOR EACH ROW'
            f" WHEN (current_setting('{context.SETTING}', true) IS DISTINCT FROM '{context.SILENT}'"
            f" AND ({differs if event == 'UPDATE' else 'true'})) EXECUTE FUNCTION log_change({arguments})"
        )


def connected(connection: Any, **kwargs: Any) -> None:
    if connection.vendor == "postgresql":
        context.tell(connection)
        return
    raw = connection.connection
    raw.create_function("change_context", 0, context.for_triggers)
    raw.create_function("change_is_logged", 0, context.is_logged)
    raw.create_function("change_time", 0, lambda: connection.ops.adapt_datetimefield_value(timezone.now()))
    _install_in_sqlite(raw)


def _install_in_sqlite(raw: Any) -> None:
    present = {name for (name,) in raw.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}
    if LOG in present:
        raw.execute(SQLITE_GUARD)
        if EditMark._meta.db_table in present:
            condition, marking = marks.trigger_parts("sqlite")
            raw.execute(
                f"CREATE TEMP TRIGGER IF NOT EXISTS {PREFIX}marks AFTER INSERT ON main.{LOG}"
                f" WHEN {condition} BEGIN {marking}; END"
            )
        for name, table in logged_tables().items():
            for statement in _sqlite_triggers(table) if name in present else ():
                raw.execute(statement)


def remove(**kwargs: Any) -> None:
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("DROP FUNCTION IF EXISTS log_change, refuse_edit, mark_edit CASCADE")
            return
        cursor.execute("SELECT name FROM sqlite_temp_master WHERE type = 'trigger'")
        for (name,) in cursor.fetchall():
            cursor.execute(f'DROP TRIGGER temp."{name}"')


def install() -> None:
    """Does nothing where they are in place, and as today's code would make them."""
    connection.ensure_connection()
    if connection.vendor != "postgresql":
        _install_in_sqlite(connection.connection)
        return
    triggers = (one for table in logged_tables().values() for one in _postgresql_triggers(table))
    script = POSTGRESQL_FUNCTIONS + ";".join([_postgresql_marking(), *triggers])
    digest = sha256(script.encode()).hexdigest()
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SELECT obj_description(to_regproc('log_change'), 'pg_proc')")
        if cursor.fetchone()[0] != digest:
            remove()
            cursor.execute(f"{script}; COMMENT ON FUNCTION log_change IS '{digest}'")
