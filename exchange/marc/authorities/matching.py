"""Finds the stored entities that an authority record describes.

It mirrors `HeadingMatcher.find`: an entity belongs to the record if its heading would have found the record.
"""

import re
from collections import defaultdict
from collections.abc import Iterator

from concepts.models import ConceptSource
from core.db.batches import rows_where
from entities.models import Kind
from entities.writing.headings import Candidate, HeadingMatcher, ids_differ, is_vague, names_like, same_life
from entities.writing.records import Heading, NameFact
from exchange.marc.authorities.census import Census
from exchange.marc.authorities.values import Authority
from exchange.marc.identity import AUTHORITY_PREFIX
from exchange.models import SourceRecord


def namespaces_of(matcher: HeadingMatcher) -> dict[int, set[str]]:
    """For each of its candidates that came from SKOS, what its URIs begin with."""
    found = defaultdict(set)
    rows = rows_where(ConceptSource.objects.all(), "concept_id", matcher.candidate_ids(), "concept_id", "uri")
    for concept, uri in rows:
        found[concept].add(re.sub(r"[^/#:]*/?(?:#concept)?$", "", uri, count=1))
    return found


def apart_from_thesauri(matcher: HeadingMatcher) -> HeadingMatcher:
    """Only an id joins a record to a concept from SKOS, as in the other order.

    A record seldom says which language its names are in, and Dutch `Wetten` (laws) is not German `Wetten`.
    """
    matcher.forget_names(namespaces_of(matcher))
    return matcher


class AuthorityMatcher:
    def __init__(self, matcher: HeadingMatcher, census: Census, authorities: list[Authority]) -> None:
        self.matcher = matcher
        self.census = census
        ids = {one.id for authority in authorities for one in self._near(authority)}
        # The files that have a record for each entity.
        self.sources: dict[int, set[str]] = defaultdict(set)
        numbered = SourceRecord.objects.filter(identity__startswith=AUTHORITY_PREFIX)
        for entity, source in rows_where(numbered, "entity_id", ids, "entity_id", "source"):
            self.sources[entity].add(source.lower())
        # A vocabulary counts as such a file, so that two of its URIs never become one concept.
        for entity, namespaces in namespaces_of(matcher).items():
            self.sources[entity] |= namespaces
        self.absorbed: set[int] = set()

    def _near(self, authority: Authority) -> Iterator[Candidate]:
        yield from self.matcher.identified(authority.heading)
        for name in authority.names:
            yield from self.matcher.named(name.text)

    def claim(self, authority: Authority, own: int) -> list[Candidate]:
        """All that are the record's entity, the best first. `own` is the one that it described before."""
        heading = authority.heading
        identified = self.matcher.identified(heading)
        found: list[Candidate] = []
        sources = {authority.source} if authority.source is not None else set()
        sources |= self.sources[own] if own else set()
        for one in dict.fromkeys([*identified, *self._by_name(authority, identified, own)]):
            if one.id == own:
                found.insert(0, one)
            elif one.id not in self.absorbed and not sources & self.sources[one.id]:
                is_stranger = one not in identified and any(_differ(one, other) for other in found)
                if not is_stranger:
                    found.append(one)
                    sources |= self.sources[one.id]
        return found

    def settle(self, authority: Authority, survivor: Candidate, duplicates: list[Candidate]) -> None:
        """Later records of the batch see the entity as it will be."""
        heading = authority.heading
        self.matcher.remember(survivor, heading.variants, heading.identifiers)
        survivor.dates = heading.dates or survivor.dates
        if authority.source is not None:
            self.sources[survivor.id].add(authority.source)
        for one in duplicates:
            self.absorbed.add(one.id)
            self.matcher.remember(survivor, one.names, one.identifiers)
            self.sources[survivor.id] |= self.sources[one.id]

    def _by_name(self, authority: Authority, identified: list[Candidate], own: int) -> Iterator[Candidate]:
        heading = authority.heading
        # A name that the record also refers to is another identity.
        referred = {reference.target.text for reference in authority.references}
        for name in heading.variants:
            if name.text in referred and not name.is_preferred:
                continue
            language = heading.language if heading.kind == Kind.AGENT else name.language_id
            form = heading._replace(text=name.text, language=language)
            namesakes = [
                one
                for one in self.matcher.named(name.text)
                if one.entity_class == heading.entity_class
                and one not in identified
                and one.id != own
                and one.id not in self.absorbed
                and names_like(one, form)
            ]
            for one in namesakes:
                if self._fits(one, form, name) and not self._is_contested(
                    one, form, name, authority, namesakes
                ):
                    yield one

    def _fits(self, one: Candidate, form: Heading, name: NameFact) -> bool:
        life = same_life(one.dates, form.dates)
        if life is False or ids_differ(one.identifiers, form.identifiers):
            return False
        is_its_heading = any(known.is_preferred for known in names_like(one, form))
        if life:
            return is_its_heading or name.is_preferred
        if self.sources[one.id]:  # two files' persons need more in common than a name
            return form.entity_class != "person" and is_its_heading and name.is_preferred
        if name.is_preferred:
            return is_its_heading or form.kind == Kind.AGENT
        return is_its_heading and not is_vague(form.entity_class, name.text)

    def _is_contested(
        self, one: Candidate, form: Heading, name: NameFact, authority: Authority, namesakes: list[Candidate]
    ) -> bool:
        """Whether somebody else has as good a claim to the entity."""
        life = bool(same_life(one.dates, form.dates))
        if (life and self.sources[one.id]) or (name.is_preferred and (life or form.kind == Kind.CONCEPT)):
            return False
        rivals = [(b.is_preferred, b.dates) for b in self.census.bearers(form) if b.key != authority.key]
        for other in namesakes:
            if other is not one and not _differ(one, other) and not self._fits(other, form, name):
                rivals.append((any(known.is_preferred for known in names_like(other, form)), other.dates))
        # A record with a bare name cannot choose among namesakes either.
        if not life and any(_differ(one, other) and self._fits(other, form, name) for other in namesakes):
            return True
        return any(
            (is_preferred, bool(agree)) >= (name.is_preferred, life)
            for is_preferred, dates in rivals
            if (agree := same_life(one.dates, dates)) is not False
        )


def _differ(one: Candidate, other: Candidate) -> bool:
    return same_life(one.dates, other.dates) is False or ids_differ(one.identifiers, other.identifiers)
