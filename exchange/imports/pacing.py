"""SQLite has one writer, so long work takes short turns while somebody is at the desk."""

from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import islice
from typing import TypeVar

from django.db import connection
from django.utils import timezone

from circulation.models import OperationRecord

T = TypeVar("T")
RECORDS_PER_TRANSACTION = 500
RECORDS_WHILE_THE_DESK_WORKS = 8
DESK_WORKS_FOR = timedelta(minutes=2)


def in_turns(records: Iterable[T]) -> Iterator[list[T]]:
    remaining = iter(records)
    while turn := list(islice(remaining, _length())):
        yield turn


def _length() -> int:
    return RECORDS_WHILE_THE_DESK_WORKS if is_desk_waiting() else RECORDS_PER_TRANSACTION


def is_desk_waiting() -> bool:
    if connection.vendor != "sqlite" or connection.in_atomic_block:
        return False
    last = OperationRecord.objects.order_by("-pk").values_list("at", flat=True).first()
    return last is not None and timedelta() <= timezone.now() - last < DESK_WORKS_FOR
