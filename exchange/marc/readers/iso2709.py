"""ISO 2709. Records are split at their terminators, so one wrong length spoils nothing else."""

import re
from collections.abc import Iterable, Iterator

from django.utils.translation import gettext as _

from exchange.marc.field import RECORD_END
from exchange.marc.readers.encoding import Decoder
from exchange.marc.readers.marc8 import without_references
from exchange.marc.record import FIELD_END, LEADER_LENGTH, Record, Unreadable, normal_leader

NAME = "ISO 2709"
ENTRY_LENGTH = 12
_START = re.compile(rb"\s*\d{5}[a-z ]{3}.{16}(?:\w{3}\d{9}){3}")
_DIRECTORY_END = re.compile(rb"[^\x1d\x1e]{10}\w{3}\d{9}\x1e")
_DIRECTORY = re.compile(rb"(?:[ -~]{3}[\d ]{9})+")


def recognises(head: bytes) -> bool:
    return bool(_START.match(head) or _DIRECTORY_END.search(head))


def split(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    """Each record with its terminator; a record that lacks one was cut off."""
    rest, is_skipping = b"", False
    for chunk in chunks:
        *whole, rest = (rest + chunk).split(RECORD_END)
        if is_skipping and whole:
            whole, is_skipping = whole[1:], False
        yield from (record + RECORD_END for piece in whole if (record := _without_padding(piece)))
        if len(rest) > longest and not is_skipping:
            yield rest
            is_skipping = True
        if is_skipping:
            rest = b""
    if _without_padding(rest).strip():
        yield _without_padding(rest)


def _without_padding(data: bytes) -> bytes:
    data = data.removeprefix(b"\xef\xbb\xbf").lstrip(b"\r\n\x00\x1a\t")
    return data.lstrip() if data.lstrip()[:5].isdigit() else data


def parse(data: bytes, decoder: Decoder) -> Record:
    if not data.endswith(RECORD_END):
        raise Unreadable("truncated", _("The record is cut off: its end mark is missing."))
    head, _separator, body = data[:-1].partition(b"\x1e")
    contents = body.removesuffix(b"\x1e").split(b"\x1e")
    leader, directory = head[:LEADER_LENGTH], head[LEADER_LENGTH:]
    if len(directory) == ENTRY_LENGTH * len(contents) and _DIRECTORY.fullmatch(directory):
        entries = _entries(directory, len(body))
    else:
        leader, entries = _mended(head, contents)
    text = decoder.decode(
        b"\x1e".join(entry[:3] + content for entry, content in zip(entries, contents, strict=True))
    )
    if leader[9:10] != b"a" and "&#" in text:
        text = without_references(text)
    return Record.cleaned(normal_leader(leader.decode("ascii", "replace")) + FIELD_END + text)


def _entries(directory: bytes, size: int) -> list[bytes]:
    """Offsets are often counted in another encoding, so only their order is trusted, and only if they fit."""
    entries = [directory[start : start + ENTRY_LENGTH] for start in range(0, len(directory), ENTRY_LENGTH)]
    if size <= 99_999:
        entries.sort(key=lambda entry: entry[7:])
    return entries


def _mended(head: bytes, contents: list[bytes]) -> tuple[bytes, list[bytes]]:
    """The leader and the entries, where the leader has collapsed or the numbers have overflowed."""
    start = len(head) - ENTRY_LENGTH * len(contents)
    is_shifted = abs(start - LEADER_LENGTH) < ENTRY_LENGTH
    if is_shifted and _DIRECTORY.fullmatch(head, start) and head[start + 7 : start + 12] == b"00000":
        return head[:start], _entries(head[start:], sum(map(len, contents)))
    entries, at, offset = [], LEADER_LENGTH, 0
    for content in contents:
        width = 3 + len(f"{len(content) + 1:04}{offset:05}")
        entries.append(head[at : at + width])
        at, offset = at + width, offset + len(content) + 1
    if at == len(head) and all(entry[:3].isalnum() and entry[3:].isdigit() for entry in entries):
        return head[:LEADER_LENGTH], entries
    if _DIRECTORY.fullmatch(head, LEADER_LENGTH):
        reason = _("The record's directory lists %(listed)d fields, but it holds %(found)d.")
        listed = (len(head) - LEADER_LENGTH) // ENTRY_LENGTH
        raise Unreadable("bad_directory", reason % {"listed": listed, "found": len(contents)})
    raise Unreadable("bad_directory", _("The record's leader or directory of fields is damaged."))
