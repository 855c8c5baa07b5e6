"""Other titles, identifiers, notes, dates, links and series: all that an edition has many of."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from rapidfuzz import fuzz

from entities.models.details import STAFF_NOTES
from entities.writing.records import DateFact, IdentifierFact, LinkFact, NameFact, NoteFact
from exchange.marc.export.draft import Draft, Line
from exchange.marc.export.stored import Stored
from exchange.marc.mapping import description
from exchange.marc.mapping.identifiers import OTHER_NUMBERS, standard_numbers
from exchange.marc.mapping.titles import OTHER_TITLES, TITLE_FIELDS, titles_of, with_parts
from exchange.marc.record import Record

# The tag, the indicators, and the subfields of a valid number, of a wrong one and of the qualifier.
NUMBER_FIELDS = {
    "lccn": ("010", "  ", "azq"), "cnb": ("015", "  ", "azq"), "nbn": ("015", "  ", "az2"),
    "isbn": ("020", "  ", "azq"), "issn": ("022", "  ", "ay "), "issn_l": ("022", "  ", "lm "),
    "publisher_number": ("028", "52", "aab"), "oclc": ("035", "  ", "az "),
    **{name: ("024", f"{key} ", "azq") for key, name in OTHER_NUMBERS.items() if key.isdigit()},
}  # fmt: skip
NUMBER_SOURCES = {name: key for key, name in OTHER_NUMBERS.items()}
NOTE_TAGS = {f"note.{name}": tag for tag, name in reversed(description.NOTE_FIELDS.items())}
NOTE_INDICATORS = {"505": "0 ", "511": "0 ", "521": "3 "}
DATE_INDICATORS = {name: f" {indicator}" for indicator, name in description.OTHER_DATES.items()}
# The subfields that the import reads, where they are not those of a title.
READ_CODES = {
    "010": "a", "015": "az", "020": "azq", "022": "ayzl", "024": "a", "028": "ab", "035": "a", "264": "c",
    "856": "uy", "440": "anpv", "490": "anpv", "830": "anpv",
    **dict.fromkeys(description.NOTE_FIELDS, description.NOTE_CODES), "773": description.HOST_CODES,
}  # fmt: skip
NUMBER_TAGS = ("010", "015", "020", "022", "024", "028", "035")


def write_facts(draft: Draft, stored: Stored) -> None:
    _write_titles(draft, stored)
    _match(draft, draft.fields(*NUMBER_TAGS), standard_numbers, stored.facts(IdentifierFact), _number)
    notes = [note._replace(language_id=None) for note in stored.facts(NoteFact)]
    _match(draft, draft.fields(*description.NOTE_FIELDS), description.notes_of, notes, _note)
    dates = [date for date in stored.facts(DateFact) if date.type_id in DATE_INDICATORS]
    _match(draft, draft.fields("264"), description.dates_of, dates, _date)
    _match(draft, draft.fields("856"), description.links_of, stored.facts(LinkFact), _link)
    series = [text.strip() for text in stored.edition.series.splitlines() if text.strip()]
    if transcribed := draft.fields("490", "440"):
        _match(draft, transcribed, description.series_of, series, _series)
    if not draft.field("490", "440"):
        _match(draft, draft.fields("830"), description.series_of, series, _series)


def _match(
    draft: Draft,
    lines: list[Line],
    read: Callable[[Record], Iterable[Any]],
    facts: list[Any],
    write: Callable[[Any], Line],
) -> None:
    """Make the fields say the facts. A corrected fact takes over its old field, with all else in it."""
    said = {line: list(read(draft.record(line))) for line in lines}
    sound = {fact for found in said.values() if all(one in facts for one in found) for fact in found}
    missing = [write(fact) for fact in dict.fromkeys(facts) if fact not in sound]
    for line, found in said.items():
        if all(fact in facts for fact in found):
            continue
        codes, usual = READ_CODES.get(line.tag, "anp"), write(found[0])
        heirs = [one for one in missing if one.tag == usual.tag and line.tag != "773"]
        if not heirs:
            # These say more than the fact that is gone.
            if line.tag == "773" or (line.tag == "264" and line.all("ab")):
                line.put(codes, [])
            else:
                draft.remove(line)
            continue
        heir = max(heirs, key=lambda one: fuzz.ratio(one.text(codes), usual.text(codes)))
        missing.remove(heir)
        _take_over(line, heir, usual, codes)
    for line in missing:
        draft.add(line)


def _take_over(line: Line, heir: Line, usual: Line, codes: str) -> None:
    """`usual` is the old fact as it would be written here. What the heir shares with it stays as it came."""
    if (heir.first, heir.second) != (usual.first, usual.second) and line.tag != "880":
        line.first, line.second = heir.first, heir.second
    if line.tag == "856":
        line.put("u", [("u", heir.get("u"))])
        if heir.get("y") != usual.get("y"):
            line.put("y" if heir.get("y") else "y3z", [("y", heir.get("y"))])
        return
    if line.tag in description.NOTE_FIELDS:
        # A lead-in such as $3 is part of the stored text.
        code, lead = line.subfields[0]
        if code in "3i" and heir.get("a").startswith(f"{lead} "):
            heir.subfields = [(code, lead), ("a", heir.get("a").removeprefix(f"{lead} "))]
    elif heir.get("2") != usual.get("2"):
        line.put("2", [("2", heir.get("2"))])
    line.put(codes, [one for one in heir.subfields if one[0] != "2"])


def _write_titles(draft: Draft, stored: Stored) -> None:
    proper = draft.ensure("245")

    def others(record: Record) -> list[NameFact]:
        titles = titles_of(record)
        return titles.others if titles else []

    names = {name.text: name for name in stored.catalogue.facts_of(NameFact, stored.edition.pk)}

    def read(record: Record) -> list[NameFact]:
        """A title is known by its text, which an edition has only once."""
        texts = (with_parts(field) for field in record.fields(*OTHER_TITLES, "880"))
        return [names.get(text) or NameFact(text, "") for text in texts if text and text not in ignored]

    ignored = {stored.edition.label, with_parts(Line(proper.raw))}
    ignored |= {name.text for name in others(draft.record(proper))}
    scripts = [line for line in draft.fields("880") if line.get("6")[:3] in {"245", "246", "240", "130"}]
    wanted = [name for text, name in names.items() if text not in ignored]
    _match(draft, draft.fields(*OTHER_TITLES) + scripts, read, wanted, _title)


def _title(name: NameFact) -> Line:
    return Line.of(*TITLE_FIELDS.get(name.type_id, TITLE_FIELDS["name.variant_title"]), ("a", name.text))


def _number(number: IdentifierFact) -> Line:
    scheme = number.scheme_id.removeprefix("identifier.")
    tag, indicators, codes = NUMBER_FIELDS.get(scheme, ("024", "7 ", "azq"))
    valid, wrong, qualifier = list(codes)
    source = "" if scheme in NUMBER_FIELDS else NUMBER_SOURCES.get(scheme, scheme)
    if scheme == "other":
        indicators, source = "8 ", ""
    note = f"({number.qualifier})" if scheme == "isbn" and number.qualifier else number.qualifier
    return Line.of(
        tag,
        indicators,
        (valid if number.is_valid else wrong, f"(OCoLC){number.value}" if scheme == "oclc" else number.value),
        (qualifier, note if qualifier.strip() else ""),
        ("2", source),
    )


def _note(note: NoteFact) -> Line:
    if note.type_id in STAFF_NOTES:
        return Line.of("583", "0 ", ("x", note.text))
    tag = NOTE_TAGS.get(note.type_id, "500")
    return Line.of(tag, NOTE_INDICATORS.get(tag, "  "), ("a", note.text))


def _date(date: DateFact) -> Line:
    return Line.of("264", DATE_INDICATORS[date.type_id], ("c", date.date_text))


def _link(link: LinkFact) -> Line:
    method = "1" if link.url.lower().startswith("ftp") else "4"
    return Line.of("856", method + ("0" if link.is_resource else "2"), ("u", link.url), ("y", link.text))


def _series(text: str) -> Line:
    numbered = re.fullmatch(r"(.+), ([^,]{0,12}\d[^,]{0,8})", text)
    title, number = numbered.groups() if numbered else (text, "")
    return Line.of("490", "0 ", ("a", title), ("v", number))
