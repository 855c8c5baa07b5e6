from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, TypeVar

from django.db.models import QuerySet

T = TypeVar("T")

BATCH_SIZE = 5000  # well under SQLite's limit on the parameters of one query


def in_batches(values: Iterable[T], size: int = BATCH_SIZE) -> Iterator[list[T]]:
    iterator = iter(values)
    while batch := list(islice(iterator, size)):
        yield batch


def rows_where(rows: QuerySet[Any], field: str, values: Iterable[Any], *columns: str) -> Iterator[Any]:
    """The columns of the rows whose field has one of the values, however many those are."""
    for some in in_batches(set(values)):
        yield from rows.filter(**{f"{field}__in": some}).values_list(*columns)


def grouped(rows: QuerySet[Any], field: str, values: Iterable[Any], *columns: str) -> dict[Any, list[Any]]:
    """Like `rows_where`, by the field's value. A single column is not wrapped in a tuple."""
    groups = defaultdict(list)
    for row in rows_where(rows, field, values, field, *columns):
        groups[row[0]].append(row[1] if len(columns) == 1 else row[1:])
    return groups
