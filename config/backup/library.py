"""Backing a library up, and restoring it."""

import sqlite3
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.db import DatabaseError, connection
from django.utils import timezone
from django.utils.translation import gettext as _

from circulation.models import Reader
from config.backup import file, postgresql, schema, sqlite
from core.errors import Refused
from entities.command import prepare_database, schema_lock
from entities.models import Entity
from users.models import User

ENGINES: dict[str, Any] = {"sqlite": sqlite, "postgresql": postgresql}


def folder() -> Path:
    """Of the backups that nobody asked for."""
    path = settings.HOME / "backups"
    path.mkdir(mode=0o700, exist_ok=True)
    return path


def is_empty() -> bool:
    """It asks for no column, since the tables may be another release's."""
    tables = connection.introspection.table_names()
    return not any(
        model._meta.db_table in tables and model.objects.exists() for model in (Entity, Reader, User)
    )


def dump(path: Path) -> None:
    ENGINES[connection.vendor].dump(path)


def back_up(path: Path, *, overwrite: bool = False) -> None:
    names = {"file": path}
    if connection.vendor == "sqlite" and path.resolve() in [one.resolve() for one in sqlite.files()]:
        raise Refused("own_database", _("%(file)s is the library's own database.") % names)
    if not path.parent.is_dir() or (path.exists() and not path.is_file()):
        raise Refused("bad_path", _("%(file)s is not the name of a file in an existing folder.") % names)
    if path.exists() and not overwrite:
        raise Refused("exists", _("%(file)s exists. Choose another name, or add --overwrite.") % names)
    try:
        with file.writing(path) as draft:
            dump(draft)
    except (sqlite3.Error, DatabaseError, OSError) as error:
        reason = getattr(error, "strerror", None) or str(error).partition("\n")[0]
        message = _("The backup %(file)s could not be made: %(reason)s") % {**names, "reason": reason}
        raise Refused("damaged_library" if sqlite.is_damage(error) else "not_written", message) from error


def restore(path: Path, *, replace: bool = False) -> Path | None:
    """Returns the safety copy of what was replaced."""
    with file.reading(path) as backup:
        migrations = schema.applied_migrations(backup.cursor())
        safety_copy = _make_way(replace)
        try:
            with schema_lock():
                ENGINES[connection.vendor].load(backup, migrations)
        except sqlite3.Error as error:
            raise DatabaseError(str(error)) from error
    ContentType.objects.clear_cache()
    prepare_database()
    return safety_copy


def _make_way(replace: bool) -> Path | None:
    try:
        if is_empty():
            return None
    except DatabaseError as error:
        if not sqlite.is_damage(error):
            raise
    if not replace:
        message = _("The library is not empty. To replace it, and keep a safety copy, add --replace.")
        raise Refused("not_empty", message)
    safety_copy = folder() / f"before-restore-{timezone.localtime():%Y-%m-%d-%H%M%S-%f}.sqlite3"
    try:
        back_up(safety_copy)
    except Refused as refusal:
        if refusal.code != "damaged_library":
            raise
        sqlite.set_aside(safety_copy := safety_copy.with_suffix(".damaged"))
    return safety_copy
