"""Examines the installation: its settings, and the database below the models."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.db import connection, transaction
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from entities.doctor import Finding, examines, finding_about, from_a_backup
from entities.log import triggers
from users.models import User

THIS_MACHINE = {"localhost", "127.0.0.1", "::1"}
SHORTEST_KEY = 32
LITTLE_ROOM = 500_000_000


@examines(gettext_lazy("Settings"), order=10)
def installation() -> Iterator[Finding]:
    address = urlsplit(settings.PUBLIC_URL)
    is_local = address.hostname in THIS_MACHINE
    if settings.DEBUG:
        problem = _("Error pages show the program's data to anybody.")
        yield Finding(problem, _("Unset BIBLIOGRAF_DEBUG."), is_advice=is_local)
    if len(settings.SECRET_KEY) < SHORTEST_KEY:
        remedy = _("Set BIBLIOGRAF_SECRET_KEY to 50 random characters.")
        yield Finding(_("The secret key is short enough to guess."), remedy, is_advice=is_local)
    if not is_local and address.scheme != "https":
        remedy = _("Serve behind an HTTPS proxy, and start BIBLIOGRAF_URL with https.")
        yield Finding(_("Passwords cross the network unencrypted."), remedy, is_advice=True)
    if not settings.SENDS_MAIL:
        yield Finding(_("No e-mail is sent."), _("Set EMAIL_URL."), is_advice=True)
    if not User.objects.filter(is_superuser=True, is_active=True).exists():
        remedy = _("Open the link that bibliograf serve prints.")
        yield Finding(_("There is no administrator."), remedy, is_advice=True)
    yield from _home_folder(settings.HOME)


def _home_folder(home: Path) -> Iterator[Finding]:
    if os.name == "posix" and home.stat().st_mode & 0o007:
        problem = _("Other users of this machine can look into %(folder)s.") % {"folder": home}
        yield Finding(problem, _("Close it with chmod 700."), is_advice=True)
    if (free := shutil.disk_usage(home).free) < LITTLE_ROOM:
        problem = _("The disk has only %(size)d MB free.") % {"size": free // 1_000_000}
        yield Finding(problem, _("Make room before it fills up."), is_advice=True)


def _column(sql: str) -> list[Any]:
    with connection.cursor() as cursor:
        cursor.execute(sql)
        return [row[0] for row in cursor.fetchall()]


@examines(gettext_lazy("Database"), order=20)
def database() -> Iterator[Finding]:
    return _postgresql() if connection.vendor == "postgresql" else _sqlite()


def _sqlite() -> Iterator[Finding]:
    damage = [" ".join(line.split()) for line in _column("PRAGMA quick_check") if line != "ok"]
    yield from finding_about(damage, _("The database file is damaged"), from_a_backup())
    yield from finding_about(
        _column("""SELECT DISTINCT "table" || ' → ' || parent FROM pragma_foreign_key_check"""),
        _("Tables that refer to rows which do not exist"),
        from_a_backup(),
    )


def _postgresql() -> Iterator[Finding]:
    """PostgreSQL holds its constraints itself, so what can go wrong is that one is out of force."""
    yield from finding_about(
        _column(
            "SELECT indexrelid::regclass::text FROM pg_index WHERE NOT indisvalid"
            " UNION SELECT conname::text FROM pg_constraint WHERE NOT convalidated"
        ),
        _("Indexes and constraints that are not valid"),
        _("Run REINDEX or VALIDATE CONSTRAINT on each in psql."),
    )
    yield from finding_about(
        _column(
            "SELECT DISTINCT tgrelid::regclass::text FROM pg_trigger"
            f" WHERE tgenabled = 'D' AND starts_with(tgname, '{triggers.PREFIX}')"
        ),
        _("Tables whose changes are not logged"),
        mend=_install_triggers_again,
    )


@transaction.atomic
def _install_triggers_again() -> None:
    triggers.remove()
    triggers.install()
