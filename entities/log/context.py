"""Tells the triggers who is making a change."""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any, NamedTuple
from uuid import uuid4

from django.db import connection

SETTING = "bibliograf.change"
SILENT = "silent"


class Context(NamedTuple):
    """Its fields are columns of Change."""

    group: str = ""
    source: str = "system"
    action: str = ""
    reverts: str = ""
    user_id: int | None = None
    batch_id: int | None = None


_NOBODY = Context()
_current: ContextVar[Context] = ContextVar("change_context", default=_NOBODY)
_is_silent: ContextVar[bool] = ContextVar("change_is_silent", default=False)


def current() -> Context:
    return _current.get()


def is_logged() -> bool:
    return not _is_silent.get()


def for_triggers() -> str:
    return SILENT if _is_silent.get() else json.dumps(current()._asdict())


def tell(database: Any) -> None:
    """SQLite's triggers call `for_triggers` themselves. PostgreSQL's read a setting of the session."""
    if database.vendor == "postgresql" and database.connection is not None:
        # It fails in a broken transaction, whose rollback restores the setting, and on a lost connection.
        with suppress(database.Database.Error):
            database.connection.execute("SELECT set_config(%s, %s, false)", [SETTING, for_triggers()])


@contextmanager
def _set(variable: ContextVar[Any], value: Any) -> Iterator[None]:
    token = variable.set(value)
    tell(connection)
    try:
        yield
    finally:
        variable.reset(token)
        tell(connection)


@contextmanager
def changing(**what: Any) -> Iterator[str]:
    """Start a group of changes, and yield its id. Who and through what are inherited unless given."""
    context = current()._replace(group=uuid4().hex, action="", reverts="")._replace(**what)
    with _set(_current, context):
        yield context.group


@contextmanager
def unlogged() -> Iterator[None]:
    """For shipped data, and for rows that their import batch accounts for."""
    with _set(_is_silent, True):
        yield
