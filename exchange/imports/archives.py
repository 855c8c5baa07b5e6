"""Takes the files out of zip, gzip and tar archives, within limits that stop a bomb early."""

import gzip
import lzma
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from core.errors import Refused

MEGABYTE = 1024 * 1024
LARGEST_UNPACKED = 20_000 * MEGABYTE
GREATEST_RATIO = 200  # catalogues shrink up to some fifty times
ALWAYS_ALLOWED = 50 * MEGABYTE
MOST_MEMBERS = 1000
DEEPEST = 3
LONGEST_NAME = 200  # bytes
NOT_FOR_IMPORT = ("unknown_format", "empty_file")  # refusals that only skip a file of an archive
_LITTER = ("thumbs.db", "desktop.ini")
_OFFICE_PARTS = {"[Content_Types].xml", "mimetype", "META-INF/manifest.xml"}
_DAMAGE = (zipfile.BadZipFile, tarfile.TarError, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError)


def packing(path: Path) -> str:
    with path.open("rb") as file:
        return _packing(file.read(262))


def _packing(start: bytes) -> str:
    """By the first bytes alone, so a workbook counts as a zip too."""
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return "zip"
    return "gzip" if start.startswith(b"\x1f\x8b") else "tar" if start[257:262] == b"ustar" else ""


@contextmanager
def unpacked(path: Path, sample: int | None = None) -> Iterator[list[Path]]:
    """The files in an archive, or else the file itself. A sample is that many megabytes of each."""
    if not packing(path):
        yield [path]
        return
    with tempfile.TemporaryDirectory() as folder:
        try:
            members = list(_Unpacking(path, Path(folder), sample).files(path, 1))
        except (*_DAMAGE, OSError, ValueError, NotImplementedError) as error:
            message = _("The archive %(file)s cannot be unpacked (%(reason)s).")
            raise Refused("bad_archive", message % {"file": path.name, "reason": error}) from None
        if not members:
            raise Refused("empty_file", _("%(file)s is empty.") % {"file": path.name})
        yield members


def _is_wanted(name: str) -> bool:
    *folders, last = name.replace("\\", "/").split("/")
    return bool(last) and not (last.startswith(".") or last.lower() in _LITTER or "__MACOSX" in folders)


class _Unpacking:
    def __init__(self, archive: Path, folder: Path, sample: int | None) -> None:
        self.name, self.folder, self.sample = archive.name, folder, sample
        self.limit = min(LARGEST_UNPACKED, max(ALWAYS_ALLOWED, GREATEST_RATIO * archive.stat().st_size))
        self.size = self.count = 0

    def files(self, path: Path, depth: int) -> Iterator[Path]:
        kind = packing(path)
        if kind == "zip":
            with zipfile.ZipFile(path) as archive:
                kind = kind if _OFFICE_PARTS.isdisjoint(archive.namelist()) else ""
        if not kind:
            yield path
            return
        if depth > DEEPEST:
            raise self._refusal("too_deep", _("%(file)s has archives more than %(limit)d deep."), DEEPEST)
        for member in {"zip": self._zip, "gzip": self._gzip, "tar": self._tar}[kind](path):
            yield from self.files(member, depth + 1)

    def _zip(self, path: Path) -> Iterator[Path]:
        with zipfile.ZipFile(path) as archive:
            members = [one for one in archive.infolist() if _is_wanted(one.filename)]
            self._check(self.count + len(members), self.size + sum(one.file_size for one in members))
            for member in members:
                if member.flag_bits & 1:
                    message = _("%(file)s is protected by a password. Unpack it first.")
                    raise Refused("encrypted", message % {"file": self.name})
                with archive.open(member) as source:
                    yield self._written(member.filename, source)

    def _gzip(self, path: Path) -> Iterator[Path]:
        with gzip.open(path) as source:
            yield self._written(path.stem if path.suffix.lower() == ".gz" else path.name, source)

    def _tar(self, path: Path) -> Iterator[Path]:
        with tarfile.open(path, "r:") as archive:
            for member in archive:
                if member.isfile() and _is_wanted(member.name):
                    yield self._written(member.name, archive.extractfile(member))

    def _written(self, name: str, source: Any) -> Path:
        """Each in a folder of its own, under the last part of its name."""
        self.count += 1
        name = "".join(
            one for one in name.replace("\\", "/").split("/")[-1] if one.isprintable() and one != ":"
        )
        name = name.encode()[-LONGEST_NAME:].decode(errors="ignore").strip(". ") or "file"
        path = self.folder / str(self.count) / name
        path.parent.mkdir()
        with path.open("wb") as target:
            data = source.read(MEGABYTE)
            end = self.sample * MEGABYTE if self.sample and not _packing(data) else LARGEST_UNPACKED + 1
            while data and target.tell() < end:
                self.size += target.write(data)
                self._check(self.count, self.size)
                data = source.read(MEGABYTE)
        self._check(self.count, self.size)
        return path

    def _check(self, count: int, size: int) -> None:
        if count > MOST_MEMBERS:
            raise self._refusal(
                "too_many_files", _("%(file)s holds more than %(limit)d files."), MOST_MEMBERS
            )
        if size > self.limit:
            message = _("%(file)s unpacks to more than %(limit)d MB. Unpack it first, and import its files.")
            raise self._refusal("too_large", message, self.limit // MEGABYTE)

    def _refusal(self, code: str, message: str, limit: int) -> Refused:
        return Refused(code, message % {"file": self.name, "limit": limit})
