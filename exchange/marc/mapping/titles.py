"""The titles of an edition, and those that it gives for its work."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from catalog.grouping.keys import is_generic
from entities.records import NameFact
from entities.text import fold
from exchange.marc.mapping.punctuation import clean, nonfiling
from exchange.marc.record import Field, Record

OTHER_TITLES = {
    "210": "name.abbreviation", "222": "name.key_title", "242": "name.variant_title",
    "246": "name.variant_title", "247": "name.former_title", "740": "name.part_title",
}  # fmt: skip
_ORIGINAL = (
    r"(?:original ?tit\w+|translation of|n[áa]zev origin[áa]lu|p[ůu]vodn[íi] n[áa]zev"
    r"|tyt\. oryg\.|t[íi]t(?:ulo|\.) orig\w*\.?|titre original)"
)
_SAYS_ORIGINAL = re.compile(_ORIGINAL, re.IGNORECASE)
_ORIGINAL_IN_NOTE = re.compile(rf"{_ORIGINAL} ?: ?(.+)", re.IGNORECASE)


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


def titles_of(record: Record) -> Titles | None:
    field = record.field("245") or Field("245", "")
    text = with_parts(field) or clean(field.get("k") or field.get("b"))
    if not text:
        return None
    skip = nonfiling(field.get("a"), field.second)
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


def work_titles(record: Record) -> tuple[list[NameFact], bool]:
    """Uniform and original titles, and whether the edition gathers several works."""
    uniform = record.field("240", "130")
    originals = list(
        {fold(title.text): title for title in _original_titles(record) if fold(title.text)}.values()
    )
    is_collection = len(record.fields("765")) > 1 and len(originals) > 1
    is_collection = is_collection or any(" ; " in title.text for title in originals)
    titles = [] if is_collection else originals[:1]
    if uniform and (text := with_parts(uniform, "amnpr")):
        if uniform.get("k") or is_generic(text):
            is_collection = is_collection or "single" not in fold(text)
        else:
            skip = nonfiling(uniform.get("a"), uniform.second if uniform.tag == "240" else uniform.first)
            # A uniform title is an authority's word; the original title only confirms or dresses it.
            titles = [NameFact(text, "name.uniform_title", nonfiling=skip)]
    if not (uniform and uniform.all("np")):
        titles = [_with_volume(title, record) for title in titles]
    return [title for title in titles if not is_generic(title.text)], is_collection


def _original_titles(record: Record) -> Iterator[NameFact]:
    raw = record.values("765", "t") or record.values("765", "s")
    raw += [field.text("anp") for field in record.fields("246") if _SAYS_ORIGINAL.match(field.get("i"))]
    raw += [
        found[1].partition(" / ")[0]
        for note in record.values("500", "a")
        if (found := _ORIGINAL_IN_NOTE.match(note))
    ]
    return (NameFact(clean(text), "name.original_title", nonfiling=nonfiling(text)) for text in raw)


def _with_volume(title: NameFact, record: Record) -> NameFact:
    """Volumes that give one original title are parts of that work, not editions of it."""
    number = clean(" ".join(record.values("245", "n")))
    digits = re.findall(r"\d+", number)
    if not number or (digits and digits[-1] in re.findall(r"\d+", title.text)):
        return title
    return title._replace(text=f"{title.text}. {digits[-1] if digits else number}")
