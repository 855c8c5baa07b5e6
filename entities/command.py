"""What all of Bibliograf's commands share: a ready database, the user's language and one-line errors."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, call_command
from django.db import DatabaseError, connection
from django.utils import translation
from django.utils.translation import gettext as _
from filelock import FileLock

from entities.log import triggers
from entities.vocabularies import shipped

MIGRATION_LOCK = 1
# What stored data needs after the migrations, and that only today's code can do. Each is quick once done.
upgrades: list[Callable[[], None]] = []


def terminal_language() -> str:
    names = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    return "cs" if next(filter(None, names), "").lower().startswith(("cs", "czech")) else "en"


def prepare_database() -> None:
    """Create or migrate the database. Of several processes that start together, one does the work."""
    with schema_lock():
        if not shipped.is_migrated():
            call_command("migrate", verbosity=0, skip_checks=True)
        triggers.install()
        shipped.load()
        for upgrade in upgrades:
            upgrade()


@contextmanager
def schema_lock() -> Iterator[None]:
    with FileLock(settings.HOME / "migration.lock"):
        _hold_other_servers("pg_advisory_lock")
        try:
            yield
        finally:
            _hold_other_servers("pg_advisory_unlock")


def _hold_other_servers(function: str) -> None:
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT {function}(%s)", [MIGRATION_LOCK])


class LibraryCommand(BaseCommand):
    """Subclasses define `run`, which takes the options as keyword arguments."""

    requires_system_checks: list[str] = []
    suppressed_base_arguments = {
        "--version", "--settings", "--pythonpath", "--traceback",
        "--no-color", "--force-color", "--verbosity",
    }  # fmt: skip
    run: Any

    def prepare(self) -> None:
        prepare_database()

    def handle(self, *args: Any, **options: Any) -> None:
        with translation.override(terminal_language()):
            try:
                self.prepare()
                self.run(**options)
            except ValidationError as error:
                raise CommandError(" ".join(" ".join(error.messages).splitlines())) from error
            except DatabaseError as error:
                reason = str(error).strip().partition("\n")[0]
                raise CommandError(
                    _("The database cannot be used: %(reason)s") % {"reason": reason}
                ) from error
            except BrokenPipeError:
                # The reader, such as `head`, has all that it wants; Python would complain again at exit.
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            except OSError as error:
                raise CommandError(
                    ": ".join(filter(None, [str(error.filename or ""), error.strerror or str(error)]))
                ) from error
            except KeyboardInterrupt as error:
                raise CommandError(_("Interrupted. What was finished is saved."), returncode=130) from error
