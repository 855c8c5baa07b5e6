"""A light MARC record. Subfields are split only for the fields that somebody asks for."""

import re
import unicodedata
from collections import defaultdict
from functools import cached_property
from hashlib import blake2b
from typing import NamedTuple

from django.utils.translation import gettext as _

from exchange.marc.field import FIELD_END, SUBFIELD, Field
from exchange.marc.unimarc.conversion import as_marc21
from exchange.marc.unimarc.recognition import is_unimarc

LEADER_LENGTH = 24
_CONTROL_CHARACTERS = re.compile("[\x00-\x1d\x7f\ufeff]")


class Record:
    def __init__(self, data: str) -> None:
        """`data` is the leader, then each field as its tag and content, with FIELD_END between them.

        UNIMARC is read as MARC 21; only `original` is then as it came.
        """
        self.original = data
        self._split(data)
        self.is_converted = ("245" not in self._positions or "200" in self._positions) and is_unimarc(
            data, self._positions
        )
        if self.is_converted:
            self._split(unicodedata.normalize("NFC", as_marc21(self.leader, self.raw_fields)))

    def _split(self, data: str) -> None:
        self.data = data
        self.leader, *self.raw_fields = data.split(FIELD_END)
        self._positions: dict[str, list[int]] = defaultdict(list)
        for position, raw in enumerate(self.raw_fields):
            self._positions[raw[:3]].append(position)

    @classmethod
    def cleaned(cls, data: str) -> "Record":
        data = _CONTROL_CHARACTERS.sub(lambda found: " " if found[0] in "\t\r\n" else "", data)
        return cls(unicodedata.normalize("NFC", data))

    @cached_property
    def digest(self) -> str:
        """The same for one record in any form: lengths and the encoding flag are left out."""
        content = self.original[5:9] + self.original[LEADER_LENGTH:]
        return blake2b(content.encode(), digest_size=16).hexdigest()

    def control(self, tag: str) -> str:
        positions = self._positions.get(tag)
        text = self.raw_fields[positions[0]][3:] if positions else ""
        return text.replace("-", " ").replace("^", " ") if tag in ("006", "008") else text

    def has(self, *tags: str) -> bool:
        return any(tag in self._positions for tag in tags)

    def fields(self, *tags: str) -> list[Field]:
        """In the order of the record."""
        if len(tags) == 1:  # most calls, and most of those find nothing
            positions = self._positions.get(tags[0])
        elif present := self._positions.keys() & tags:
            positions = sorted(position for tag in present for position in self._positions[tag])
        else:
            return []
        if not positions:
            return []
        return [Field(raw[:3], raw[3:]) for raw in map(self.raw_fields.__getitem__, positions)]

    def field(self, *tags: str) -> Field | None:
        return next(iter(self.fields(*tags)), None)

    def values(self, tag: str, codes: str) -> list[str]:
        if tag not in self._positions:
            return []
        return [value for field in self.fields(tag) for value in field.all(codes)]

    @cached_property
    def control_number(self) -> str:
        return self.control("001").replace(SUBFIELD, "").strip()[:200]

    @cached_property
    def source(self) -> str:
        return source_code(self.control("003"))


def source_code(text: str) -> str:
    """`CZ PrNK` and `CZ-PrNK` are one source."""
    return re.sub(r"[\W_]+", "-", text).strip("-")[:100]


class Unreadable(Exception):
    """One record cannot be taken. The others can."""

    def __init__(self, code: str, reason: str) -> None:
        super().__init__(reason)
        self.code = code


class Deletion(Unreadable):
    """No record, but its source's word that it has deleted one."""

    CODE = "deletion"

    def __init__(self, number: str) -> None:
        super().__init__(self.CODE, _("The source has deleted this record. Nothing is deleted here."))
        self.number = "".join(filter(str.isprintable, number)).strip()[:200]


class Reading(NamedTuple):
    """What a reader made of one record's bytes."""

    data: bytes
    result: Record | Unreadable


def normal_leader(leader: str) -> str:
    """Some exports write blanks as - or ^, and some XML tools collapse them."""
    leader = re.sub(r"[-^#\\\x00-\x1f\ufffd]", " ", leader)
    if len(leader) < LEADER_LENGTH and (codes := re.match(r"[\d ]*([a-z][a-z][a-z ])", leader)):
        return f"00000{codes[1]} a2200000   4500"
    return leader.ljust(LEADER_LENGTH)[:LEADER_LENGTH]
