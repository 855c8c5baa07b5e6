"""MARCXML with any prefix and in any envelope, and Aleph's oai_marc.

Each record is cut out and parsed alone, so a malformed one spoils nothing else, and no DTD is ever read.
"""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from django.utils.translation import gettext as _
from lxml import etree

from exchange.marc.readers.encoding import Decoder
from exchange.marc.record import FIELD_END, SUBFIELD, Deletion, Record, Unreadable, normal_leader

NAME = "MARCXML"
_BOUNDARY = re.compile(
    rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<(/?)(?:[\w.-]+:)?(?:record|oai_marc)(?:\s[^<>]*)?>",
    re.DOTALL,
)
_FIELD = re.compile(rb"<(?:[\w.-]+:)?(?:leader|controlfield|datafield|fixfield|varfield)\b")
END_TAG = re.compile(rb"</(?:[\w.-]+:)?(?:record|oai_marc)\s*>\Z")
PREFIX = r"(</?)[\w.-]+:(?=leader|controlfield|datafield|subfield|fixfield|varfield)"
_PREFIX = re.compile(PREFIX)
_DELETED = re.compile(rb"""\s*<(?:[\w.-]+:)?header\s[^<>]*status\s*=\s*["']deleted""")
_IDENTIFIER = re.compile(rb"<(?:[\w.-]+:)?identifier[^<>]*>([^<]*)")
_PACKED = re.compile(rb"recordData[^<>]*>\s*(?:<!\[CDATA\[(.*)\]\]>|((?:&lt;|&#)[^<]*))", re.DOTALL)
_PACKING = {
    b"&lt;": b"<", b"&gt;": b">", b"&amp;": b"&", b"&quot;": b'"', b"&apos;": b"'",
    b"&#60;": b"<", b"&#62;": b">", b"&#38;": b"&", b"&#34;": b'"', b"&#39;": b"'", b"&#13;": b"",
}  # fmt: skip
_FORBIDDEN = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|&#(?:x0*(?:[0-8bcef]|1[0-9a-f])"
    r"|0*(?:[0-8]|1[124-9]|2\d|3[01]));",
    re.IGNORECASE,
)


def recognises(head: bytes) -> bool:
    return head.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"<")


def split(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    """What stands between two record tags and holds fields or a deletion, with its end tag if it has one."""
    is_deleted = False
    for piece in _pieces(chunks, longest):
        if is_deleted:  # some servers send the record along with its deletion
            is_deleted = False
        elif _DELETED.match(piece):
            is_deleted = not END_TAG.search(piece[-100:])
            yield piece
        elif b"recordData" in piece and (packed := _PACKED.search(piece)):
            text = packed[1] or re.sub(
                rb"&#?\w+;", lambda one: _PACKING.get(one[0], one[0]), packed[2] or b""
            )
            yield from filter(_FIELD.search, _pieces([text], longest))
        elif _FIELD.search(piece) or len(piece) > longest:
            yield piece


def _pieces(chunks: Iterable[bytes], longest: int) -> Iterator[bytes]:
    rest, is_skipping = b"", False
    for chunk in chunks:
        text, start = rest + chunk, 0
        for boundary in _BOUNDARY.finditer(text):
            if boundary[1] is not None:
                if not is_skipping:
                    yield text[start : boundary.end() if boundary[1] else boundary.start()]
                start, is_skipping = boundary.end(), False
        rest = text[start:]
        if len(rest) > longest and not is_skipping:
            yield rest
            is_skipping = True
        if is_skipping:
            rest = rest[-1000:]  # the next tag may have begun
    if not is_skipping:
        yield rest


def parse(data: bytes, decoder: Decoder) -> Record:
    if _DELETED.match(data):
        identifier = _IDENTIFIER.search(data)
        raise Deletion(identifier[1].decode(errors="replace") if identifier else "")
    end = END_TAG.search(data[-100:])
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
    for element in root.iter("{*}fixfield", "{*}varfield"):
        tag = element.get("id", "").rjust(3, "0")[:3]
        if tag == "LDR":
            leader = _text(element)
        else:
            is_fixed = element.tag.endswith("fixfield")
            fields.append(tag + (_text(element) if is_fixed else _subfields(element, "i1", "i2", "label")))
    return Record.cleaned(FIELD_END.join([normal_leader(leader), *fields]))


def _text(element: Any) -> str:
    return "".join(element.itertext()) if len(element) else element.text or ""


def _subfields(field: Any, first: str = "ind1", second: str = "ind2", code: str = "code") -> str:
    indicators = (field.get(first) or " ")[0] + (field.get(second) or " ")[0]
    subfields = field.iter("{*}subfield")
    return indicators + "".join(SUBFIELD + (one.get(code) or " ")[0] + _text(one) for one in subfields)
