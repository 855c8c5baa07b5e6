"""The folder that holds one installation's database, index and secret key."""

import os
import secrets
import tempfile
from pathlib import Path

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock
from platformdirs import user_data_path


def open_home() -> Path:
    given = os.environ.get("BIBLIOGRAF_HOME")
    home = Path(given).expanduser().resolve() if given else user_data_path("bibliograf", appauthor=False)
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=home).close()
    except OSError as error:
        raise ImproperlyConfigured(f"BIBLIOGRAF_HOME: cannot write to {home}: {error.strerror}.") from error
    return home


def secret_key(home: Path) -> str:
    path = home / "secret-key"
    with FileLock(home / "home.lock"):
        if not path.exists() or not path.stat().st_size:
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(50))
        return path.read_text().strip()


def compiled_translations(sources: Path, home: Path) -> Path:
    """Compile the catalogues that changed, so that nobody needs gettext or a build step."""
    compiled = home / "locale"
    with FileLock(home / "home.lock"):
        for source in sources.glob("*/LC_MESSAGES/*.po"):
            target = compiled / source.relative_to(sources).with_suffix(".mo")
            stamp = source.stat().st_mtime
            if target.exists() and abs(target.stat().st_mtime - stamp) < 0.001:
                continue
            target.parent.mkdir(parents=True, exist_ok=True)
            with source.open("rb") as text, target.open("wb") as binary:
                write_mo(binary, read_po(text))
            os.utime(target, (stamp, stamp))
    return compiled
