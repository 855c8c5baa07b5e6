"""The backups that are made unasked: each day of SQLite, and of either database before it is migrated."""

import logging
import shutil
from datetime import date
from functools import lru_cache
from pathlib import Path
from time import monotonic
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone
from django.utils.translation import gettext as _
from filelock import FileLock

from config.backup import file, library, sqlite
from core.errors import Refused

logger = logging.getLogger(__name__)
UPGRADES_KEPT = 3
# A backup must never take the room that the desk needs.
SPARE_ROOM = 200_000_000
BYTES_PER_SECOND_OF_DELAY = 1_000_000
_STARTED = monotonic()


def is_daily() -> bool:
    return connection.vendor == "sqlite" and settings.BACKUPS_KEPT > 0


def delay_after_start() -> float:
    """A server that has just started is cold, and should not begin by copying gigabytes."""
    return sqlite.size() / BYTES_PER_SECOND_OF_DELAY


def _todays() -> Path:
    return library.folder() / f"daily-{timezone.localdate()}.sqlite3"


def _is_missing() -> bool:
    return not _todays().exists() and not library.is_empty()


def is_due() -> bool:
    return is_daily() and _is_missing() and monotonic() - _STARTED >= delay_after_start()


def daily_job() -> None:
    """A backup that was skipped must not be listed as made."""
    daily()
    if _is_missing():
        message = _("There is no room for today's backup in %(folder)s.")
        raise Refused("no_room", message % {"folder": library.folder()})


def daily() -> None:
    """Does nothing when today's is there."""
    today, path = timezone.localdate(), _todays()
    if not _is_missing():
        return
    if shutil.disk_usage(path.parent).free < sqlite.size() + SPARE_ROOM:
        _say_once(today, f"Today's backup is skipped until there is room for it in {path.parent}.")
    else:
        _rotate_in(path, "daily-*.sqlite3", settings.BACKUPS_KEPT)


@lru_cache(maxsize=1)
def _say_once(_day: date, message: str) -> None:
    logger.error(message)


def before_migrating(plan: list[Any], **kwargs: Any) -> None:
    if not plan or not settings.BACKUPS_KEPT or library.is_empty():
        return
    # Named by the schema, so that an upgrade which keeps failing does not push out the copy from before it.
    path = (
        library.folder() / f"before-upgrade-{len(MigrationRecorder(connection).applied_migrations())}.sqlite3"
    )
    try:
        _rotate_in(path, "before-upgrade-*.sqlite3", UPGRADES_KEPT)
    except Refused as refusal:
        advice = _("Nothing was migrated. To go on without a backup, set BIBLIOGRAF_BACKUPS=0.")
        raise CommandError(f"{str(refusal).rstrip('.')}. {advice}") from refusal


def _rotate_in(path: Path, pattern: str, kept: int) -> None:
    with FileLock(settings.HOME / "backup.lock"):
        for left_by_a_crash in path.parent.glob(f"{pattern}.*{file.UNFINISHED}"):
            left_by_a_crash.unlink()
        library.back_up(path, overwrite=True)
        others = sorted(set(path.parent.glob(pattern)) - {path}, key=lambda one: -one.stat().st_mtime)
        for old in others[kept - 1 :]:
            old.unlink()
