"""Locks have names, and a transaction takes them in one order, so two can never wait for each other.

A lock comes before the rows that it guards: a transaction that holds a row and waits for a lock can deadlock
with the lock's holder just as well.
"""

import logging
from dataclasses import dataclass
from enum import StrEnum
from typing import Any
from zlib import crc32

from django.conf import settings
from django.db import connection
from django.db.transaction import TransactionManagementError

from core.db.versions import is_checked

logger = logging.getLogger(__name__)


class Lock(StrEnum):
    """In the order in which they are taken."""

    SHIPPED = "shipped"  # loading the data that comes with a release
    CATALOGUE = "catalogue"  # records, relations and the ontology
    SIGN_INS = "sign-ins"  # users, roles, employees and tokens
    CIRCULATION = "circulation"  # readers, copies, loans, holds, money, and the rules for them
    REVIEW = "review"
    DATESTAMPS = "datestamps"
    JOBS = "jobs"
    REPLICAS = "replicas"  # every change shares it, and only a new search index takes it whole


class LockOrderError(AssertionError):
    pass


@dataclass(frozen=True)
class _Held:
    """It waits among the callbacks of the commit. Django drops those when the database drops the lock."""

    name: str
    is_shared: bool

    def __call__(self) -> None:
        pass


_RANKS: dict[str, int] = {name: rank for rank, name in enumerate(Lock)}
_guards: dict[str, tuple[Lock, ...]] = {}


def lock(name: str, *, shared: bool = False) -> None:
    """Wait until no other transaction holds the name, and hold it until this one ends."""
    if not connection.in_atomic_block:
        raise TransactionManagementError("A lock needs a transaction.")
    held = held_locks()
    if _Held(name, False) in held or _Held(name, shared) in held:
        return
    _assert_order(name, [one.name for one in held if not one.is_shared])
    # An immediate SQLite transaction is already the only writer.
    if connection.vendor == "postgresql":
        function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT {function}(%s)", [crc32(name.encode())])
    connection.on_commit(_Held(name, shared))


def held_locks() -> list[_Held]:
    """On an unchecked Django none is known: a lock is then taken again, and the order is not asserted."""
    callbacks = connection.run_on_commit if is_checked() else []
    return [entry[1] for entry in callbacks if type(entry[1]) is _Held]


def _assert_order(name: str, held: list[str]) -> None:
    """A library's server only logs it, since such a transaction nearly always gets through."""
    if name in _RANKS and (later := [one for one in held if _RANKS.get(one, -1) > _RANKS[name]]):
        error = LockOrderError(f"The lock “{name}” must be taken before “{later[0]}”.")
        if settings.RAISES_ON_LOCK_ORDER:
            raise error
        logger.error("The lock %s was taken after %s.", str(name), str(later[0]))


def guard(*labels: str, by: tuple[Lock, ...]) -> None:
    """Says which locks a write to these apps or models needs. For any other, it is the catalogue's."""
    _guards.update(dict.fromkeys(labels, by))


def lock_for(model: Any) -> None:
    meta = model._meta
    for name in _guards.get(meta.label_lower) or _guards.get(meta.app_label, (Lock.CATALOGUE,)):
        lock(name)
