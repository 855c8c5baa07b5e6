"""Reading and writing many rows with few queries."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import islice
from typing import Any, TypeVar

from django.db import connection
from django.db.models import BooleanField, Expression, Field, ForeignObject, Lookup, QuerySet
from django.db.models.expressions import RawSQL

T = TypeVar("T")


class Argument(Expression):
    """Stands for an argument of a prepared query while that is compiled."""

    def __init__(self, position: int) -> None:
        super().__init__(Field())
        self.position = position

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        return "%s", [self]


def as_array(values: list[Any], vendor: str) -> Any:
    if vendor == "sqlite":
        return json.dumps(values)
    # An untyped literal takes the column's type, which lets PostgreSQL hash it.
    return f"{{{','.join(map(str, values))}}}" if all(type(one) is int for one in values) else values


@Field.register_lookup
@ForeignObject.register_lookup
class Among(Lookup[Any]):
    """Like `in` for integers or strings, but with one parameter: it has no limit, and is far quicker."""

    lookup_name = "among"
    prepare_rhs = False
    TEMPLATES = {"sqlite": "{} IN (SELECT value FROM json_each(%s))", "postgresql": "{} = ANY(%s)"}

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        column, parameters = self.process_lhs(compiler, connection)
        array = self.rhs if isinstance(self.rhs, Argument) else as_array(list(self.rhs), connection.vendor)
        return self.TEMPLATES[connection.vendor].format(column), [*parameters, array]


def in_batches(values: Iterable[T], size: int) -> Iterator[list[T]]:
    iterator = iter(values)
    while batch := list(islice(iterator, size)):
        yield batch


def among(rows: QuerySet[Any], field: str, values: Iterable[Any]) -> QuerySet[Any]:
    wanted = set(values)
    return rows.filter(**{f"{field}__among": wanted}) if wanted else rows.none()


def union_all(*selections: QuerySet[Any, Any]) -> QuerySet[Any, Any]:
    """In no order. Also for one `in` lookup: given two joined by OR, PostgreSQL reads the whole table."""
    first, *others = (one.order_by() for one in selections)
    return first.union(*others, all=True)


def among_pairs(
    rows: QuerySet[Any], text: str, number: str, pairs: Collection[tuple[str, int]]
) -> QuerySet[Any]:
    """By two columns of the model's own table together, where either alone would fit many rows."""
    if not pairs:
        return rows.none()
    values: list[Any]
    if connection.vendor == "sqlite":
        # Without the casts, SQLite uses only the first column of an index.
        columns = "CAST(json_extract(value, '$[0]') AS TEXT), CAST(json_extract(value, '$[1]') AS INTEGER)"
        wanted, values = f"{columns} FROM json_each(%s)", [json.dumps(list(pairs))]
    else:
        wanted = "* FROM unnest(%s::text[], %s::bigint[])"
        values = [list(column) for column in zip(*pairs, strict=True)]
    return rows.filter(RawSQL(f'("{text}", "{number}") IN (SELECT {wanted})', values, BooleanField()))


def rows_where(rows: QuerySet[Any], field: str, values: Iterable[Any], *columns: str) -> Iterable[Any]:
    return among(rows, field, values).values_list(*columns)


def grouped(rows: QuerySet[Any], field: str, values: Iterable[Any], *columns: str) -> dict[Any, list[Any]]:
    """Like `rows_where`, by the field's value. A single column is not wrapped in a tuple."""
    groups = defaultdict(list)
    for row in rows_where(rows, field, values, field, *columns):
        groups[row[0]].append(row[1] if len(columns) == 1 else row[1:])
    return groups
