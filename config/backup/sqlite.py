"""Copies a library between its SQLite file and a backup."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from django.db import OperationalError, connection

from config.backup import schema

DAMAGE = {sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB}


def files() -> list[Path]:
    return [Path(f"{connection.settings_dict['NAME']}{suffix}") for suffix in ("", "-wal", "-shm")]


def size() -> int:
    return sum(path.stat().st_size for path in files() if path.exists())


def is_damage(error: BaseException) -> bool:
    return getattr(error.__cause__ or error, "sqlite_errorcode", 0) & 0xFF in DAMAGE


def _opened() -> closing[sqlite3.Connection]:
    """Django's connection has the log's triggers, and may be inside a transaction."""
    return closing(sqlite3.connect(files()[0], timeout=connection.settings_dict["OPTIONS"]["timeout"]))


def dump(draft: Path) -> None:
    # One read, which no writer waits for. It leaves out free pages, where erased readers may linger.
    with _opened() as library:
        library.execute("VACUUM INTO ?", [str(draft)])
    with closing(sqlite3.connect(draft, isolation_level=None)) as backup:
        backup.execute("PRAGMA journal_mode=OFF")
        for (table,) in backup.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall():
            if table in schema.LEFT_OUT:
                backup.execute(f'DELETE FROM "{table}"')


def load(backup: sqlite3.Connection, migrations: list[tuple[str, str]]) -> None:
    """In one transaction, so that whoever has the library open sees the old one or the new."""

    def stop_if_busy(status: int, _remaining: int, _total: int) -> None:
        if status == sqlite3.SQLITE_BUSY:  # Python would try again for ever
            raise OperationalError("database is locked")

    connection.close()
    with _opened() as library:
        backup.backup(library, progress=stop_if_busy)
        library.executescript("PRAGMA application_id = 0; PRAGMA user_version = 0")


def set_aside(path: Path) -> None:
    """For a file too damaged to be read."""
    connection.close()
    for file, suffix in zip(files(), ("", "-wal", "-shm"), strict=True):
        if file.exists():
            shutil.move(file, f"{path}{suffix}")
