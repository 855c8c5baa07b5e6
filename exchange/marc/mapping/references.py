"""Linking fields and name/title entries: how a record names other works and editions."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from stdnum import issn

from catalog.grouping.keys import work_key
from catalog.grouping.titles import is_generic, title_key
from catalog.records import Edition
from core.text import fold, match_key
from entities.values.isbns import as_isbn13
from exchange.marc.mapping.agents import name_part, name_text
from exchange.marc.mapping.material import BOOK, BY_RECORD_TYPE
from exchange.marc.mapping.punctuation import clean, nonfiling
from exchange.marc.mapping.titles import with_parts
from exchange.marc.record import Field, Record, source_code


class Meaning(NamedTuple):
    type_id: str
    is_incoming: bool = False
    level: str = "work"


class Mention(NamedTuple):
    """The columns of a Reference that come from the record."""

    type_id: str
    is_incoming: bool
    level: str
    by: str
    scope: str
    value: str


RELATED = Meaning("associated_with")
IN_SERIES = Meaning("has_series_monograph", True)
LINKING_FIELDS = {
    "760": IN_SERIES,
    "762": Meaning("has_independent_part"),
    "765": Meaning("has_translation", True, "expression"),
    "767": Meaning("has_translation", False, "expression"),
    "770": Meaning("has_supplement"),
    "772": Meaning("has_supplement", True),
    "773": Meaning("has_part", True),
    "774": Meaning("has_part"),
    "775": Meaning("associated_with", False, "expression"),
    "776": Meaning("has_alternate", False, "manifestation"),
    "777": Meaning("accompanied_by", False, "manifestation"),
    "780": Meaning("has_succeeding_work", True),
    "785": Meaning("has_succeeding_work"),
    "786": Meaning("based_on"),
    "787": RELATED,
}
TITLE_ENTRIES = {
    **dict.fromkeys(["600", "610", "611", "630"], Meaning("has_subject")),
    **dict.fromkeys(["700", "710", "711", "730"], RELATED),
    **dict.fromkeys(["800", "810", "811", "830"], IN_SERIES),
}
# The start of $i, without accents. A translation's original is the same work, which grouping has seen to.
DESIGNATORS = {
    r"translation of|preklad|oversettelse av|traduccion de": None,
    r"dramati\w+ of|dramatizace|dramatisering av": Meaning("has_dramatization", True),
    r"novelization of|novelizacion": Meaning("has_novelization", True),
    r"(\w+ )*adaptation of|(\w+ )?adaptace|bearbeidelse av|adaptacion": Meaning("has_adaptation", True),
    r"adapted as|adaptovano jako": Meaning("has_adaptation"),
    r"parody of|parodie": Meaning("has_parody", True),
    r"(summary|abstract|digest) of": Meaning("has_summary", True),
    r"(\w+ )*(based on|basert pa)|zalozeno na|podle|predloha": Meaning("based_on"),
    r"sequel to|pokracovani dila": Meaning("has_sequel", True),
    r"sequel|prequel to|pokracuje": Meaning("has_sequel"),
    r"supplement to": Meaning("has_supplement", True),
    r"contained in|obsazeno v": Meaning("has_part", True),
    r"contains|container of|obsahuje|inneholder": Meaning("has_part"),
}
NUMBER_AGENCIES = {"ocolc": "identifier.oclc", "dlc": "identifier.lccn"}
_CONTROL_NUMBER = re.compile(r"(?:\(([^)]*)\))?\s*(.+)")


def mentions_of(record: Record, edition: Edition) -> list[Mention]:
    found = list(_contents(edition))
    for field in record.fields(*LINKING_FIELDS, *TITLE_ENTRIES):
        is_name = field.tag in TITLE_ENTRIES and field.tag[1:] != "30"
        if (not is_name or field.get("t")) and (meaning := _meaning(field)):
            found += [
                Mention(*meaning, *way)
                for way in (*_numbers(field, record), *_titles(field, record, meaning))
            ]
    return list(dict.fromkeys(found))


def _contents(edition: Edition) -> Iterator[Mention]:
    """A collection contains the works that its title, or its list of originals, names."""
    for title in (*edition.original_contents, *edition.contents):
        if edition.creator and not is_generic(title):
            key = work_key(edition.work_type, title_key(title))
            yield Mention(*Meaning("has_part"), "title", match_key(edition.creator.text), key)


def _meaning(field: Field) -> Meaning | None:
    meaning = LINKING_FIELDS.get(field.tag) or TITLE_ENTRIES[field.tag]
    if meaning != RELATED:
        return meaning
    designator = fold(field.get("i"))
    for pattern, named in DESIGNATORS.items() if designator else ():
        if re.match(pattern, designator):
            return named
    return Meaning("has_part") if field.second == "2" and field.tag in TITLE_ENTRIES else meaning


def _numbers(field: Field, record: Record) -> Iterator[tuple[str, str, str]]:
    if field.tag < "760":
        return
    for code, value in field.subfields:
        number = clean(value)
        if code == "z" and (long := as_isbn13(number)):
            yield "identifier", "identifier.isbn", long
        elif code == "x" and issn.is_valid(number):
            yield "identifier", "identifier.issn", issn.format(number)
        elif code == "w" and (found := _CONTROL_NUMBER.fullmatch(value)):
            source = (source_code(found[1]) if found[1] else record.source).lower()
            yield "record", "", f"b|{source}|{found[2]}"[:320]
            if source in NUMBER_AGENCIES:
                bare = re.sub(r"^[a-z]*0*", "", found[2]) if source == "ocolc" else found[2].replace(" ", "")
                yield "identifier", NUMBER_AGENCIES[source], bare[:500]


def _titles(field: Field, record: Record, meaning: Meaning) -> Iterator[tuple[str, str, str]]:
    """A creator with a title identifies a work, and so does a uniform title. A bare title does not."""
    if meaning.level != "work":
        return
    if field.tag[1:] == "30":
        creator, title = "", with_parts(field)
        title = title[nonfiling(title, field.second if field.tag == "830" else field.first) :]
    else:
        after_name = Field(field.tag, "")
        after_name.subfields = field.subfields[len(name_part(field).subfields) :]
        is_link = field.tag in LINKING_FIELDS
        creator = re.sub(r",? [\d(].*", "", field.get("a")) if is_link else name_text(name_part(field))
        title = with_parts(after_name, "tmnpr")
        if not creator:
            return
    if title and not is_generic(title):
        for work_type in dict.fromkeys([BOOK.work, BY_RECORD_TYPE.get(record.leader[6], BOOK).work]):
            yield "title", match_key(creator), work_key(work_type, title_key(title))
