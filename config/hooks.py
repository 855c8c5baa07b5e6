from datetime import timedelta
from pathlib import Path
from typing import Any

from django.apps import apps
from django.db.backends.signals import connection_created
from django.db.models.signals import pre_migrate
from django.utils.translation import gettext_lazy as _

from core.db import prepared, rehearsal
from jobs import kinds

BACKUP = kinds.JobKind(
    "backup",
    _("Daily backup"),
    "config.backup.automatic.daily_job",
    lane=kinds.Lane.BACKUPS,
    every=timedelta(seconds=5),
    is_due="config.backup.automatic.is_due",
)
# `users` is below the queue, and so cannot register this itself.
TIDY_SIGN_INS = kinds.JobKind(
    "tidy_sign_ins",
    _("Clearing of old sign-in attempts and sent forms"),
    "users.tidying.tidy",
    every=timedelta(minutes=10),
    is_due="users.tidying.is_due",
)


def register() -> None:
    kinds.add(BACKUP, TIDY_SIGN_INS)
    rehearsal.copiers.append(copy_library)
    connection_created.connect(prepared.plan_once)
    # The signal is sent once for each app that has models.
    pre_migrate.connect(back_up_first, apps.get_app_config("users"))


def back_up_first(**kwargs: Any) -> None:
    from config.backup.automatic import before_migrating

    before_migrating(**kwargs)


def copy_library(path: Path) -> None:
    from config.backup.library import dump

    dump(path)
