"""ISO 2709. Records are split at their terminators, so one wrong length spoils nothing else."""

import re
from collections.abc import Iterable, Iterator

from django.utils.translation import gettext as _

from exchange.marc.readers.encoding import Decoder
from exchange.marc.record import FIELD_END, LEADER_LENGTH, Record, Unreadable, normal_leader

NAME = "ISO 2709"
RECORD_END = b"\x1d"
ENTRY_LENGTH = 12
_START = re.compile(rb"[\d ]{5}[^\x1d\x1e]{19}(?:\w{3}\d{9})+\x1e")
_DIRECTORY = re.compile(rb"(?:[ -~]{3}[\d ]{9})+")


def recognises(head: bytes) -> bool:
    return bool(_START.search(head))


def split(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    """Each record with its terminator; a record that lacks one was cut off."""
    rest = b""
    for chunk in chunks:
        *whole, rest = (rest + chunk).split(RECORD_END)
        yield from (record + RECORD_END for piece in whole if (record := _without_padding(piece)))
        if len(rest) > longest:
            yield rest
            rest = b""
    if _without_padding(rest).strip():
        yield _without_padding(rest)


def _without_padding(data: bytes) -> bytes:
    data = data.removeprefix(b"\xef\xbb\xbf").lstrip(b"\r\n\x00\x1a\t")
    return data.lstrip() if data.lstrip()[:5].isdigit() else data


def parse(data: bytes, decoder: Decoder) -> Record:
    if not data.endswith(RECORD_END):
        raise Unreadable("truncated", _("The record is cut off: its end mark is missing."))
    directory, separator, body = data[LEADER_LENGTH:-1].partition(b"\x1e")
    if not separator or not _DIRECTORY.fullmatch(directory):
        raise Unreadable("bad_directory", _("The record's leader or directory of fields is damaged."))
    entries = [directory[start : start + ENTRY_LENGTH] for start in range(0, len(directory), ENTRY_LENGTH)]
    contents = body.removesuffix(b"\x1e").split(b"\x1e")
    if len(contents) != len(entries):
        reason = _("The record's directory lists %(listed)d fields, but it holds %(found)d.")
        raise Unreadable("bad_directory", reason % {"listed": len(entries), "found": len(contents)})
    # Offsets are often counted in another encoding, so only their order is trusted, and only if they fit.
    if len(body) <= 99_999:
        entries.sort(key=lambda entry: entry[7:])
    text = decoder.decode(
        b"\x1e".join(entry[:3] + content for entry, content in zip(entries, contents, strict=True))
    )
    leader = normal_leader(data[:LEADER_LENGTH].decode("ascii", "replace"))
    return Record.cleaned(leader + FIELD_END + text)
