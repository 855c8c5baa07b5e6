"""MARCXML with any prefix and in any envelope.

Each record is cut out and parsed alone, so a malformed one spoils nothing else, and no DTD is ever read.
"""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from django.utils.translation import gettext as _
from lxml import etree

from exchange.marc.readers.encoding import Decoder
from exchange.marc.record import FIELD_END, SUBFIELD, Record, Unreadable, normal_leader

NAME = "MARCXML"
_BOUNDARY = re.compile(
    rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<(/?)(?:[\w.-]+:)?record(?:\s[^<>]*)?>", re.DOTALL
)
_FIELD = re.compile(rb"<(?:[\w.-]+:)?(?:leader|controlfield|datafield)\b")
_CLOSED = re.compile(rb"</(?:[\w.-]+:)?record\s*>\Z")
_PREFIX = re.compile(r"(</?)[\w.-]+:(?=leader|controlfield|datafield|subfield)")
_FORBIDDEN = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|&#(?:x0*(?:[0-8bcef]|1[0-9a-f])|0*(?:[0-8]|1[124-9]|2\d|3[01]));",
    re.IGNORECASE,
)


def recognises(head: bytes) -> bool:
    return head.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"<")


def split(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    """What stands between two record tags and holds fields, with the end tag if there is one."""
    rest = b""
    for chunk in chunks:
        text, start = rest + chunk, 0
        for boundary in _BOUNDARY.finditer(text):
            if boundary[1] is not None:
                piece = text[start : boundary.end() if boundary[1] else boundary.start()]
                start = boundary.end()
                if _FIELD.search(piece):
                    yield piece
        rest = text[start:]
        if len(rest) > longest:
            yield rest
            rest = b""
    if _FIELD.search(rest):
        yield rest


def parse(data: bytes, decoder: Decoder) -> Record:
    end = _CLOSED.search(data[-100:])
    if not end:
        raise Unreadable("truncated", _("The record is cut off: its end mark is missing."))
    text = _FORBIDDEN.sub("", _PREFIX.sub(r"\1", decoder.decode(data[: -len(end[0])])))
    try:
        root = etree.fromstring(f"<record>{text}</record>", etree.XMLParser(resolve_entities=False))
    except etree.XMLSyntaxError as error:
        raise Unreadable(
            "bad_xml", _("The record is not well-formed XML: %(reason)s") % {"reason": error.msg}
        ) from None
    leader, fields = "", []
    for element in root.iter("{*}leader", "{*}controlfield", "{*}datafield"):
        if element.tag.endswith("leader"):
            leader = _text(element)
        else:
            content = _text(element) if element.tag.endswith("controlfield") else _subfields(element)
            fields.append(element.get("tag", "").rjust(3, "0")[:3] + content)
    return Record.cleaned(FIELD_END.join([normal_leader(leader), *fields]))


def _text(element: Any) -> str:
    return "".join(element.itertext()) if len(element) else element.text or ""


def _subfields(field: Any) -> str:
    indicators = (field.get("ind1") or " ")[0] + (field.get("ind2") or " ")[0]
    subfields = field.iter("{*}subfield")
    return indicators + "".join(SUBFIELD + (one.get("code") or " ")[0] + _text(one) for one in subfields)
