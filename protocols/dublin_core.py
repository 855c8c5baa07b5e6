"""Simple Dublin Core, made from an edition's MARC record."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from django.conf import settings

from exchange.marc.record import Field, Record
from protocols.responses import element


class Source(NamedTuple):
    element: str
    codes: str
    joint: str = " "  # empty when each subfield is a value of its own
    prefix: str = ""


_SOURCES = {
    "245": [Source("title", "abnp")],
    "240": [Source("title", "anp")],
    "130": [Source("title", "anp")],
    "100 110 111": [Source("creator", "abcdnq")],
    "700 710 711 720": [Source("contributor", "abcdnq")],
    "600 610 611 630": [Source("subject", "abcdnpqt")],
    "650": [Source("subject", "avxyz", " -- ")],
    "080 082 653": [Source("subject", "a", "")],
    "648 651": [Source("coverage", "avxyz", " -- ")],
    "500 502 504 505 511 520 521 546": [Source("description", "agtr")],
    "260 264": [Source("publisher", "b", ""), Source("date", "c", "")],
    "655": [Source("type", "a")],
    "300": [Source("format", "abce")],
    "020": [Source("identifier", "a", "", "urn:isbn:")],
    "022": [Source("identifier", "a", "", "urn:issn:")],
    "015 024": [Source("identifier", "a", "")],
    "856": [Source("identifier", "u", ""), Source("format", "q", "")],
    "534": [Source("source", "at")],
    "041": [Source("language", "ad", "")],
    "440 490": [Source("relation", "av")],
    "765 767 770 772 773 775 776 780 785 787": [Source("relation", "atg")],
    "506 540": [Source("rights", "a")],
}
SOURCES = {tag: sources for tags, sources in _SOURCES.items() for tag in tags.split()}
# The DCMI types, by the leader's type of record.
TYPES = {
    **dict.fromkeys("acdt", "Text"),
    **dict.fromkeys("efk", "StillImage"),
    **dict.fromkeys("ij", "Sound"),
    **dict.fromkeys("op", "Collection"),
    "g": "MovingImage",
    "m": "Software",
    "r": "PhysicalObject",
}
# Cataloguers' punctuation at the end of a value. A full stop after an initial or a short form stays.
_PUNCTUATION = re.compile(r"(?:\s*[,:;/=]|(?<=\w{4})\.|(?<=[)\]])\.)$")


def dublin_core(edition: int, record: Record, root: str, attributes: str) -> str:
    values = [
        ("identifier", f"{settings.PUBLIC_URL}/id/{edition}"),
        ("type", TYPES.get(record.leader[6], "")),
    ]
    fields = sorted(record.fields(*SOURCES), key=lambda field: field.tag != "245")
    values += [value for field in fields for value in _values(field)]
    fixed = record.control("008")
    if re.fullmatch("[a-z]{3}", fixed[35:38]):
        values.append(("language", fixed[35:38]))
    if fixed[7:11].isdigit() and all(name != "date" for name, _text in values):
        values.append(("date", fixed[7:11]))
    body = "".join(element(f"dc:{name}", text) for name, text in dict.fromkeys(values) if text)
    return f'<{root} {attributes} xmlns:dc="http://purl.org/dc/elements/1.1/">{body}</{root}>'


def _values(field: Field) -> Iterator[tuple[str, str]]:
    if field.tag == "264" and field.second in "234":  # distribution, manufacture, copyright
        return
    for name, codes, joint, prefix in SOURCES[field.tag]:
        if name == "contributor" and field.get("t"):
            name, codes = "relation", f"{codes}t"
        elif name == "contributor" and "aut" in field.all("4"):
            name = "creator"
        parts = field.all(codes)
        for text in [joint.join(parts)] if joint else parts:
            if prefix:
                yield name, prefix + text.split()[0]
            elif name == "language":  # older records run the codes together
                yield from ((name, code) for code in re.findall("[a-z]{3}", text))
            else:
                yield name, text if name in {"identifier", "description"} else _PUNCTUATION.sub("", text)
