"""Persons, families and corporate bodies, with their roles."""

import re
from collections.abc import Iterator

from catalog.records import Credit
from core.text import fold
from entities.models import Kind
from entities.writing.records import Heading, NameFact
from exchange.marc.mapping.identifiers import authority_ids
from exchange.marc.mapping.punctuation import clean
from exchange.marc.mapping.versions import SECOND
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.record import Field, Record

MAIN_ENTRIES = ("100", "110", "111")
ADDED_ENTRIES = ("700", "710", "711", "720")
CREATOR_ROLES = {"work_type.music": "composer_of", "work_type.cartographic": "cartographer_of"}
# Words of a statement of responsibility, without accents, for entries that name no role.
ROLE_CUES = {
    "translator_of": r"prel|prekl|transl|trans\b|tr\b|ubers|ubertr|tradu|trad\b|overs|overz|omset"
    r"|vertaal|perev|przel|przek|tlum|fordit|preved|prev\b|kaant|suoment",
    "illustrator_of": r"ilustr|illus|il\b|ill\b|kresb|obraz|drawings",
    "foreword_author_of": r"predml|uvod|introd|forewor|prefac|vorwort|prolog",
    "afterword_author_of": r"doslov|dosl\b|afterword|nachwort",
    "narrator_of": r"cte\b|read by|narrat|lest av|gelesen",
    "adapter_of": r"adapt|prevypr|retold|dramati",
    "editor_of": r"edit|ed\b|eds\b|uspor|sest|redig|red\b|hrsg|herausg|k vydani",
}
_CUES = [(role, re.compile(rf"\b(?:{cues})")) for role, cues in ROLE_CUES.items()]


def name_part(field: Field) -> Field:
    """The field without the title or the subdivisions that follow the name."""
    part = Field(field.tag, field.first + field.second)
    for code, value in field.subfields:
        if code in "tvxyz" or (code == "k" and field.tag[1:] == "00"):
            break
        part.subfields.append((code, value))
    return part


def name_text(field: Field) -> str:
    if field.tag[1:] in {"00", "20"}:
        name = " ".join(filter(None, [field.get("a"), field.get("b")]))
        return ", ".join(filter(None, map(clean, [name, *field.all("c")]))).replace(", (", " (")
    if field.tag[1:] == "11":
        return clean(field.text("aendcq"))
    units = ". ".join(filter(None, map(clean, field.all("ab")))).replace("..", ".")
    return clean(f"{units} {field.text('ndc')}")


def agent_heading(field: Field, record: Record) -> Heading | None:
    field = name_part(field)
    text = name_text(field)
    if not fold(text):
        return None
    variants = tuple(NameFact(other, "name.other_script") for other in _in_other_scripts(field, record))
    identifiers = authority_ids(field, record.source)
    if field.tag[1:] in {"00", "20"}:
        dates = clean(field.get("d")).strip("()")[:200]
        entity_class = "family" if field.first == "3" else "person"
        return Heading(Kind.AGENT, entity_class, text, dates, identifiers, variants=variants)
    agent_type = "agent_type.conference" if field.tag[1:] == "11" else None
    return Heading(Kind.AGENT, "corporate_body", text, "", identifiers, variants=variants, type=agent_type)


def _in_other_scripts(field: Field, record: Record) -> Iterator[str]:
    if link := field.get("6"):
        for other in record.fields("880"):
            if other.get("6")[:6] == field.tag + link[3:6]:
                other.tag = field.tag
                if text := name_text(name_part(other)):
                    yield text


def credits_of(record: Record, work_type: str, vocabulary: Vocabulary) -> tuple[Heading | None, list[Credit]]:
    """The main entry, and everybody with a role."""
    creator, credits_ = None, []
    statements = [
        fold(part) for part in re.split(r";|\. (?=\w{5,} by )", " ; ".join(record.values("245", "c")))
    ]
    for field in record.fields(*MAIN_ENTRIES) + record.fields(*ADDED_ENTRIES):
        is_main = field.tag in MAIN_ENTRIES
        # An added entry with a title names another work, not a contributor to this one.
        if (not is_main and field.get("t")) or not (heading := agent_heading(field, record)):
            continue
        relators = field.all("4j" if field.tag[1:] == "11" else "4e")
        roles = [role for relator in relators if (role := vocabulary.role(relator))]
        if is_main:
            creator = creator or heading
            roles = roles or [CREATOR_ROLES.get(work_type, "author_of")]
        elif not roles:
            roles = [_role_by_statement(heading, statements, may_be_author=not relators)]
            if vocabulary.version >= SECOND and roles == ["author_of"] and creator:
                roles = [_role_in_a_translation(heading, creator, statements[0], record)]
        credits_ += [Credit(heading, role) for role in roles]
    return creator, list(dict.fromkeys(credits_))


def _role_by_statement(heading: Heading, statements: list[str], may_be_author: bool) -> str:
    surname = fold(heading.text.partition(",")[0])
    for number, statement in enumerate(statements if heading.entity_class == "person" else []):
        before, found, _after = f" {statement}".partition(f" {surname}")
        if found:
            cues = [(role, cue.search(before)) for role, cue in _CUES]
            if roles := [(match.start(), role) for role, match in cues if match]:
                # A translator who also wrote the afterword is, above all, the translator.
                return (
                    "translator_of" if any(role == "translator_of" for _at, role in roles) else max(roles)[1]
                )
            if number == 0 and may_be_author:
                return "author_of"
    return "contributor_to"


def _role_in_a_translation(heading: Heading, creator: Heading, statement: str, record: Record) -> str:
    """Of somebody in the first statement. Named there without the author, they made this version."""
    is_translation = any(field.first == "1" or field.get("h") for field in record.fields("041"))
    # By the beginning, since a statement may spell the name as its own language does.
    beginnings = {word[:3] for word in fold(creator.text).split() if len(word) > 2}
    if not is_translation or any(word[:3] in beginnings for word in statement.split()):
        return "author_of"
    # A word before the name is taken to say “translated”, in a language for which there is no cue.
    first = statement.split()[0]
    is_introduced = len(first) > 2 and first not in fold(heading.text).split()
    is_alone = len(record.fields(*ADDED_ENTRIES)) == 1
    return "translator_of" if is_introduced and is_alone else "contributor_to"
