"""Headings (1XX), their variants (4XX) and their equivalents in other files (7XX)."""

import re
import unicodedata
from collections.abc import Iterator

from core.text import fold
from entities.models import Kind, Name
from entities.models.vocabulary import UNDETERMINED
from entities.writing.changes import name_type
from entities.writing.records import AccessPoint, Heading
from exchange.marc.mapping.agents import agent_heading
from exchange.marc.mapping.identifiers import authority_ids
from exchange.marc.mapping.punctuation import clean
from exchange.marc.mapping.subjects import SCHEME_LANGUAGES, SEPARATOR, THESAURI
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.record import Field, Record

# By the last two digits of a tag.
AGENTS = {"00", "10", "11"}
CONCEPTS = {
    "47": "event", "48": "period", "50": "concept", "51": "place", "55": "genre", "62": "concept",
    "80": "concept", "81": "place", "82": "period", "85": "genre",
}  # fmt: skip
RULES = {"a": "earlier", "b": "aacr1", "c": "aacr2", "d": "aacr2", "z": "other"}  # 008/10
CONVENTIONS = {"rda": "rda", "aacr": "aacr2", "aacr2": "aacr2", "isbd": "isbd", "rak": "rak", "rakwb": "rak"}
ESTABLISHMENT = {"a": "full", "b": "memorandum", "c": "provisional", "d": "preliminary"}  # 008/33
# By the first word of a letter's name in Unicode.
SCRIPTS = {
    "HIRAGANA": "jpan", "KATAKANA": "jpan", "HANGUL": "kore", "CJK": "hani", "CYRILLIC": "cyrl",
    "GREEK": "grek", "HEBREW": "hebr", "ARABIC": "arab", "ARMENIAN": "armn", "GEORGIAN": "geor",
    "DEVANAGARI": "deva", "THAI": "thai", "GLAGOLITIC": "glag", "LATIN": "latn",
}  # fmt: skip
# Words of $i or $4, without accents.
NAME_CUES = {
    "real_name": r"real (name|identity)|(skutecne|vlastni|obcanske) jmeno|wirklicher name|\bnawi\b",
    "pseudonym": r"pseud|alternate identity|\bpseu\b",
    "birth_name": r"birth name|maiden|rodne|rozena",
    "married_name": r"married|provdana",
    "religious_name": r"religio|radove|reholni",
    "fuller_name": r"fuller|uplne|\bnavo\b",
    "former_name": r"earlier|former|drivejsi|\bnafr\b",
    "abbreviation": r"acronym|abbrev|zkratka|akronym|\babku\b",
}
CODED_NAMES = {"a": "former_name", "d": "abbreviation"}  # $w/0


def block(record: Record, digit: str) -> list[Field]:
    tags = {raw[:3] for raw in record.raw_fields if raw[:1] == digit and raw[:3].isdigit()}
    return record.fields(*tags)


def names_a_work(field: Field) -> bool:
    return field.tag[1:] == "30" or (field.tag[1:] in AGENTS and bool(field.get("t")))


def is_subdivided_agent(field: Field) -> bool:
    return field.tag[1:] in AGENTS and bool(field.all("vxyz"))


def is_local(field: Field) -> bool:
    return field.tag[1:] not in {*AGENTS, *CONCEPTS, "30"}


def heading_of(field: Field, record: Record, language: str, scheme: str) -> Heading | None:
    """Spelled as a bibliographic record's heading is, so that the two meet."""
    if names_a_work(field) or is_subdivided_agent(field):
        return None
    ending = field.tag[1:]
    if ending in AGENTS:
        return agent_heading(field, record)
    parts = field.all("ab")[:1] + field.all("vxyz") if is_local(field) else field.all("abcdnpvxyz")
    if not (text := SEPARATOR.join(part for part in map(clean, parts) if fold(part))):
        return None
    return Heading(
        Kind.CONCEPT,
        CONCEPTS.get(ending, "concept"),
        text,
        identifiers=authority_ids(field, record.source),
        language=language,
        type="concept_type.subdivision" if ending in CONCEPTS and ending[0] == "8" else None,
        scheme=scheme,
    )


def script_of(text: str) -> str | None:
    used = {unicodedata.name(letter, "").partition(" ")[0] for letter in text if letter.isalpha()}
    return next((f"script.{code}" for word, code in SCRIPTS.items() if word in used), None)


class Names:
    def __init__(self, record: Record, heading: Heading, language: str, vocabulary: Vocabulary) -> None:
        self.record, self.heading, self.vocabulary = record, heading, vocabulary
        fixed = record.control("008").ljust(40)
        stated = (CONVENTIONS.get(fold(value)) for value in record.values("040", "e"))
        rules = next(filter(None, stated), RULES.get(fixed[10]))
        self.authorized = AccessPoint(
            heading.text,
            name_type(heading.kind, heading.entity_class),
            language,
            is_preferred=True,
            status=Name.Status.AUTHORIZED.value,
            script_id=script_of(heading.text),
            rules_id=rules and f"rules.{rules}",
            agency=next(iter(record.values("040", "a")), record.source)[:100],
            cataloguing_language_id=next(iter(vocabulary.language_codes(record.values("040", "b"))), None),
            establishment=ESTABLISHMENT.get(fixed[33], ""),
            is_undifferentiated=fixed[32] == "b",
            source=clean(next(iter(record.values("670", "a")), ""))[:500],
        )
        self.plain_type = "name.variant_name" if heading.kind == Kind.AGENT else "name.term"

    def all(self, main: Field) -> list[AccessPoint]:
        """No name twice, and no two preferred in one language."""
        found: dict[tuple[str, str], AccessPoint] = {}
        preferred_in = set()
        for name in (self.authorized, *self._equivalents(), *self._variants(main)):
            if name.language_id == UNDETERMINED and (name.text, self.authorized.language_id) in found:
                continue
            if name.is_preferred and name.language_id in preferred_in:
                name = name._replace(is_preferred=False)
            if found.setdefault((name.text, name.language_id), name).is_preferred:
                preferred_in.add(name.language_id)
        return list(found.values())

    def _variant(self, text: str, type_id: str = "", language: str = UNDETERMINED) -> AccessPoint:
        script = script_of(text)
        type_id = type_id or (self.plain_type if script == self.authorized.script_id else "name.other_script")
        own = self.authorized
        return AccessPoint(
            text, type_id, language, script_id=script, rules_id=own.rules_id, agency=own.agency
        )

    def _language(self, field: Field) -> str | None:
        """Czech records give it in $9, German ones as `$9 L:eng`."""
        codes = [value.removeprefix("L:") for value in field.all("9")]
        return next(iter(self.vocabulary.language_codes([code for code in codes if len(code) == 3])), None)

    def _variants(self, main: Field) -> Iterator[AccessPoint]:
        for field in [main, *block(self.record, "4")]:
            if not (other := heading_of(field, self.record, UNDETERMINED, "")):
                continue
            if field is not main:
                cue = fold(field.text("i4"))
                kinds = (kind for kind, words in NAME_CUES.items() if cue and re.search(words, cue))
                kind = next(kinds, CODED_NAMES.get(field.get("w")[:1]))
                yield self._variant(
                    other.text, f"name.{kind}" if kind else "", self._language(field) or UNDETERMINED
                )
            yield from (self._variant(name.text) for name in other.variants)
            if is_local(field):  # $b is the term in a second language, which the record does not name
                yield from (self._variant(text) for text in map(clean, field.all("ab")[1:]) if fold(text))
        if self.heading.entity_class == "person":
            surname, comma, _forenames = self.heading.text.partition(", ")
            for value in main.all("q") + self.record.values("378", "q"):
                if fold(fuller := clean(value).strip("()")):
                    is_whole = not comma or fold(surname) in fold(fuller)
                    yield self._variant(fuller if is_whole else f"{surname}, {fuller}", "name.fuller_name")

    def equivalent_headings(self) -> Iterator[Heading]:
        for field in block(self.record, "7"):
            scheme = clean(field.get("2")).lower() or THESAURI.get(field.second, "")
            language = self._language(field) or SCHEME_LANGUAGES.get(scheme, UNDETERMINED)
            other = None if is_local(field) else heading_of(field, self.record, language, scheme)
            # $4 can say that the other heading is only broader, narrower or related.
            is_inexact = {"BM", "NM", "RM"} & set(field.all("4"))
            if other and other.kind == self.heading.kind and not is_inexact:
                yield other._replace(language=language, scheme=scheme)

    def _equivalents(self) -> Iterator[AccessPoint]:
        for other in self.equivalent_headings():
            yield AccessPoint(
                other.text,
                self.authorized.type_id,
                other.language,
                is_preferred=other.language != UNDETERMINED,
                status=Name.Status.AUTHORIZED.value,
                script_id=script_of(other.text),
                source=other.scheme[:500],
            )
