"""Does work for its report alone, while the library goes on with its own."""

import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.db import DEFAULT_DB_ALIAS, connection, connections, transaction
from django.db.utils import load_backend
from django.utils.translation import gettext as _
from filelock import FileLock

from core.db import planning
from core.db.sqlite3 import ENGINE
from core.errors import Refused

# Writes the library into an SQLite file. The backups know how, for either database.
copiers: list[Callable[[Path], None]] = []
SIZE = {
    "sqlite": "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size",
    "postgresql": "SELECT pg_database_size(current_database())",
}
# The copy must never take the room that the desk needs.
SPARE_ROOM = 200_000_000
OPTIONS = {"timeout": 30, "init_command": "PRAGMA journal_mode=MEMORY; PRAGMA synchronous=OFF"}


@contextmanager
def rehearsal(*, is_brief: bool = False) -> Iterator[None]:
    """Nothing that the block writes is kept. Only brief work holds the library's locks meanwhile."""
    if is_brief or connection.in_atomic_block:
        with transaction.atomic():
            yield
            transaction.set_rollback(True)
        return
    folder = settings.HOME / "rehearsal"
    with FileLock(folder.with_suffix(".lock")):
        shutil.rmtree(folder, ignore_errors=True)  # a killed one left its copy
        _refuse_without_room()
        folder.mkdir(mode=0o700)
        try:
            copiers[-1](path := folder / "library.sqlite3")
            with _connected_to(path):
                planning.describe_data()
                yield
        finally:
            shutil.rmtree(folder)


def _refuse_without_room() -> None:
    with connection.cursor() as cursor:
        cursor.execute(SIZE[connection.vendor])
        needed = cursor.fetchone()[0] + SPARE_ROOM
    if shutil.disk_usage(settings.HOME).free < needed:
        message = _("A dry run works on a copy of the library, and needs %(size)d MB free in %(folder)s.")
        raise Refused("no_room", message % {"size": needed // 1_000_000, "folder": settings.HOME})


@contextmanager
def _connected_to(path: Path) -> Iterator[None]:
    """For this thread alone."""
    library = connections[DEFAULT_DB_ALIAS]
    values = library.settings_dict | {"ENGINE": ENGINE, "NAME": path, "OPTIONS": OPTIONS}
    copy = connections[DEFAULT_DB_ALIAS] = load_backend(ENGINE).DatabaseWrapper(values, DEFAULT_DB_ALIAS)
    try:
        yield
    finally:
        connections[DEFAULT_DB_ALIAS] = library
        copy.close()
