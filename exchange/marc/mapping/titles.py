"""The titles of an edition."""

from typing import NamedTuple

from entities.writing.records import NameFact
from exchange.marc.mapping.punctuation import clean, nonfiling
from exchange.marc.mapping.versions import CURRENT, SECOND
from exchange.marc.record import Field, Record

# For a type of title, the tag and the indicators that it is written with.
TITLE_FIELDS = {
    "name.abbreviation": ("210", "1 "), "name.key_title": ("222", " 0"), "name.parallel_title": ("246", "31"),
    "name.variant_title": ("246", "3 "), "name.former_title": ("247", "10"), "name.part_title": ("740", "02"),
}  # fmt: skip
OTHER_TITLES = {tag: type_id for type_id, (tag, _indicators) in TITLE_FIELDS.items()} | {
    "242": "name.variant_title"
}


# Where a record with no title proper may have another, the best first, with its indicator of non-filing.
STAND_INS = {"240": "second", "130": "first", "246": "", "740": "first"}


class Titles(NamedTuple):
    proper: NameFact
    subtitle: str
    others: list[NameFact]


def with_parts(field: Field, codes: str = "anp") -> str:
    """`Title. Part 2, Its name`, whether the record has the punctuation or not."""
    text, previous = "", ""
    for code, value in field.subfields:
        if code in codes and (part := clean(value)):
            separator = (
                ", "
                if code in "mr" or (previous in "nm" and previous)
                else " "
                if text[-1:] in ".?!"
                else ". "
            )
            text, previous = text + separator + part if text else part, code
    return text


def _title_proper(field: Field) -> str:
    return with_parts(field) or clean(field.get("k") or field.get("b"))


def stand_in_title(record: Record) -> Field | None:
    """None if the record has a title proper."""
    if (own := record.field("245")) and _title_proper(own):
        return None
    return next((field for tag in STAND_INS for field in record.fields(tag) if with_parts(field)), None)


def titles_of(record: Record, version: int = CURRENT) -> Titles | None:
    field = record.field("245") or Field("245", "")
    text, skip = _title_proper(field), nonfiling(field.get("a"), field.second)
    if not text and version >= SECOND and (other := stand_in_title(record)):
        text, skip = with_parts(other), nonfiling(other.get("a"), getattr(other, STAND_INS[other.tag], "0"))
    if not text:
        return None
    proper = NameFact(text, "name.title", is_preferred=True, nonfiling=skip if skip < len(text) else 0)
    subtitle, *parallel = _after_the_title(field).split(" = ")
    others = [NameFact(clean(title), "name.parallel_title") for title in parallel]
    for other in record.fields(*OTHER_TITLES):
        type_id = (
            "name.parallel_title" if (other.tag, other.second) == ("246", "1") else OTHER_TITLES[other.tag]
        )
        others.append(NameFact(with_parts(other), type_id))
    for other in record.fields("880"):
        if other.get("6")[:3] in {"245", "246", "240", "130"}:
            others.append(NameFact(with_parts(other), "name.other_script"))
    distinct = {name.text: name for name in reversed(others) if name.text not in {"", text}}
    return Titles(
        proper, "" if clean(subtitle) == text else clean(subtitle), list(reversed(distinct.values()))
    )


def _after_the_title(field: Field) -> str:
    """Keeps the `=` that ends the subfield before, since it marks a parallel title."""
    text, previous = "", ""
    for code, value in field.subfields:
        if code == "b":
            mark = " = " if previous.endswith("=") or value.startswith("=") else " : " if text else ""
            text += mark + clean(value)
        previous = value
    return text
