"""Writes many rows at once, inherited models included, which `bulk_create` will not do."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import connection

from core.db.batches import rows_where
from core.db.bulk_tables import Table, converter, parents_first
from core.text import match_key, sort_key
from entities.log.context import current, unlogged
from entities.log.tables import logged_tables
from entities.models import Entity, ImportBatch
from entities.values.dates import parse_years
from entities.writing.changes import changed, touch
from entities.writing.records import FACT_MODELS, DateFact, Fact, NameFact

LARGEST_RESERVATION = 1024


def _new_ids() -> Iterator[int]:
    """Reserve entity ids in growing blocks, so that a small import leaves only a small gap."""
    table, count = Entity._meta.db_table, 8
    while True:
        with connection.cursor() as cursor:
            if connection.vendor == "postgresql":
                cursor.execute(
                    "SELECT nextval(pg_get_serial_sequence(%s, 'id')) FROM generate_series(1, %s)",
                    [table, count],
                )
                ids = [row[0] for row in cursor.fetchall()]
            else:
                cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [table])
                last = cursor.fetchone()[0] or 0
                cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
                cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, last + count])
                ids = list(range(last + 1, last + count + 1))
        yield from ids
        count = min(count * 2, LARGEST_RESERVATION)


class BulkWriter:
    """Collects rows within one transaction. Nothing reaches the database before `flush`."""

    def __init__(self, batch: ImportBatch | None = None) -> None:
        self.batch_id = batch.pk if batch else None
        self.created: dict[int, NameFact | None] = {}  # each with its first name
        self._tables: dict[Any, Table] = {}
        self._ids = _new_ids()
        self._touched: set[int] = set()
        self._renamed: set[int] = set()
        self._updates: dict[Any, dict[int, dict[str, Any]]] = defaultdict(lambda: defaultdict(dict))

    def _table(self, model: Any) -> Table:
        if model not in self._tables:
            logged = logged_tables().get(model._meta.db_table)
            self._tables[model] = Table(model, logged.owners if logged else ())
        return self._tables[model]

    def add(self, model: Any, **values: Any) -> None:
        """Values go by attribute name: `work_id`, not `work`."""
        self._table(model).rows.append(values)

    def add_entity(self, model: Any, label: str, nonfiling: int = 0, **values: Any) -> int:
        entity_id = next(self._ids)
        own = {name: values.pop(name) for name in values.keys() & self._table(model).defaults.keys()}
        values.setdefault("entity_class_id", model.DEFAULT_CLASS)
        if values.get("date_text"):
            values |= years_of(values["date_text"])
        values |= {"label": label, "sort_key": sort_key(label, nonfiling), "batch_id": self.batch_id}
        self.add(Entity, id=entity_id, kind=model.KIND.value, **values)
        self.add(model, entity_id=entity_id, **own)
        self.created[entity_id] = None
        return entity_id

    def add_named(self, model: Any, name: NameFact, **values: Any) -> int:
        entity_id = self.add_entity(model, name.text, name.nonfiling, **values)
        self.add_fact(entity_id, name._replace(is_preferred=True))
        self.created[entity_id] = name
        return entity_id

    def add_fact(self, entity_id: int, fact: Fact) -> None:
        values = dict(zip(fact._fields, fact, strict=True), entity_id=entity_id)
        if isinstance(fact, NameFact):
            values["key"] = match_key(fact.text)
        elif isinstance(fact, DateFact):
            values |= years_of(fact.date_text)
        self._table(FACT_MODELS[type(fact)]).rows.append(values)
        self.touch(entity_id, renamed=isinstance(fact, NameFact))

    def update(self, model: Any, entity_id: int, **values: Any) -> None:
        if "date_text" in values:
            values |= years_of(values["date_text"])
        self.update_row(model, entity_id, **values)
        self.touch(entity_id)

    def update_row(self, model: Any, pk: int, **values: Any) -> None:
        """Of a table whose rows are no entities."""
        self._updates[model][pk] |= values

    def touch(self, entity_id: int, *, renamed: bool = False) -> None:
        if entity_id not in self.created:
            (self._renamed if renamed else self._touched).add(entity_id)

    def flush(self) -> None:
        own = self._made_by_this_import()
        with unlogged():
            self._write(own, of_own=True)
        self._write(own, of_own=False)
        changed.send(Entity, ids=list(self.created), renamed=False)
        touch(self._touched - self._renamed)
        touch(self._renamed, renamed=True)
        self.created, self._touched, self._renamed = {}, set(), set()
        self._updates.clear()

    def _made_by_this_import(self) -> set[int]:
        """Their batch accounts for these entities, so the change log need not."""
        if (batch := current().batch_id) is None:
            return set()
        named = {
            row.get(name) for table in self._tables.values() for name in table.owners for row in table.rows
        }
        updated = (rows for model, rows in self._updates.items() if issubclass(model, Entity))
        stored = named.union(*updated) - self.created.keys() - {None}
        return {
            *self.created,
            *(row[0] for row in rows_where(Entity.objects.filter(batch=batch), "pk", stored, "pk")),
        }

    def _write(self, own: set[int], *, of_own: bool) -> None:
        for table in parents_first(self._tables.values()):
            table.write(table.take(own if of_own else None))
        for model, updates in self._updates.items():
            mine = own if issubclass(model, Entity) else ()
            _write_updates(model, {pk: values for pk, values in updates.items() if (pk in mine) == of_own})


@contextmanager
def with_a_large_cache() -> Iterator[None]:
    """Each batch touches pages all over SQLite's indexes, which are then read and written back less often."""
    wanted = {"cache_size": -48_000, "wal_autocheckpoint": 30_000} if connection.vendor == "sqlite" else {}
    with connection.cursor() as cursor:
        usual = {name: cursor.execute(f"PRAGMA {name}").fetchone()[0] for name in wanted}
        for name, value in wanted.items():
            cursor.execute(f"PRAGMA {name} = {value}")
        try:
            yield
        finally:
            for name, value in usual.items():
                cursor.execute(f"PRAGMA {name} = {value}")


def years_of(date_text: str) -> dict[str, int | None]:
    first, last = parse_years(date_text)
    return {"first_year": first, "last_year": last}


def _write_updates(model: Any, updates: dict[int, dict[str, Any]]) -> None:
    """One statement for each set of columns. `bulk_update` is slow, and cannot cross an inherited table."""
    by_columns: dict[tuple[Any, ...], list[list[Any]]] = defaultdict(list)
    for row_id, values in updates.items():
        by_table: dict[Any, dict[Any, Any]] = defaultdict(dict)
        for name, value in values.items():
            field = model._meta.get_field(name)
            convert = converter(field)
            by_table[field.model][field] = convert(value) if convert and value is not None else value
        for row in by_table.values():
            by_columns[tuple(row)].append([*row.values(), row_id])
    quote = connection.ops.quote_name
    with connection.cursor() as cursor:
        for fields, rows in by_columns.items():
            meta, columns = fields[0].model._meta, ", ".join(f"{quote(one.column)} = %s" for one in fields)
            cursor.executemany(
                f"UPDATE {quote(meta.db_table)} SET {columns} WHERE {quote(meta.pk.column)} = %s", rows
            )
