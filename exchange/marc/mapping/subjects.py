"""Subjects, genres and classes."""

from collections.abc import Iterator

from catalog.records import Subject
from core.text import fold
from entities.models import Kind
from entities.models.vocabulary import UNDETERMINED
from entities.writing.records import Heading, IdentifierFact
from exchange.marc.mapping.agents import agent_heading
from exchange.marc.mapping.identifiers import authority_ids
from exchange.marc.mapping.punctuation import clean
from exchange.marc.record import Field, Record

CLASSES = {
    "630": "concept", "647": "event", "648": "period", "650": "concept",
    "651": "place", "653": "concept", "655": "genre",
}  # fmt: skip
SUBDIVISIONS = {"v": "genre", "y": "period", "z": "place"}
THESAURI = {
    "0": "lcsh",
    "1": "lcshac",
    "2": "mesh",
    "3": "nal",
    "5": "cash",
    "6": "rvm",
}  # by second indicator
SCHEME_LANGUAGES = {
    "czenas": "cze", "czmesh": "cze", "psh": "cze", "agrovoc": "cze", "konspekt": "cze", "eczenas": "eng",
    "lcsh": "eng", "lcshac": "eng", "lcgft": "eng", "mesh": "eng", "fast": "eng", "gsafd": "eng",
    "rvm": "fre", "gnd": "ger",
}  # fmt: skip
CLASSIFICATIONS = {"080": "udc", "082": "ddc"}
SEPARATOR = " – "


def subjects_of(record: Record) -> list[Subject]:
    subjects = []
    for field in record.fields("600", "610", "611", *CLASSES):
        headings = _concepts(field, record) if field.tag in CLASSES else [agent_heading(field, record)]
        for heading in filter(None, headings):
            subjects.append(
                Subject("has_genre" if heading.entity_class == "genre" else "has_subject", heading)
            )
    subjects += (Subject("classified_as", heading) for heading in _classes(record))
    return list(dict.fromkeys(subjects))


def concept_heading(
    entity_class: str, text: str, scheme: str, identifiers: tuple[IdentifierFact, ...] = ()
) -> Heading:
    language = SCHEME_LANGUAGES.get(scheme, UNDETERMINED)
    return Heading(Kind.CONCEPT, entity_class, text, "", identifiers, language, scheme=scheme)


def _concepts(field: Field, record: Record) -> Iterator[Heading]:
    """A string that has an id stays whole. Otherwise its places, periods and forms stand alone."""
    if field.tag == "653":
        yield from (concept_heading("concept", text, "") for text in map(clean, field.all("a")) if fold(text))
        return
    scheme = clean(field.get("2")).lower().partition("/")[0][:100] or THESAURI.get(field.second, "")
    identifiers = authority_ids(field, record.source)
    codes = [code for code, _value in field.subfields]
    # A Czech id stands right after the part that it identifies.
    identified = (codes.index("7") if "7" in codes else len(codes)) if identifiers else 0
    main, others = [], []
    for position, (code, value) in enumerate(field.subfields):
        if code in "abcdnpvxyz" and fold(text := clean(value)):
            if position < identified or code in "abcdnp" or (code == "x" and not identifiers):
                main.append(text)
            else:
                others.append(concept_heading(SUBDIVISIONS.get(code, "concept"), text, scheme))
    if main:
        yield concept_heading(CLASSES[field.tag], SEPARATOR.join(main), scheme, identifiers)
    yield from others


def _classes(record: Record) -> Iterator[Heading]:
    for field in record.fields("072", *CLASSIFICATIONS):
        scheme = CLASSIFICATIONS.get(field.tag) or field.get("2").lower()
        if field.tag == "072" and scheme != "konspekt":
            continue
        for value in field.all("a"):
            # Dewey numbers carry marks where a small library may shorten them.
            notation = (value.replace("/", "").replace("'", "") if scheme == "ddc" else value)[:200]
            if fold(notation):
                caption = clean(field.get("x")) if scheme == "konspekt" else ""
                identifier = IdentifierFact("identifier.notation", notation, scheme)
                heading = concept_heading("classification_class", caption or notation, scheme, (identifier,))
                yield heading._replace(notation=notation)
