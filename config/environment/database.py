"""Turns DATABASE_URL into Django's database settings."""

from pathlib import Path
from typing import Any

import environ
from django.core.exceptions import ImproperlyConfigured

from core.db.sqlite3 import ENGINE

SQLITE_OPTIONS = {
    "timeout": 30,
    "transaction_mode": "IMMEDIATE",
    "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA cache_size=-8000;"
    " PRAGMA journal_size_limit=67108864",
}
POSTGRESQL_OPTIONS = {
    "prepare_threshold": 0,  # only `core.db.prepared` has cursors that can
    # A server that vanishes without a word must not hold a request for many minutes.
    "connect_timeout": 5,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "tcp_user_timeout": 30_000,
}


def database_settings(url: str, home: Path) -> dict[str, Any]:
    scheme = url.partition(":")[0]
    if not url:
        database: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": home / "library.sqlite3"}
    elif scheme in {"postgres", "postgresql", "sqlite"}:
        try:
            database = environ.Env.db_url_config(url)
        except ValueError as error:
            raise ImproperlyConfigured("DATABASE_URL is not a valid address.") from error
    else:
        raise ImproperlyConfigured("DATABASE_URL must start with postgres:// or sqlite://.")
    if database["ENGINE"].endswith("sqlite3"):
        database |= {"ENGINE": ENGINE, "OPTIONS": SQLITE_OPTIONS}
    else:
        database["OPTIONS"] = POSTGRESQL_OPTIONS | database.get("OPTIONS", {})
    return database | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
