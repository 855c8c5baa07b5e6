from pathlib import Path
from typing import Any

from django.apps import AppConfig, apps
from django.db.models.signals import pre_migrate

from core.db import rehearsal


class InstallationConfig(AppConfig):
    name = "config"

    def ready(self) -> None:
        rehearsal.copiers.append(copy_library)
        # The signal is sent once for each app that has models.
        pre_migrate.connect(back_up_first, sender=apps.get_app_config("users"))


def back_up_first(**kwargs: Any) -> None:
    from config.backup.automatic import before_migrating

    before_migrating(**kwargs)


def copy_library(path: Path) -> None:
    from config.backup.library import dump

    dump(path)
