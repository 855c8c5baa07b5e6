"""A record being changed. A field that nobody touches comes out exactly as it went in."""

from collections.abc import Iterable

from exchange.marc.mapping.punctuation import clean
from exchange.marc.record import FIELD_END, SUBFIELD, Field, Record

FIXED_LENGTH = 40
# The ISBD mark that ends the subfield before, by tag and code.
_IMPRINT = {"a": " ;", "b": " :", "c": ","}
_PERSON = {"c": ",", "d": ",", "e": ","}
MARKS = {
    "245": {"b": " :", "c": " /"}, "260": _IMPRINT, "264": _IMPRINT, "300": {"b": " :", "c": " ;", "e": " +"},
    "440": {"v": " ;", "x": ","}, "490": {"v": " ;", "x": ","},
    "100": _PERSON, "600": _PERSON, "700": _PERSON,
}  # fmt: skip
UNPUNCTUATED = "cn"  # leader position 18


class Line(Field):
    __slots__ = ("_read", "raw")

    def __init__(self, raw: str) -> None:
        super().__init__(raw[:3], raw[3:])
        self.raw = raw
        self._read = self._state()

    @classmethod
    def of(cls, tag: str, indicators: str, *subfields: tuple[str, str]) -> "Line":
        line = cls(tag + indicators)
        line.subfields = [(code, value) for code, value in subfields if value]
        line._read = ("", "", "", [])
        return line

    def _state(self) -> tuple[str, str, str, list[tuple[str, str]]]:
        return self.tag, self.first, self.second, list(self.subfields)

    @property
    def is_changed(self) -> bool:
        return self._state() != self._read

    def put(self, codes: str, subfields: Iterable[tuple[str, str]], before: str = "") -> None:
        """In the place of those with the codes; failing that, ahead of any of `before`, or last."""
        new = [(code, value) for code, value in subfields if value]
        places = [place for place, (code, _value) in enumerate(self.subfields) if code in codes]
        if [self.subfields[place][0] for place in places] == [code for code, _value in new]:
            for place, subfield in zip(places, new, strict=True):
                if clean(self.subfields[place][1]) != subfield[1] or self.tag not in MARKS:
                    self.subfields[place] = subfield
            return
        later = (place for place, (code, _value) in enumerate(self.subfields) if code in before)
        start = places[0] if places else next(later, len(self.subfields))
        rest = [subfield for subfield in self.subfields[start:] if subfield[0] not in codes]
        self.subfields[start:] = new + rest

    def put_start(self, text: str, codes: str, separators: tuple[str, ...], before: str = "") -> None:
        """For a text joined from several subfields. Those that still end it stay, and $a gets the rest."""
        kept: list[tuple[str, str]] = []
        for code, value in reversed([one for one in self.subfields if one[0] in codes][1:]):
            endings = (separator + clean(value) for separator in separators)
            if ending := next((one for one in endings if text.endswith(one)), None):
                text = text.removesuffix(ending)
                kept.insert(0, (code, value))
            else:
                break
        if kept and kept[0][0] in "np" and text[-1:] not in ".?!":
            text += "."
        self.put(codes, [("a", text), *kept], before)

    def written(self, *, is_punctuated: bool = False) -> str:
        """Empty if nothing is left of the field."""
        if not self.is_changed:
            return self.raw
        if all(code in "268" for code, _value in self.subfields):
            return ""
        subfields = self._punctuated() if is_punctuated and self.tag in MARKS else self.subfields
        parts = (code + " ".join(value.split()) for code, value in subfields)
        return SUBFIELD.join([self.tag + self.first + self.second, *parts])

    def _punctuated(self) -> list[tuple[str, str]]:
        result = []
        following = [*self.subfields[1:], ("", "")]
        for (code, value), (next_code, next_value) in zip(self.subfields, following, strict=True):
            mark = MARKS[self.tag].get(next_code, "")
            is_settled = (
                (next_code == "b" and value.endswith("=")) or value.endswith("-") or next_value[:1] == "("
            )
            if (
                code.isalpha()
                and (mark or not next_code.isalpha())
                and not (is_settled and mark in {",", " :"})
            ):
                value = value.removesuffix(" +").rstrip(" /:;=,") + mark
            result.append((code, value))
        return result


class Draft:
    def __init__(self, record: Record) -> None:
        self.leader = record.leader
        self.lines = [Line(raw) for raw in record.raw_fields]

    def fields(self, *tags: str) -> list[Line]:
        return [line for line in self.lines if line.tag in tags]

    def field(self, *tags: str) -> Line | None:
        return next(iter(self.fields(*tags)), None)

    def ensure(self, tag: str, indicators: str = "  ") -> Line:
        return self.field(tag) or self.add(Line.of(tag, indicators))

    def add(self, line: Line) -> Line:
        """After the last field with its tag or the nearest lower one, so that a source's own order stays."""
        earlier = ((other.tag, place) for place, other in enumerate(self.lines, 1) if other.tag <= line.tag)
        self.lines.insert(max(earlier, default=("", 0))[1], line)
        return line

    def remove(self, *lines: Line) -> None:
        self.lines = [line for line in self.lines if line not in lines]

    def retag(self, line: Line, tag: str) -> None:
        if line.tag != tag:
            self.remove(line)
            line.tag = tag
            self.add(line)

    def set_control(self, tag: str, content: str) -> None:
        if line := self.field(tag):
            line.raw = tag + content
        else:
            self.add(Line(tag + content))

    def set_fixed(self, position: int, codes: str) -> None:
        """In 008, if the record has one."""
        if line := self.field("008"):
            line.raw = "008" + spliced(line.raw[3:].ljust(FIXED_LENGTH), position, codes)

    def record(self, *lines: Line) -> Record:
        """Of the given fields, or of all."""
        is_punctuated = self.leader[18] not in UNPUNCTUATED
        written = (line.written(is_punctuated=is_punctuated) for line in lines or self.lines)
        return Record(FIELD_END.join([self.leader, *filter(None, written)]))


def spliced(text: str, position: int, codes: str) -> str:
    return text[:position] + codes + text[position + len(codes) :]
