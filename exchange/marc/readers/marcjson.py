"""MARC-in-JSON: one record, an array, or one on each line.

Records are cut apart where they begin, so the file is never held whole and a broken one spoils no other.
"""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from django.utils.translation import gettext as _

from exchange.marc.readers.encoding import Decoder
from exchange.marc.readers.text import assembled
from exchange.marc.record import FIELD_END, SUBFIELD, Record, Unreadable

NAME = "MARC-in-JSON"
# Inside a string a quotation mark is escaped, so this matches nowhere else. An id may come first.
_START = re.compile(
    rb'\{\s*+(?:"[\w$@-]++"\s*+:\s*+(?:"[^"]*+"|[\w.-]++|\{[^{}]*+\})\s*+,\s*+){0,8}?"(?:leader|fields)"\s*+:'
)
_NOT_TEXT = re.compile("[\x1e\x1f\ud800-\udfff]")
_LONGEST_START = 2000


def recognises(head: bytes) -> bool:
    return head.lstrip().startswith((b"{", b"[")) and bool(_START.search(head))


def split(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    for piece in _pieces(chunks, longest):
        if len(piece) > longest:
            yield piece
        elif _START.match(piece) or b'"subfields"' in piece:
            yield piece.rstrip(b", \t\r\n]")


def _pieces(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    rest, is_skipping = b"", False
    for chunk in chunks:
        text, start = rest + chunk, 0
        for found in _START.finditer(text, max(1, len(rest) - _LONGEST_START)):
            if not is_skipping:
                yield text[start : found.start()]
            start, is_skipping = found.start(), False
        rest = text[start:]
        if len(rest) > longest and not is_skipping:
            yield rest
            is_skipping = True
        if is_skipping:
            rest = rest[-_LONGEST_START:]
    if not is_skipping:
        yield rest


def parse(data: bytes, decoder: Decoder) -> Record:
    text = decoder.decode(data)
    try:
        record, end = json.JSONDecoder(strict=False).raw_decode(text)
        if '"subfields"' in text[end:]:
            raise json.JSONDecodeError("Extra data", text, end)
        fields = [_field(tag, content) for field in record["fields"] for tag, content in field.items()]
        return assembled(FIELD_END.join(["LDR" + _text(record.get("leader")), *fields]))
    except ValueError as error:
        reason = _("The record is not valid JSON: %(reason)s") % {"reason": error}
    except (RecursionError, LookupError, TypeError, AttributeError):
        reason = _("The record does not have the structure of MARC-in-JSON.")
    raise Unreadable("bad_json", reason)


def _field(tag: str, content: Any) -> str:
    tag = _text(tag).rjust(3, "0")[:3]
    if not isinstance(content, dict):
        return tag + _text(content)
    indicators = "".join(_text(content.get(name))[:1] or " " for name in ("ind1", "ind2"))
    subfields = (pair for one in content["subfields"] for pair in one.items())
    return SUBFIELD.join(
        [tag + indicators, *((_text(code) or " ")[0] + _text(text) for code, text in subfields)]
    )


def _text(value: Any) -> str:
    return _NOT_TEXT.sub("", str(value) if isinstance(value, int | float) else value or "")
