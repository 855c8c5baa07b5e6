import sqlite3
from time import monotonic, sleep

from django.db.backends.sqlite3 import base

PAUSE_SECONDS = 0.001


class DatabaseWrapper(base.DatabaseWrapper):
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
