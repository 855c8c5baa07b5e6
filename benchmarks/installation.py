"""A throwaway installation, so that a benchmark never writes into a real library."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

import django


@contextmanager
def empty_installation() -> Iterator[str]:
    """Yields the database's vendor. With DATABASE_URL, a temporary database is made beside the named one."""
    with tempfile.TemporaryDirectory(prefix="bibliograf-bench-") as home:
        os.environ.update(BIBLIOGRAF_HOME=home, DJANGO_SETTINGS_MODULE="config.settings")
        django.setup()
        from django.db import connection

        real_name = connection.settings_dict["NAME"]
        is_sqlite = connection.vendor == "sqlite"
        connection.settings_dict["TEST"]["NAME"] = (
            f"{home}/bench.sqlite3" if is_sqlite else f"bench_{os.getpid()}"
        )
        connection.creation.create_test_db(verbosity=0, serialize=False)
        try:
            yield connection.vendor
        finally:
            connection.creation.destroy_test_db(real_name, verbosity=0)
