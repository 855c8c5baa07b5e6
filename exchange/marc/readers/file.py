"""A MARC file, recognised by its content."""

import codecs
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from core.errors import Refused
from exchange.marc.readers import aleph, iso2709, lines, marcjson, marcxml, mrk
from exchange.marc.readers.encoding import UTF8, Decoder, is_utf8, wide_encoding
from exchange.marc.record import Reading, Unreadable

READERS: list[Any] = [marcxml, marcjson, aleph, mrk, iso2709, lines]
CHUNK = 256 * 1024
LONGEST_RECORD = 16 * 1024 * 1024
SAMPLE_SIZE = 200_000
_DECLARED = re.compile(rb"<\?xml[^>]*encoding=[\"']((?:windows-|cp|iso-8859-|koi8-)\w+)", re.IGNORECASE)


class MarcFile:
    def __init__(self, path: Path, encoding: str | None = None) -> None:
        self.path = path
        with path.open("rb") as file:
            start = file.read(200)
        is_told_wide = encoding and encoding.startswith(("utf-16", "utf-32"))
        self._wide = wide_encoding(start) or (encoding if is_told_wide else None)
        head = next(self._chunks(), b"")
        if not head.strip():
            raise Refused("empty_file", _("%(file)s is empty.") % {"file": path.name})
        self.reader: Any = next((reader for reader in READERS if reader.recognises(head)), None)
        if self.reader is None:
            message = _("%(file)s is not in a format that can be imported.")
            raise Refused("unknown_format", message % {"file": path.name})
        self.decoder = Decoder(UTF8 if self._wide else encoding or _declared(start), self._legacy_sample)

    @property
    def encoding(self) -> str:
        """Known once the records are read."""
        return self._wide or ", ".join(sorted(self.decoder.used)) or "ascii"

    @property
    def doubts(self) -> list[str]:
        """Known once the records are read."""
        message = _(
            "The encoding %(name)s is a guess. It reads: %(sample)s. If that is garbled, choose the "
            "encoding in the preview of the upload, or with --encoding."
        )
        return [message % {"name": name, "sample": words} for name, words in self.decoder.doubts.items()]

    def read(self, advance: Callable[[int], None]) -> Iterator[Reading]:
        for data in self.reader.split(self._chunks(advance), LONGEST_RECORD):
            try:
                if len(data) > LONGEST_RECORD:
                    raise Unreadable(
                        "too_long",
                        _("The record is longer than %(size)d MB.") % {"size": LONGEST_RECORD >> 20},
                    )
                yield Reading(data, self.reader.parse(data, self.decoder))
            except Unreadable as problem:
                yield Reading(data, problem)

    def _chunks(self, advance: Callable[[int], None] | None = None) -> Iterator[bytes]:
        widener = codecs.getincrementaldecoder(self._wide)("replace") if self._wide else None
        with self.path.open("rb") as file:
            if file.read(len(codecs.BOM_UTF8)) != codecs.BOM_UTF8:
                file.seek(0)
            while chunk := file.read(CHUNK):
                try:
                    yield widener.decode(chunk).encode() if widener else chunk
                except UnicodeError:
                    message = _("%(file)s is not in the encoding %(name)s.")
                    raise Refused(
                        "wrong_encoding", message % {"file": self.path.name, "name": self._wide}
                    ) from None
                if advance:
                    advance(len(chunk))

    def _legacy_sample(self) -> bytes:
        sample = bytearray()
        for data in self.reader.split(self._chunks(), LONGEST_RECORD):
            if not is_utf8(data):
                sample += data
                if len(sample) > SAMPLE_SIZE:
                    break
        return bytes(sample)


def _declared(start: bytes) -> str | None:
    """XML that names a code page is believed; one that says UTF-8 often says so by default."""
    try:
        return codecs.lookup(found[1].decode()).name if (found := _DECLARED.search(start)) else None
    except LookupError:
        return None
