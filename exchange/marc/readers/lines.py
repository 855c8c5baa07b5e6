"""A field on each line, as ARL, yaz-marcdump and catalogues' MARC displays write it."""

import re
from collections.abc import Iterable, Iterator

from exchange.marc.readers.encoding import Decoder
from exchange.marc.readers.text import Starts, assembled, records_of
from exchange.marc.record import Record

NAME = "MARC lines"
_LEADER = re.compile(rb"(?:LEADER|LDR|000)[ \t]+(.*)|([\d -]{5}[a-z ][a-z].{13}45..)\s*$")
_DATA = re.compile(rb"([0-9A-Z]{3})[ \t]([\w #\\^-]{0,2}?)[ \t]*(\x1f|\$\$|\$|\||\xe2\x80\xa1)(\w.*)")
_CONTROL = re.compile(rb"(00\d|FMT)[ \t](?:   )?(.*)")
_ARL_NUMBER = re.compile(rb"# @id \S+ ([!-~]+)")


def recognises(head: bytes) -> bool:
    first = [line for line in head.splitlines()[:100] if line.strip()][:20]
    return any(map(_DATA.match, first)) and 2 * sum(map(bool, map(_tag, first))) > len(first)


def _tag(line: bytes) -> bytes:
    if _LEADER.match(line):
        return b"LDR"
    return line[:3] if _DATA.match(line) or _CONTROL.match(line) else b""


def split(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    return records_of(chunks, longest, Starts(_tag))


def parse(data: bytes, decoder: Decoder) -> Record:
    fields: list[list[bytes]] = []
    for line in data.replace(b"\x1e", b"").splitlines():
        if leader := _LEADER.match(line):
            fields.append([b"LDR", leader[1] or leader[2] or b""])
        elif control := _CONTROL.match(line):
            fields.append([control[1], control[2]])
        elif field := _DATA.match(line):
            fields.append([field[1], field[2].ljust(2), _subfields(field[3], field[4])])
        elif fields and line.strip(b"* ") and not line.startswith((b"#", b"(")):  # those are remarks
            fields[-1].append(b" " + line.strip())
    number = _ARL_NUMBER.search(data)
    text = decoder.decode(b"\x1e".join(map(b"".join, fields)))
    text = re.sub(r"\^{2,}", lambda blanks: " " * len(blanks[0]), text)
    return assembled(text, number[1].decode() if number else "")


def _subfields(mark: bytes, content: bytes) -> bytes:
    """Where the codes stand between spaces, a price such as $12 is told from a subfield."""
    if content[1:2] == b" " and mark != b"\x1f":
        return re.sub(rb" " + re.escape(mark) + rb"(\w)(?: |$)", b"\x1f\\1", b" " + mark + content)
    return re.sub(rb"(?<!\x1b)" + re.escape(mark) + rb"(?=[a-z0-9])", b"\x1f", mark + content)
