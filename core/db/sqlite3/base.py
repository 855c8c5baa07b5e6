import sqlite3
from time import monotonic, sleep
from typing import Any

from django.db.backends.sqlite3 import base

PAUSE_SECONDS = 0.001


class Cursor(base.SQLiteCursorWrapper):
    def convert_query(self, query: str, *, param_names: Any = None) -> str:
        """Django's regular expression can take longer over a statement than SQLite does."""
        if param_names is None and "%%" not in query:
            return query.replace("%s", "?")
        return super().convert_query(query, param_names=param_names)


class DatabaseWrapper(base.DatabaseWrapper):
    # Both hold 64 bits, but only a key declared `integer` is the row's own id, and needs no index beside it.
    data_types = base.DatabaseWrapper.data_types | {"BigIntegerField": "integer"}

    def create_cursor(self, name: Any = None) -> Cursor:
        return self.connection.cursor(factory=Cursor)

    def _start_transaction_under_autocommit(self) -> None:
        """SQLite asks for the lock ever more rarely, up to 100 ms apart, and so misses an import's pauses."""
        patience = self.settings_dict["OPTIONS"]["timeout"]
        deadline = monotonic() + patience
        self.connection.execute("PRAGMA busy_timeout = 0")
        try:
            with self.wrap_database_errors:
                while not self._began(may_fail=monotonic() < deadline):
                    sleep(PAUSE_SECONDS)
        finally:
            self.connection.execute(f"PRAGMA busy_timeout = {patience * 1000}")

    def _began(self, *, may_fail: bool) -> bool:
        """Immediate: writers queue up here, where waiting works, instead of failing halfway through."""
        try:
            self.connection.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError as error:
            if may_fail and error.sqlite_errorcode & 0xFF == sqlite3.SQLITE_BUSY:
                return False
            raise
        return True
