"""Subjects, genres and classes."""

from entities.models import Kind
from entities.writing.records import Heading
from exchange.marc.export.draft import Draft, Line
from exchange.marc.export.headings import agent_line, meant_by, numbers_of, rename_agent, renumber
from exchange.marc.export.stored import Named, Stored
from exchange.marc.mapping.punctuation import clean
from exchange.marc.mapping.subjects import CLASSES, CLASSIFICATIONS, SEPARATOR, THESAURI, subjects_of

TAGS = {"event": "647", "period": "648", "place": "651"}
THESAURUS_INDICATORS = {scheme: indicator for indicator, scheme in THESAURI.items()}
CLASS_FIELDS = {"udc": ("080", "  "), "ddc": ("082", "04"), "konspekt": ("072", " 7")}
TERM_CODES = "abcdnpvxyz"


def write_subjects(draft: Draft, stored: Stored) -> None:
    ties = stored.subjects()
    candidates = list(dict.fromkeys(tie.other for tie in ties))
    said: set[Named] = set()
    orphans: set[Named] = set()
    for line in draft.fields("600", "610", "611", "072", *CLASSES, *CLASSIFICATIONS):
        subjects = subjects_of(draft.record(line))
        headings = [subject.heading for subject in subjects]
        found = [meant_by(heading, candidates) for heading in headings]
        lost = [
            not named and stored.has_lost(*subject) for subject, named in zip(subjects, found, strict=True)
        ]
        is_list = line.tag == "653" or line.tag < "100"
        if lost and (all(lost) if is_list else lost[0]):
            draft.remove(line)
            orphans.update(filter(None, found))  # the subdivisions of a heading that is gone
            continue
        for heading, named, is_lost in zip(headings, found, lost, strict=True):
            if named:
                said.add(named)
                _rename(line, heading, named, is_main=heading is headings[0] and not is_list)
            elif is_lost:
                _replace(line, heading, [])
    for tie in ties:
        if tie.other not in said and (tie.is_by_hand or tie.other in orphans):
            said.add(tie.other)
            draft.add(_line(tie.type, tie.other))


def _rename(line: Line, heading: Heading, named: Named, *, is_main: bool) -> None:
    if named.kind == Kind.AGENT:
        rename_agent(line, heading, named)
    elif named.is_changed and heading.notation:
        if named.notation and named.notation != heading.notation:
            _replace(line, heading, [named.notation])
        if line.tag == "072" and named.label not in {heading.text, named.notation}:
            line.put("x", [("x", named.label)], before="2")
    elif named.is_changed:
        preferred = (name for name in named.names if name.is_preferred)
        text = next((name.text for name in preferred if name.language_id == heading.language), named.label)
        if text != heading.text:
            _replace(line, heading, text.split(SEPARATOR) if is_main else [text])
        if is_main:
            renumber(line, heading, named)


def _replace(line: Line, heading: Heading, parts: list[str]) -> None:
    """The subfields that the heading was read from get the parts."""
    old = [heading.notation] if heading.notation else heading.text.split(SEPARATOR)
    places = [
        place
        for place, (code, value) in enumerate(line.subfields)
        if code in TERM_CODES
        and {heading.text, *old} & {value, clean(value), value.replace("/", "").replace("'", "")}
        if not (heading.notation and code != "a")
    ]
    codes = [line.subfields[place][0] for place in places] + ["x"] * len(parts)
    for place in reversed(places):
        del line.subfields[place]
    if places:
        line.subfields[places[0] : places[0]] = zip(codes, parts, strict=False)


def _line(relation: str, named: Named) -> Line:
    if named.kind == Kind.AGENT:
        return agent_line("6", named)
    scheme = next(iter(named.schemes), "")
    if relation == "classified_as":
        scheme = next((one for one in named.schemes if one in CLASS_FIELDS), scheme)
        tag, indicators = CLASS_FIELDS.get(scheme, ("084", "  "))
        caption = named.label if tag == "072" and named.label != named.notation else ""
        source = "" if tag in CLASSIFICATIONS else {"konspekt": "Konspekt"}.get(scheme, scheme or "local")
        return Line.of(tag, indicators, ("a", named.notation or named.label), ("x", caption), ("2", source))
    tag = "655" if relation == "has_genre" else TAGS.get(named.entity_class, "650")
    second = THESAURUS_INDICATORS.get(scheme, "7" if scheme else "4")
    first, *further = named.label.split(SEPARATOR)
    terms = [("a", first), *(("x", part) for part in further)]
    return Line.of(tag, f" {second}", *terms, *numbers_of(named), ("2", scheme if second == "7" else ""))
