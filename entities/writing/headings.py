"""Finds the agent or concept that a heading means, or creates it."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import Any

from core.db.batches import among, grouped, rows_where
from core.text import match_key
from entities.models import Entity, FormerHeading, Identifier, Kind, Name
from entities.models.details import NO_TITLE
from entities.models.vocabulary import UNDETERMINED
from entities.values.dates import parse_years
from entities.writing.bulk import BulkWriter
from entities.writing.changes import name_type
from entities.writing.records import Heading, IdentifierFact, NameFact

# One entity can have several of these, so two different ones prove nothing.
OPEN_SCHEMES = {"identifier.uri", "identifier.other", "identifier.viaf", "identifier.isni"}
_YEARS_OF_ACTIVITY = re.compile(r"\b(fl|active|činn|čin\.|působ|stol|cent|asi|ca\b|approx)", re.IGNORECASE)
_WORD = re.compile(r"[\w+#]+")


@dataclass(eq=False)
class Candidate:
    id: int
    kind: str
    entity_class: str
    dates: str
    identifiers: set[IdentifierFact] = field(default_factory=set)
    names: list[NameFact] = field(default_factory=list)


def same_life(one: str, other: str) -> bool | None:
    """Whether two dates can be one person's; None where they have no end in common to compare."""
    if not one or not other:
        return None
    if one == other:
        return True
    first, second = parse_years(one), parse_years(other)
    if _YEARS_OF_ACTIVITY.search(one) or _YEARS_OF_ACTIVITY.search(other):
        starts = [years.first or (years.last or 0) - 100 for years in (first, second)]
        ends = [years.last or (years.first or 0) + 100 for years in (first, second)]
        return None if max(starts) <= min(ends) else False
    ends_known = [(mine, theirs) for mine, theirs in zip(first, second, strict=True) if mine and theirs]
    if ends_known:
        return all(mine == theirs for mine, theirs in ends_known)
    born, died = first.first or second.first, first.last or second.last
    return False if born and died and not 0 < died - born < 110 else None


def is_vague(entity_class: str, text: str) -> bool:
    """`Novák, J.`, `Jan` or `ČSAV` could be many, so as a variant it identifies nobody without dates."""
    if entity_class == "corporate_body":
        return text.isupper() and len(text.split()) == 1
    if entity_class != "person":
        return False
    words = match_key(text).split()
    forenames = match_key(text.partition(",")[2]).split() if "," in text else words[:-1]
    # A name in Chinese or Korean script is whole in one word.
    return all(len(word) == 1 for word in forenames) and all(letter < "\u2e80" for letter in text)


def ids_differ(some: Iterable[IdentifierFact], others: Iterable[IdentifierFact]) -> bool:
    """Whether one agency has numbered the two differently."""
    mine, theirs = ({one for one in ids if one.scheme_id not in OPEN_SCHEMES} for ids in (some, others))
    issuers = [{(one.scheme_id, one.qualifier) for one in ids} for ids in (mine, theirs, mine & theirs)]
    return bool(issuers[0] & issuers[1] - issuers[2])


def _lookup_form(identifier: IdentifierFact) -> IdentifierFact:
    """A bare number in a library's own record is the number of its own authority record."""
    is_local = identifier.scheme_id == "identifier.other" and identifier.qualifier
    return identifier._replace(scheme_id="identifier.authority") if is_local else identifier


def spelling(kind: str, text: str) -> str:
    """Accents tell Czech terms apart (byt, být), but one person's name is written with and without them."""
    return match_key(text) if kind == Kind.AGENT else " ".join(_WORD.findall(text.casefold()))


class HeadingMatcher:
    """Reads every stored candidate for the given headings at once, then works in memory."""

    def __init__(self, writer: BulkWriter, models: dict[str, Any], headings: Iterable[Heading]) -> None:
        self.writer = writer
        self.models = models
        self._by_key: dict[str, list[Candidate]] = defaultdict(list)
        self._by_identifier: dict[IdentifierFact, list[Candidate]] = defaultdict(list)
        self._former: dict[str, list[tuple[FormerHeading, Candidate]]] = defaultdict(list)
        self.classes: dict[int, str] = {}  # of the entities resolved so far
        self._resolved: dict[Heading, int] = {}
        self._load(set(headings))

    def _load(self, headings: set[Heading]) -> None:
        keys = {match_key(heading.text) for heading in headings}
        keys |= {match_key(name.text) for heading in headings for name in heading.variants}
        values = {identifier.value for heading in headings for identifier in heading.identifiers}
        ids = {
            row[0] for row in rows_where(Name.objects.filter(NO_TITLE).order_by(), "key", keys, "entity_id")
        }
        ids |= {row[0] for row in rows_where(Identifier.objects.order_by(), "value", values, "entity_id")}
        former = list(among(FormerHeading.objects.order_by("pk"), "key", keys))
        ids |= {row.entity_id for row in former}
        entities = rows_where(Entity.objects.all(), "id", ids, "id", "kind", "entity_class_id", "date_text")
        candidates = [Candidate(*row) for row in sorted(entities) if row[1] in self.models]
        ids = {candidate.id for candidate in candidates}
        names = grouped(Name.objects.all(), "entity_id", ids, *NameFact._fields)
        identifiers = grouped(
            Identifier.objects.filter(is_valid=True), "entity_id", ids, *IdentifierFact._fields
        )
        by_id = {candidate.id: candidate for candidate in candidates}
        for row in former:
            self._former[row.key].append((row, by_id[row.entity_id]))
        for candidate in candidates:
            for name in names[candidate.id]:
                self._remember_name(candidate, NameFact(*name))
            for identifier in identifiers[candidate.id]:
                self._remember_identifier(candidate, IdentifierFact(*identifier))

    def _remember_name(self, candidate: Candidate, name: NameFact) -> None:
        candidate.names.append(name)
        if candidate not in (namesakes := self._by_key[match_key(name.text)]):
            namesakes.append(candidate)

    def _remember_identifier(self, candidate: Candidate, identifier: IdentifierFact) -> None:
        candidate.identifiers.add(identifier)
        self._by_identifier[_lookup_form(identifier)].append(candidate)

    def remember(
        self, candidate: Candidate, names: Iterable[NameFact], ids: Iterable[IdentifierFact]
    ) -> None:
        """Take note of what the caller itself writes."""
        for name in names:
            self._remember_name(candidate, name)
        for identifier in ids:
            self._remember_identifier(candidate, identifier)

    def candidate_ids(self) -> set[int]:
        found = (*self._by_key.values(), *self._by_identifier.values())
        return {one.id for candidates in found for one in candidates}

    def forget_names(self, ids: Collection[int]) -> None:
        """These are then found only by an identifier."""
        for namesakes in self._by_key.values() if ids else ():
            namesakes[:] = [one for one in namesakes if one.id not in ids]

    def named(self, text: str) -> list[Candidate]:
        return self._by_key.get(match_key(text), [])

    def identified(self, heading: Heading) -> list[Candidate]:
        found = (one for id_ in heading.identifiers for one in self._by_identifier.get(_lookup_form(id_), ()))
        return [one for one in found if one.kind == heading.kind] or self._merged_into(heading)

    def _merged_into(self, heading: Heading) -> list[Candidate]:
        """A cataloguer's merge identifies a heading as well as a number does."""
        if not self._former or heading.notation:
            return []
        former = self._former.get(match_key(heading.text), ())
        return [survivor for row, survivor in former if _was(row, heading)][:1]

    def resolve(self, heading: Heading, *, by_variants: bool = True) -> int:
        """The entity's id. What the heading knows and the entity does not is added to it."""
        if heading not in self._resolved:
            candidate = self.find(heading, by_variants=by_variants) or self._create(heading)
            self._enrich(candidate, heading)
            self._resolved[heading] = candidate.id
            self.classes[candidate.id] = candidate.entity_class
        return self._resolved[heading]

    def find_id(self, heading: Heading) -> int | None:
        """Like `resolve`, but it writes nothing."""
        if heading in self._resolved:
            return self._resolved[heading]
        return candidate.id if (candidate := self.find(heading)) else None

    def find(self, heading: Heading, *, by_variants: bool = True) -> Candidate | None:
        if (heading.identifiers or self._former) and (identified := self.identified(heading)):
            return identified[0]
        if heading.notation:
            return None
        namesakes = [one for one in self.named(heading.text) if _may_be(one, heading)]
        preferred = [one for one in namesakes if _is_called(one, heading, preferred=True)]
        best = preferred or (namesakes if by_variants else [])
        if dated_alike := [one for one in best if same_life(one.dates, heading.dates)]:
            return dated_alike[0]
        if len(best) == 1:
            return best[0]
        # Among several namesakes, a bare name is a bare name's own entity, not a guess at one of the others.
        bare = [one for one in best if not one.dates and not one.identifiers]
        if bare or heading.kind == Kind.AGENT:
            return bare[0] if bare and not (heading.dates or heading.identifiers) else None
        return preferred[0] if preferred else None

    def _create(self, heading: Heading) -> Candidate:
        status = Name.Status.AUTHORIZED.value if heading.identifiers and not heading.notation else ""
        name = NameFact(
            heading.text, name_type(heading.kind, heading.entity_class), heading.language, True, 0, status
        )
        values = {"notation": heading.notation} if heading.notation else {}
        entity_id = self.writer.add_named(
            self.models[heading.kind],
            name,
            entity_class_id=heading.entity_class,
            type_id=heading.type,
            date_text=heading.dates,
            **values,
        )
        candidate = Candidate(entity_id, heading.kind, heading.entity_class, heading.dates)
        self._remember_name(candidate, name)
        return candidate

    def _enrich(self, candidate: Candidate, heading: Heading) -> None:
        if says_more(heading.dates, candidate.dates):
            candidate.dates = heading.dates
            self.writer.update(Entity, candidate.id, date_text=heading.dates)
        for identifier in heading.identifiers:
            if identifier not in candidate.identifiers:
                self._remember_identifier(candidate, identifier)
                self.writer.add_fact(candidate.id, identifier)
        # Found by its identifier, a term may come in another language.
        is_translation = heading.language != UNDETERMINED and not any(
            name.is_preferred and name.language_id == heading.language for name in candidate.names
        )
        type_id = "name.variant_name" if heading.kind == Kind.AGENT else "name.term"
        for name in (NameFact(heading.text, type_id, heading.language, is_translation), *heading.variants):
            text = spelling(heading.kind, name.text)
            if all(spelling(heading.kind, known.text) != text for known in candidate.names):
                self._remember_name(candidate, name)
                self.writer.add_fact(candidate.id, name)


def says_more(new: str, known: str) -> bool:
    if not new or not known:
        return bool(new)
    return parse_years(new).count(None) < parse_years(known).count(None) and bool(same_life(new, known))


def _was(former: FormerHeading, heading: Heading) -> bool:
    return (
        former.class_code == heading.entity_class
        and spelling(heading.kind, former.text) == spelling(heading.kind, heading.text)
        and (former.dates == heading.dates or bool(same_life(former.dates, heading.dates)))
        and not ids_differ((IdentifierFact(*one) for one in former.identifiers), heading.identifiers)
    )


def _is_called(candidate: Candidate, heading: Heading, *, preferred: bool = False) -> bool:
    return any(name.is_preferred or not preferred for name in names_like(candidate, heading))


def names_like(candidate: Candidate, heading: Heading) -> list[NameFact]:
    """Those of its names by which the heading can mean it."""
    wanted = spelling(heading.kind, heading.text)
    return [
        name
        for name in candidate.names
        if (
            name.status != Name.Status.VARIANT
            or not is_vague(heading.entity_class, name.text)
            or same_life(candidate.dates, heading.dates)
        )
        and (UNDETERMINED in (name.language_id, heading.language) or name.language_id == heading.language)
        and spelling(heading.kind, name.text) == wanted
    ]


def _may_be(candidate: Candidate, heading: Heading) -> bool:
    if candidate.entity_class != heading.entity_class or not _is_called(candidate, heading):
        return False
    if same_life(candidate.dates, heading.dates) is False:
        return False
    return not ids_differ(candidate.identifiers, heading.identifiers)
