from zlib import crc32

from django.db import connection
from django.db.transaction import TransactionManagementError


def lock(name: str, *, shared: bool = False) -> None:
    """Wait until no other transaction holds the name, and hold it until this one ends."""
    if not connection.in_atomic_block:
        raise TransactionManagementError("A lock needs a transaction.")
    # An immediate SQLite transaction is already the only writer.
    if connection.vendor == "postgresql":
        function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT {function}(%s)", [crc32(name.encode())])
