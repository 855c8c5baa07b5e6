"""The shipped attributes that a bibliographic record states plainly."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from exchange.marc.mapping.punctuation import clean
from exchange.marc.record import Field, Record

WORK, EXPRESSION, MANIFESTATION = "work", "expression", "manifestation"
Reader = Callable[[Field], list[str]]


def each(codes: str) -> Reader:
    return lambda field: field.all(codes)


def joined(codes: str, separator: str = " ") -> Reader:
    return lambda field: [separator.join(map(clean, field.all(codes)))]


def matching(codes: str, pattern: str) -> Reader:
    """The pattern's group, from the subfields that have it."""
    search = re.compile(pattern, re.IGNORECASE).search
    return lambda field: [found[1] for text in field.all(codes) if (found := search(text))]


def term(codes: str, terms: dict[str, str]) -> Reader:
    """The first term whose pattern is in the subfields."""

    def read(field: Field) -> list[str]:
        text = field.text(codes).lower()
        return [code for pattern, code in terms.items() if re.search(pattern, text)][:1]

    return read


def when(first_indicators: str, read: Reader) -> Reader:
    return lambda field: read(field) if field.first in first_indicators else []


def _ratios(field: Field) -> list[str]:
    return [f"1:{ratio}" for ratio in field.all("b") if ratio.isdecimal()]


def _durations(field: Field) -> list[str]:
    found = (re.fullmatch(r"(\d\d)(\d\d)(\d\d)", text) for text in field.all("a"))
    return [", ".join(f"{int(time[1])}:{time[2]}:{time[3]}" for time in found if time)]


def _performers(field: Field) -> list[str]:
    """A count belongs to the medium before it. Doublings and alternatives are left out."""
    media, counts_one = [], False
    for code, value in field.subfields:
        if code in "abdp":
            if counts_one := code in "ab":
                media.append(clean(value))
        elif code in "ne" and counts_one and value != "1":
            media[-1] += f" ({value})"
    return [", ".join(media)]


SOUND = {
    "surround|prostorov": "sound.surround",
    "quadr|kvadro": "sound.quadraphonic",
    "stereo": "sound.stereo",
    r"\bmono(?!ch)": "sound.mono",
}
GROOVES = {"micro|mikro|fine": "groove_width.microgroove", "coarse|standard": "groove_width.coarse"}
POLARITIES = {
    "mixed|smíšen": "polarity.mixed",
    "po[sz]itiv": "polarity.positive",
    "negativ": "polarity.negative",
}
COLOURS = {
    "black and white|černobíl": "colour.black_and_white",
    "monochrom|jednobarev": "colour.monochrome",
    "polychrom|colou?r|barev": "colour.colour",
}
GENERATIONS = {
    "printing master": "generation.printing_master",
    "master": "generation.master",
    "service copy": "generation.service_copy",
    "origin[aá]l": "generation.original",
}
SCORES = {
    "study score|studijní partitura": "score_type.study_score",
    "condensed score|particell": "score_type.condensed_score",
    "piano score": "score_type.piano_score",
    "vocal score|klavírní výtah": "score_type.vocal_score",
    "chorus score|sborová partitura": "score_type.chorus_score",
    "^(score|partitura)": "score_type.full_score",
    r"^(parts?|hlasy?)\b": "score_type.part",
}


class Source(NamedTuple):
    level: str
    code: str
    tag: str
    read: Reader


# Of an attribute's sources, the first that gives anything wins.
SOURCES = [
    Source(WORK, "intended_audience", "521", when(" 8", each("a"))),  # the others are ages and grades
    Source(WORK, "intended_audience", "385", each("a")),
    Source(WORK, "medium_of_performance", "240", joined("m", ", ")),
    Source(WORK, "medium_of_performance", "382", when(" 01", _performers)),
    Source(WORK, "numeric_designation", "383", joined("abc", ", ")),
    Source(WORK, "numeric_designation", "240", joined("n", ", ")),
    Source(WORK, "key", "384", when(" 0", each("a"))),  # 1 is a transposition
    Source(WORK, "key", "240", each("r")),
    Source(WORK, "coordinates", "255", matching("c", r"^\(?([^()]+)")),
    Source(WORK, "coordinates", "034", joined("defg")),
    Source(WORK, "equinox", "255", matching("e", r"(\d{4})")),
    Source(WORK, "equinox", "034", matching("p", r"(\d{4})")),
    Source(
        EXPRESSION, "scale", "255", matching("a", r"^(?:(?:scale|měřítko) (?=\W*(?:\d|ca\b|approx)))?(.+)")
    ),
    Source(EXPRESSION, "scale", "034", _ratios),
    Source(EXPRESSION, "projection", "255", each("b")),
    Source(EXPRESSION, "expression_medium_of_performance", "382", _performers),
    Source(EXPRESSION, "score_type", "348", term("a", SCORES)),
    Source(MANIFESTATION, "terms_of_availability", "020", each("c")),
    Source(MANIFESTATION, "manufacturer", "260", each("f")),
    Source(MANIFESTATION, "manufacturer", "264", lambda field: field.all("b") if field.second == "3" else []),
    Source(MANIFESTATION, "acquisition_source", "037", each("b")),
    Source(MANIFESTATION, "plate_number", "028", when("2", each("a"))),
    Source(MANIFESTATION, "playing_time", "306", _durations),
    Source(MANIFESTATION, "frequency", "310", joined("ab", ", ")),
    Source(MANIFESTATION, "numbering", "362", each("a")),
    Source(MANIFESTATION, "physical_medium", "340", each("a")),
    Source(MANIFESTATION, "reduction_ratio", "340", each("f")),
    Source(MANIFESTATION, "colour", "340", term("g", COLOURS)),
    Source(MANIFESTATION, "generation", "340", term("j", GENERATIONS)),
    Source(MANIFESTATION, "polarity", "340", term("o", POLARITIES)),
    Source(MANIFESTATION, "capture_mode", "344", each("a")),
    Source(MANIFESTATION, "playing_speed", "344", each("c")),
    Source(MANIFESTATION, "groove_width", "344", term("d", GROOVES)),
    Source(MANIFESTATION, "tape_configuration", "344", each("f")),
    Source(MANIFESTATION, "kind_of_sound", "344", term("g", SOUND)),
    Source(MANIFESTATION, "reproduction_characteristic", "344", each("h")),
    Source(MANIFESTATION, "presentation_format", "345", each("a")),
    Source(MANIFESTATION, "file_characteristics", "347", joined("abcdef", ", ")),
    Source(MANIFESTATION, "file_characteristics", "256", each("a")),
    Source(
        MANIFESTATION, "mode_of_access", "538", matching("a", "^(?:mode of access|způsob přístupu) ?:(.+)")
    ),
]
LISTS = {"intended_audience"}  # several values of any other attribute are joined
SINGLE = {"equinox", "score_type", "colour", "generation", "polarity", "groove_width", "kind_of_sound"}
TAGS = {source.tag for source in SOURCES}


def _terms(value_list: str, **names: str) -> dict[str, str]:
    return {letter: f"{value_list}.{name}" for letter, name in names.items()}


COLOUR_CODES = _terms("colour", a="monochrome", b="black_and_white", c="colour", h="hand_coloured", m="mixed")
POLARITY_CODES = _terms("polarity", a="positive", b="negative", m="mixed")
SOUND_CODES = _terms("sound", m="mono", s="stereo", q="surround")
SPEED_CODES = {
    "a": "16 rpm", "b": "33 1/3 rpm", "c": "45 rpm", "d": "78 rpm", "e": "8 rpm", "f": "1.4 m/s",
    "h": "120 rpm", "i": "160 rpm", "k": "15/16 ips", "l": "1 7/8 ips", "m": "3 3/4 ips",
    "o": "7 1/2 ips", "p": "15 ips", "r": "30 ips",
}  # fmt: skip
# Field 007 by its category of material: the position, the attribute and its values.
CARRIER_CODES = {
    "a": [(3, "colour", COLOUR_CODES), (7, "polarity", POLARITY_CODES)],
    "d": [(3, "colour", COLOUR_CODES)],
    "g": [(3, "colour", COLOUR_CODES)],
    "h": [
        (3, "polarity", POLARITY_CODES),
        (9, "colour", COLOUR_CODES),
        (
            11,
            "generation",
            _terms("generation", a="master", b="printing_master", c="service_copy", m="mixed"),
        ),
    ],
    "k": [(3, "colour", COLOUR_CODES)],
    "m": [(3, "colour", COLOUR_CODES), (8, "kind_of_sound", SOUND_CODES), (10, "polarity", POLARITY_CODES)],
    "s": [
        (3, "playing_speed", SPEED_CODES),
        (4, "kind_of_sound", SOUND_CODES),
        (5, "groove_width", _terms("groove_width", m="microgroove", s="coarse")),
        (11, "kind_of_cutting", _terms("cutting", h="vertical")),  # l is lateral or combined
    ],
    "v": [(3, "colour", COLOUR_CODES), (8, "kind_of_sound", SOUND_CODES)],
}
SCORE_CODES = _terms(
    "score_type", a="full_score", b="study_score", e="condensed_score", h="chorus_score",
    i="condensed_score", k="vocal_score", p="piano_score",
)  # fmt: skip
STATUS_CODES = _terms("publication_status", c="current", d="ceased")
REGULARITY_CODES = _terms("regularity", r="regular", x="irregular")


def attributes_of(record: Record) -> dict[str, dict[str, Any]]:
    """Values by level and code, whatever the record's type. `Definitions.valid_only` picks those that fit."""
    found: dict[str, dict[str, Any]] = {WORK: {}, EXPRESSION: {}, MANIFESTATION: {}}
    for level, code, value in (*_written(record), *_coded(record)):
        if value:
            found[level].setdefault(code, value)
    return found


def _written(record: Record) -> Iterator[tuple[str, str, Any]]:
    by_tag = defaultdict(list)
    for field in record.fields(*TAGS):
        by_tag[field.tag].append(field)
    for level, code, tag, read in SOURCES if by_tag else ():
        if tag in by_tag and (texts := [text for field in by_tag[tag] for text in read(field)]):
            values = list(dict.fromkeys(filter(None, map(clean, texts))))
            yield (
                level,
                code,
                values if code in LISTS else "; ".join(values[:1] if code in SINGLE else values),
            )


def _coded(record: Record) -> Iterator[tuple[str, str, Any]]:
    for raw in record.raw_fields if record.has("007") else ():
        if raw.startswith("007"):
            codes = raw[3:]
            for position, code, values in CARRIER_CODES.get(codes[:1], ()):
                yield MANIFESTATION, code, values.get(codes[position : position + 1])
            if ratio := re.match("h.{5}(?!000)([0-9]{3})", codes):
                yield MANIFESTATION, "reduction_ratio", f"{int(ratio[1])}x"
    if record.leader[6] in "cd":
        yield EXPRESSION, "score_type", SCORE_CODES.get(record.control("008")[20:21])
    elif record.leader[6:8] == "as":
        yield MANIFESTATION, "publication_status", STATUS_CODES.get(record.control("008")[6:7])
        yield EXPRESSION, "expected_regularity", REGULARITY_CODES.get(record.control("008")[19:20])
