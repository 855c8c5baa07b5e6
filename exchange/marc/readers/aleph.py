"""Aleph sequential: `000000116 24510 L $$aTitle`."""

import re
from collections.abc import Iterable, Iterator

from exchange.marc.readers.encoding import Decoder
from exchange.marc.readers.text import assembled, records_of
from exchange.marc.record import Deletion, Record

NAME = "Aleph sequential"
_LINE = re.compile(rb"(\d{9}) (\w{3})(..) \w(?: (.*)|$)")
# Aleph cuts a long field: ^ goes on with the next subfield, and ^^ within the same one.
_CONTINUED = re.compile(rb"\$\$9\^(\^\$\$.|(?=\$\$))")


def recognises(head: bytes) -> bool:
    return any(_LINE.match(line) for line in head.lstrip().splitlines()[:5])


def split(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    number = b""

    def begins(line: bytes) -> bool:
        nonlocal number
        previous, number = number, line[:9] if _LINE.match(line) else number
        return number != previous

    return records_of(chunks, longest, begins)


def parse(data: bytes, decoder: Decoder) -> Record:
    fields: list[list[bytes]] = []
    number = ""
    for line in data.replace(b"\x1e", b"").splitlines():
        if not (found := _LINE.match(line)):
            if fields:
                fields[-1].append(b" " + line.strip())
            continue
        number, content = found[1].decode(), found[4] or b""
        if fields and (continued := _CONTINUED.match(content)):
            fields[-1].append(b" " * bool(continued[1]) + content[continued.end() :])
        else:
            fields.append([found[2], found[3] if content.startswith(b"$$") else b"", content])
    text = decoder.decode(re.sub(rb"\$\$(?!\$)", b"\x1f", b"\x1e".join(map(b"".join, fields))))
    record = assembled(text.replace("^", " "), number)
    if "Y" in record.values("DEL", "a"):
        raise Deletion(record.control_number)
    return record
