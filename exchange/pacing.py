"""SQLite has one writer, so an import takes short turns while somebody is at the desk."""

from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import islice
from typing import TypeVar

from django.db import connection
from django.utils import timezone

from circulation.models import OperationRecord

T = TypeVar("T")
RECORDS_PER_TRANSACTION = 500
RECORDS_WHILE_THE_DESK_WORKS = 12
DESK_WORKS_FOR = timedelta(minutes=2)


def in_turns(records: Iterable[T]) -> Iterator[list[T]]:
    remaining = iter(records)
    while turn := list(islice(remaining, _length())):
        yield turn


def _length() -> int:
    if connection.vendor == "sqlite" and not connection.in_atomic_block:
        last = OperationRecord.objects.order_by("-pk").values_list("at", flat=True).first()
        if last and timedelta() <= timezone.now() - last < DESK_WORKS_FOR:
            return RECORDS_WHILE_THE_DESK_WORKS
    return RECORDS_PER_TRANSACTION
