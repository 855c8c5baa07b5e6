"""One data field of a MARC record."""

import re

FIELD_END = "\x1e"
SUBFIELD = "\x1f"
RECORD_END = b"\x1d"
CZECH_AUTHORITY = re.compile(r"[a-z]{2,6}_?\d{4,}\w*")  # its number, in $7
_BLANKS = "-^#_\\"  # as exports write a blank indicator


class Field:
    __slots__ = ("first", "second", "subfields", "tag")

    def __init__(self, tag: str, content: str) -> None:
        indicators, *parts = content.split(SUBFIELD)
        self.tag = tag
        first, second = indicators[:1], indicators[1:2]
        self.first, self.second = " " if first in _BLANKS else first, " " if second in _BLANKS else second
        self.subfields = [(part[0], value) for part in parts if (value := part[1:].strip())]

    def get(self, code: str) -> str:
        for found, value in self.subfields:
            if found == code:
                return value
        return ""

    def all(self, codes: str) -> list[str]:
        return [value for code, value in self.subfields if code in codes]

    def text(self, codes: str) -> str:
        return " ".join(self.all(codes))
