"""Attributes, in the fields that the import reads them from. One that has no field becomes a note."""

import re
from typing import Any

from exchange.marc.export.draft import Draft, Line, spliced
from exchange.marc.export.stored import Stored
from exchange.marc.mapping.attributes import (
    CARRIER_CODES,
    REGULARITY_CODES,
    SCORE_CODES,
    SOURCES,
    STATUS_CODES,
    attributes_of,
)
from exchange.marc.record import Record

# The tag, the indicators and the subfield.
PLACES = {
    "intended_audience": "521  a", "medium_of_performance": "3820 a", "numeric_designation": "383  a",
    "key": "3840 a", "coordinates": "255  c", "equinox": "255  e", "scale": "255  a", "projection": "255  b",
    "expression_medium_of_performance": "3822 a", "score_type": "348  a", "terms_of_availability": "020  c",
    "manufacturer": "264 3b", "acquisition_source": "037  b", "plate_number": "02822a",
    "playing_time": "306  a",
    "frequency": "310  a", "numbering": "3620 a", "physical_medium": "340  a", "reduction_ratio": "340  f",
    "colour": "340  g", "generation": "340  j", "polarity": "340  o", "capture_mode": "344  a",
    "playing_speed": "344  c", "groove_width": "344  d", "tape_configuration": "344  f",
    "kind_of_sound": "344  g", "reproduction_characteristic": "344  h", "presentation_format": "345  a",
    "file_characteristics": "347  a", "mode_of_access": "538  a",
}  # fmt: skip
SHARED_FIELDS = {"020", "255", "340", "344"}  # one field holds several attributes
CODED_SOURCES = {"034"}
# Position in 008, the codes, and the leader's types for which it holds.
FIXED = {
    "publication_status": (6, STATUS_CODES, ("as",)),
    "expected_regularity": (19, REGULARITY_CODES, ("as",)),
    "score_type": (20, SCORE_CODES, ("c", "d")),
}
IMPORTED = {*PLACES, *FIXED, "kind_of_cutting"}


def write_attributes(draft: Draft, stored: Stored, source: Record) -> None:
    known = stored.catalogue.definitions
    came, now = attributes_of(source), attributes_of(draft.record())
    for level in (stored.work, stored.expression, stored.edition):
        before, written = (
            known.valid_only(one[level.kind], level.kind, level.type_id) for one in (came, now)
        )
        for code in level.attributes | written:
            value = level.attributes.get(code)
            # Otherwise another record of the work brought the value.
            if value != written.get(code) and (
                code not in IMPORTED or value == before.get(code) or stored.is_attribute_edited(level, code)
            ):
                _write(draft, stored, code, value)


def _write(draft: Draft, stored: Stored, code: str, value: Any) -> None:
    values = [] if value is None else value if isinstance(value, list) else [value]
    is_coded = _write_codes(draft, code, value)
    texts = [text for one in values for text in _in_marc(stored, code, one)] if code in PLACES else []
    if code in PLACES:
        _write_subfields(draft, code, texts)
    if values and not (texts or is_coded):
        level = next(
            one for one in (stored.edition, stored.expression, stored.work) if code in one.attributes
        )
        for attribute, words in stored.catalogue.definitions.filled(level):
            if attribute.code == code:
                draft.add(Line.of("500", "  ", ("a", f"{attribute.label}: {'; '.join(words)}")))


def _in_marc(stored: Stored, code: str, value: Any) -> list[str]:
    text = str(value)
    if text in stored.catalogue.definitions.terms:
        return [text.partition(".")[2].replace("_", " ").replace("full score", "score")]
    if code == "playing_time":
        times = [re.fullmatch(r"(?:(\d\d?):)?([0-5]?\d):([0-5]\d)", part) for part in text.split(", ")]
        digits = ["".join(part.zfill(2) for part in time.groups("0")) for time in times if time]
        return digits if all(times) else []
    return [f"Mode of access: {text}" if code == "mode_of_access" else text]


def _write_subfields(draft: Draft, code: str, texts: list[str]) -> None:
    """The value goes where the old one was, and any other statement of the old one goes."""
    for source in (one for one in SOURCES if one.code == code and one.tag not in CODED_SOURCES):
        for line in draft.fields(source.tag):
            alone = (Line.of(line.tag, line.first + line.second, one) for one in line.subfields)
            codes = "".join(one.subfields[0][0] for one in alone if any(source.read(one)))
            # A 382 that was just written for the work is not the expression's to replace.
            if codes and not (line.tag == "382" and line.is_changed):
                codes += "ne" if line.tag == "382" else ""
                line.put(codes, [(codes[0], text) for text in texts])
                texts = []
    if texts:
        tag, indicators, subfield = PLACES[code][:3], PLACES[code][3:5], PLACES[code][5]
        line = draft.ensure(tag) if tag in SHARED_FIELDS else draft.add(Line.of(tag, indicators))
        later = "".join(other for other in "abcdefghjo" if other > subfield)
        line.put(subfield, [(subfield, text) for text in texts], before=later + "z2")


def _write_codes(draft: Draft, code: str, value: Any) -> bool:
    """Whether 007 or 008 now says it."""

    def letter(codes: dict[str, str]) -> str:
        return next((one for one, meaning in codes.items() if meaning == value), "|")

    letters = []
    for line in draft.fields("007"):
        for position, attribute, codes in CARRIER_CODES.get(line.raw[3:4], ()):
            if attribute == code and len(line.raw) > position + 3:
                letters.append(letter(codes))
                line.raw = spliced(line.raw, position + 3, letters[-1])
    if code in FIXED and draft.leader[6:8].startswith(FIXED[code][2]) and draft.field("008"):
        letters.append(letter(FIXED[code][1]))
        draft.set_fixed(FIXED[code][0], letters[-1])
    return any(one != "|" for one in letters)
