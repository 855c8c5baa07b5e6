"""Identifiers, dates, attributes, notes and links of an authority record."""

import re
from collections.abc import Iterator
from typing import Any

from core.text import fold
from entities.models import Kind
from entities.models.details import LINK_SCHEMES
from entities.writing.records import DateFact, Fact, Heading, IdentifierFact, LanguageFact, LinkFact, NoteFact
from exchange.marc.mapping.identifiers import authority_id
from exchange.marc.mapping.punctuation import clean
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.record import Record

DATES = {"f": "birth", "g": "death", "q": "founding", "r": "dissolution", "s": "start", "t": "end"}
NOTES = {
    "667": ("editorial", "a"), "670": ("source", "ab"), "675": ("editorial", "a"), "677": ("definition", "a"),
    "678": ("history", "ab"), "665": ("history", "a"), "680": ("scope", "ia"), "681": ("example", "ia"),
    "682": ("change", "ia"), "688": ("change", "a"), "360": ("general", "ia"), "663": ("general", "abt"),
}  # fmt: skip
PERSON, FAMILY, BODY = "person", "family", "corporate_body"
# Tag, subfields, attribute and the classes that have it.
ATTRIBUTES = [
    ("368", "ac", "other_designation", {PERSON, BODY}),
    ("368", "d", "person_title", {PERSON}),
    ("370", "a", "place_of_birth", {PERSON}),
    ("370", "b", "place_of_death", {PERSON}),
    ("370", "c", "country", {PERSON, FAMILY, BODY}),
    ("370", "e", "place_of_residence", {PERSON}),
    ("370", "e", "associated_place", {FAMILY, BODY}),
    ("370", "f", "associated_place", {PERSON, FAMILY, BODY}),
    ("371", "abcdem", "address", {PERSON, BODY}),
    ("372", "a", "field_of_activity", {PERSON, FAMILY, BODY}),
    ("373", "a", "affiliation", {PERSON}),
    ("374", "a", "occupation", {PERSON}),
    ("375", "a", "gender", {PERSON}),
    ("376", "a", "family_type", {FAMILY}),
]
SINGLE = {"person_title", "place_of_birth", "place_of_death"}
CHOICES = {
    "gender": {
        "male": r"males?|m[ae]n|muz[ie]?|1", "female": r"females?|wom[ae]n|zen[ay]|2",
        "unknown": r"unknown|not known|neznam\w+|0", "other": r"\D+",
    },
    "family_type": {
        "dynasty": r".*(dynast|royal|panovni).*", "noble_house": r".*(nobl|slecht).*",
        "clan": r"clans?|klany?", "family": r"famil\w+|rod\w*",
    },
}  # fmt: skip
_DAY = re.compile(r"(\d{4})-?(0[1-9]|1[0-2])(?:-?(\d\d))?")


def own_id(record: Record) -> IdentifierFact | None:
    number = record.control_number
    return authority_id(f"({record.source}){number}" if record.source else number, "") if number else None


def other_ids(record: Record) -> Iterator[IdentifierFact]:
    """Cancelled numbers ($z) are kept as not valid."""
    for field in record.fields("010", "024", "035"):
        agency = "DLC" if field.tag == "010" else field.get("2")
        for code, value in field.subfields:
            if code in "az01":
                is_whole = not agency or "://" in value or value.startswith("(")
                if found := authority_id(value if is_whole else f"({agency}){value}", record.source):
                    yield found._replace(is_valid=code != "z")


def life_dates(record: Record) -> str:
    """For a heading that has none of its own."""
    born, died = (re.match(r"\d{4}|", "".join(record.values("046", code)[:1])) for code in "fg")
    return f"{born[0]}-{died[0]}" if born and died and (born[0] or died[0]) else ""


def _date_text(value: str) -> str:
    if day := _DAY.fullmatch(value):
        return ". ".join(str(int(part)) for part in reversed(day.groups()) if part and int(part))
    return value[:200]


def facts_of(record: Record, heading: Heading, vocabulary: Vocabulary) -> Iterator[Fact]:
    for field in record.fields("046"):
        dates = dict(field.subfields)
        if heading.entity_class == PERSON and dates.keys() & "st":
            yield DateFact("date.activity", f"{dates.pop('s', '')[:4]}-{dates.pop('t', '')[:4]}")
        yield from (
            DateFact(f"date.{DATES[code]}", _date_text(dates[code])) for code in dates if code in DATES
        )
    for field in record.fields(*NOTES):
        kind, codes = NOTES[field.tag]
        if field.tag == "678" and heading.entity_class == PERSON:
            kind = "biography"
        if text := (": " if kind == "source" else " ").join(part.rstrip(":") for part in field.all(codes)):
            yield NoteFact(f"note.{kind}", text)
    for field in record.fields("670", "678", "856"):
        for url in field.all("u"):
            if url.partition("://")[0].lower() in LINK_SCHEMES:
                yield LinkFact(
                    url, clean(field.get("y") or field.get("3") or field.get("z") or field.get("4"))
                )
    if heading.kind == Kind.AGENT:
        yield from map(LanguageFact, vocabulary.language_codes(record.values("377", "al")))


def attributes_of(record: Record, entity_class: str) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for tag, codes, attribute, classes in ATTRIBUTES:
        for field in record.fields(tag) if entity_class in classes else ():
            values = [text for text in map(clean, field.all(codes)) if text]
            for value in [", ".join(values)] if values and attribute == "address" else values:
                if attribute in CHOICES:
                    terms = (
                        one for one, words in CHOICES[attribute].items() if re.fullmatch(words, fold(value))
                    )
                    if term := next(terms, None):
                        found.setdefault(attribute, f"{attribute}.{term}")
                elif attribute in SINGLE:
                    found.setdefault(attribute, value)
                elif value not in found.setdefault(attribute, []):
                    found[attribute].append(value)
    return found
