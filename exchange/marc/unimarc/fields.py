"""Reads UNIMARC fields, and writes MARC 21 ones."""

import re
from collections.abc import Iterable

from exchange.marc.field import SUBFIELD, Field

Subfields = list[tuple[str, str]]
_UNSORTED = re.compile("<<(.*?)>>|[\x88\x98](.*?)[\x89\x9c]|[\x88\x89\x98\x9c]")


class Source:
    def __init__(self, raw_fields: list[str]) -> None:
        self.controls = {raw[:3]: raw[3:] for raw in reversed(raw_fields) if raw[:3] < "010"}
        self._fields = [Field(raw[:3], _encoded_once(raw[3:])) for raw in raw_fields if raw[:3] >= "010"]
        # `Field` trims its values, and these are read by position.
        self.coded = {raw[:3]: raw.partition(f"{SUBFIELD}a")[2].partition(SUBFIELD)[0] for raw in raw_fields}

    def fields(self, *tags: str) -> list[Field]:
        return [field for field in self._fields if field.tag in tags]

    def values(self, tag: str, codes: str) -> list[str]:
        return [value for field in self.fields(tag) for value in field.all(codes)]


def _encoded_once(text: str) -> str:
    """A system that takes its UTF-8 for the one-byte set named in 100 encodes it a second time."""
    try:
        return text.encode("latin-1").decode()
    except UnicodeError:
        return text


def unmarked(text: str) -> str:
    return _UNSORTED.sub(lambda found: found[1] or found[2] or "", text)


def nonfiling(text: str) -> str:
    """The indicator that stands for the non-sorting marks at the start."""
    found = _UNSORTED.match(text)
    count = len(found[1] or found[2] or "") if found else 0
    if count and unmarked(text)[count : count + 1] == " ":
        count += 1
    return str(count if count < 10 else 0)


def written(tag: str, indicators: str, subfields: Iterable[tuple[str, str]]) -> str:
    """Empty when there is nothing to say."""
    content = "".join(SUBFIELD + code + text for code, value in subfields if (text := unmarked(value)))
    return content and tag + indicators + content


def renamed(field: Field, codes: str) -> Subfields:
    """`codes` holds pairs such as `cb`: UNIMARC's $c is $b in MARC 21. Other subfields are left out."""
    table = {pair[0]: pair[1] for pair in codes.split()}
    return [(table[code], value) for code, value in field.subfields if code in table]


def joined(subfields: Subfields, codes: str, separator: str) -> Subfields:
    """For subfields that MARC 21 does not repeat."""
    result: Subfields = []
    places: dict[str, int] = {}
    for code, value in subfields:
        if code in places:
            result[places[code]] = (code, result[places[code]][1] + separator + value)
            continue
        if code in codes:
            places[code] = len(result)
        result.append((code, value))
    return result


def punctuated(subfields: Subfields, marks: dict[str, str]) -> Subfields:
    """UNIMARC leaves out ISBD's marks, and MARC 21 ends the subfield before with each."""
    following = [marks.get(code, "") for code, _value in subfields[1:]] + [""]
    return [
        (code, value if value.endswith(mark.strip()) else value + mark)
        for (code, value), mark in zip(subfields, following, strict=False)
    ]


def embedded(field: Field) -> list[Field]:
    """The fields inside a link: each $1 holds a tag and its indicators, or a control field's value as $a."""
    inner: list[Field] = []
    for code, value in field.subfields:
        if code == "1":
            inner.append(Field(value[:3], f"  {SUBFIELD}a{value[3:]}" if value < "010" else value[3:5]))
        elif inner:
            inner[-1].subfields.append((code, value))
    return inner
