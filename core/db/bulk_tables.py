"""Rows that wait for one table, and the quickest way to put them into each database."""

import json
from collections.abc import Callable, Collection
from functools import partial
from graphlib import TopologicalSorter
from itertools import chain
from typing import Any

from django.db import connection, models
from django.utils import timezone

Row = dict[str, Any]
# SQLite journals the pages that each statement changes, so one takes many rows. Few sizes stay compiled.
ROWS_IN_A_STATEMENT = (256, 16, 1)


class Table:
    def __init__(self, model: Any, owners: Collection[str] = (), /, **usual: Any) -> None:
        """`owners` are the columns by which `take` finds rows. `usual` values stand in for the defaults."""
        fields = model._meta.local_concrete_fields
        self.name = model._meta.db_table
        self.parents = {field.related_model._meta.db_table for field in fields if field.is_relation}
        self.columns = {field.attname: field.column for field in fields}
        # The database numbers the rows, unless they all bring their ids.
        self.defaults = {
            one.attname: _default(one, usual) for one in fields if not isinstance(one, models.AutoField)
        }
        self.converters = {field.attname: convert for field in fields if (convert := converter(field))}
        self.rows: list[Row] = []
        self.owners = [name for name, column in self.columns.items() if column in owners]

    def take(self, entities: set[int] | None = None) -> list[Row]:
        """Removes the rows that belong to these entities, or all."""
        taken: list[Row] = []
        rows, self.rows = self.rows, []
        if entities is None:
            return rows
        first, last = (self.owners[0], self.owners[-1]) if self.owners else ("", "")
        for row in rows:
            (taken if row.get(first) in entities or row.get(last) in entities else self.rows).append(row)
        return taken

    def write(self, rows: list[Row]) -> None:
        if not rows:
            return
        given = {name: self._column(name, rows) for name in sorted(set().union(*rows))}
        usual = {name: value for name, value in self.defaults.items() if name not in given}
        quote = connection.ops.quote_name
        target = f"{quote(self.name)} ({', '.join(quote(self.columns[name]) for name in given | usual)})"
        write = _copy if connection.vendor == "postgresql" else _insert
        with connection.cursor() as cursor, connection.wrap_database_errors:
            write(cursor, target, list(zip(*given.values(), strict=True)), tuple(usual.values()))

    def _column(self, name: str, rows: list[Row]) -> list[Any]:
        default = self.defaults.get(name)
        if convert := self.converters.get(name):
            return [convert(row[name]) if name in row else default for row in rows]
        return [row.get(name, default) for row in rows]


def parents_first(tables: Collection[Table]) -> list[Table]:
    """While any row lacks its parent, SQLite looks for the children of each new row in every table."""
    by_name = {table.name: table for table in tables}
    order = TopologicalSorter({table.name: table.parents - {table.name} for table in tables}).static_order()
    return [by_name[name] for name in order if name in by_name]


def _copy(cursor: Any, target: str, rows: list[tuple[Any, ...]], usual: tuple[Any, ...]) -> None:
    with cursor.copy(f"COPY {target} FROM STDIN") as copy:
        for row in rows:
            copy.write_row(row + usual)


def _insert(cursor: Any, target: str, rows: list[tuple[Any, ...]], usual: tuple[Any, ...]) -> None:
    marks = f"({', '.join(['%s'] * len(rows[0]))})"
    for size in ROWS_IN_A_STATEMENT:
        end = len(rows) - len(rows) % size
        groups = [[*usual, *chain.from_iterable(rows[start : start + size])] for start in range(0, end, size)]
        if groups:
            source = f"SELECT *{', %s' * len(usual)} FROM (VALUES {', '.join([marks] * size)})"
            cursor.executemany(f"INSERT INTO {target} {source}", groups)
        rows = rows[end:]


def converter(field: Any) -> Callable[[Any], Any] | None:
    if isinstance(field, models.JSONField):
        return partial(json.dumps, ensure_ascii=False)
    if isinstance(field, models.DateField | models.DecimalField):
        return partial(field.get_db_prep_save, connection=connection)
    if isinstance(field, models.CharField):
        return lambda text: text[: field.max_length]
    return None


def _default(field: Any, usual: Row) -> Any:
    own = timezone.now() if getattr(field, "auto_now", False) else field.get_default()
    value = usual.get(field.attname, own)
    convert = converter(field)
    return convert(value) if convert and value is not None else value
