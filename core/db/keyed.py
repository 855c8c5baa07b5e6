"""Reading and writing rows by their keys, without building a query each time."""

from collections.abc import Collection
from functools import cache
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model, QuerySet

from core.db.prepared import Reader, prepared
from core.db.versions import is_checked

Row = TypeVar("Row", bound=Model)


def first(rows: list[Any]) -> Any:
    return rows[0] if rows else None


@cache
def _by_key(model: Any, related: tuple[str, ...]) -> Reader:
    rows = model._default_manager.order_by()
    return prepared(lambda pk: (rows.select_related(*related) if related else rows).filter(pk=pk))


def row_of(model: Any, pk: int | str | None, *related: str) -> Any:
    """The stored row with these related ones, or None."""
    return None if pk is None else first(_by_key(model, related)(pk))


def update_rows(model: type[Model], keys: Collection[Any], **values: Any) -> int:
    """Like `update`, for plain values in the model's own table."""
    database, meta = connections[DEFAULT_DB_ALIAS], model._meta
    fields: list[Any] = [meta.get_field(name) for name in values]
    if len(keys) != 1 or not is_checked():
        return model._base_manager.filter(pk__among=set(keys)).update(**values) if keys else 0
    columns = ", ".join(f'"{field.column}" = %s' for field in fields)
    new = [field.get_db_prep_save(one, database) for field, one in zip(fields, values.values(), strict=True)]
    with database.cursor() as cursor:
        cursor.execute(f'UPDATE "{meta.db_table}" SET {columns} WHERE "{meta.pk.column}" = %s', [*new, *keys])
        return cursor.rowcount


def insert_row(row: Row) -> Row:
    """Like `create`, for a model that has one table and no `save` of its own. It sends no signal."""
    if not is_checked():
        return type(row)._base_manager.bulk_create([row])[0]
    database, meta = connections[DEFAULT_DB_ALIAS], row._meta
    fields = [field for field in meta.concrete_fields if not field.primary_key]
    columns, marks = ", ".join(f'"{field.column}"' for field in fields), ", ".join(["%s"] * len(fields))
    values = [field.get_db_prep_save(field.pre_save(row, True), database) for field in fields]
    returning = "" if database.vendor == "sqlite" else f' RETURNING "{meta.pk.column}"'
    with database.cursor() as cursor:
        cursor.execute(f'INSERT INTO "{meta.db_table}" ({columns}) VALUES ({marks}){returning}', values)
        row.pk = cursor.fetchone()[0] if returning else cursor.lastrowid
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS
    return row


def delete_rows(rows: QuerySet[Any]) -> None:
    """One statement: it loads no row, follows no link and sends no signal."""
    database, meta = connections[DEFAULT_DB_ALIAS], rows.model._meta
    if is_checked():
        rows._raw_delete(DEFAULT_DB_ALIAS)
    elif keys := list(rows.values_list("pk", flat=True)):
        with database.cursor() as cursor:
            sql = f'DELETE FROM "{meta.db_table}" WHERE "{meta.pk.column}" = %s'
            cursor.executemany(sql, [[key] for key in keys])
