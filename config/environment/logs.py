"""Keeps personal data out of the log, whoever writes to it.

An exception's message may quote a row or an e-mail address, and a request's address may hold a token or what
somebody searched for. So the log names kinds of errors, places in the code and patterns of routes.
"""

import logging
import os
import traceback
from typing import Any

from django.core.exceptions import DisallowedHost

LONGEST_CHAIN = 5


class PrivateFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        lines = [f"{self.formatTime(record)} {record.levelname} {record.name}: {_message(record)}"]
        error = record.exc_info[1] if record.exc_info else None
        while error and len(lines) <= LONGEST_CHAIN:
            place = "".join(traceback.format_tb(error.__traceback__))
            lines.append(f"{'After ' if lines[1:] else ''}{_described(error)}\n{place}".rstrip())
            error = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
        return "\n".join(lines)


def _message(record: logging.LogRecord) -> str:
    if (request := getattr(record, "request", None)) is not None:
        match = getattr(request, "resolver_match", None)
        route = f"/{match.route}" if match else "an address"
        return f"{getattr(record, 'status_code', '')} for {getattr(request, 'method', '')} {route}"
    if record.name.startswith("_granian"):  # it writes the traceback of a broken stream into the message
        first, *rest = record.getMessage().splitlines() or [""]
        return "\n".join([first, *(line for line in rest if line.startswith('  File "'))])
    if isinstance(record.args, tuple) and record.args:
        return str(record.msg) % tuple(map(_harmless, record.args))
    return str(_harmless(record.msg))


def _harmless(value: Any) -> Any:
    return _described(value) if isinstance(value, BaseException) else value


def _described(error: BaseException) -> str:
    """Its kind, with a reason only where that comes from a fixed list."""
    kind = type(error)
    reason = getattr(error, "sqlite_errorname", None) or getattr(error, "sqlstate", None)
    if isinstance(error, OSError) and kind.__module__ == "builtins" and isinstance(error.errno, int):
        reason = os.strerror(error.errno)
    elif isinstance(error, DisallowedHost):
        reason = "the host is in neither BIBLIOGRAF_URL nor BIBLIOGRAF_HOSTS"
    elif (kind.__module__, kind.__name__) == ("psycopg", "OperationalError") and not reason:
        reason = str(error).partition("\n")[0]  # about the connection: no statement was answered
    name = f"{kind.__module__}.{kind.__qualname__}".removeprefix("builtins.")
    return f"{name}: {reason}" if reason else name
