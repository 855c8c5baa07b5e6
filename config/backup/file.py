"""The file: written whole or not at all, and sealed with a checksum in its header."""

import os
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from zlib import crc32

from django.utils.translation import gettext as _

from core.errors import Refused

# SQLite leaves two fields of its header to applications: `application_id` and `user_version`.
MARK, MARK_AT, CHECKSUM_AT = b"Bgrf", slice(68, 72), slice(60, 64)
HEADER_SIZE = 100
UNFINISHED = ".unfinished"


def _checksum(path: Path) -> bytes:
    with path.open("rb") as file:
        header = bytearray(file.read(HEADER_SIZE))
        del header[CHECKSUM_AT]
        value = crc32(header)
        while block := file.read(1 << 20):
            value = crc32(block, value)
    return value.to_bytes(4, "big")


@contextmanager
def writing(path: Path) -> Iterator[Path]:
    """Yields an empty file that only its owner can read. It gets its name once it is on the disk."""
    handle, name = tempfile.mkstemp(UNFINISHED, f"{path.name}.", path.parent)
    os.close(handle)
    draft = Path(name)
    try:
        yield draft
        with draft.open("r+b", buffering=0) as file:
            file.seek(MARK_AT.start)
            file.write(MARK)
            file.seek(CHECKSUM_AT.start)
            file.write(_checksum(draft))
            os.fsync(file.fileno())
        draft.replace(path)
        _sync_folder(path.parent)
    finally:
        draft.unlink(missing_ok=True)


def _sync_folder(folder: Path) -> None:
    if os.name == "posix":
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    """Refuses a file that is not, to the byte, what `writing` left."""
    with path.open("rb") as file:
        header = file.read(HEADER_SIZE)
    if header[MARK_AT] != MARK:
        message = _("%(file)s was not made by bibliograf backup.")
        raise Refused("not_a_backup", message % {"file": path})
    if header[CHECKSUM_AT] != _checksum(path):
        raise Refused("damaged_backup", _("%(file)s is cut short or damaged.") % {"file": path})
    with closing(sqlite3.connect(f"{path.resolve().as_uri()}?immutable=1", uri=True)) as backup:
        yield backup
