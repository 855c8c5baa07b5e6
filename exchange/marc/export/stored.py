"""Editions as the catalogue holds them now, beside what their source records said.

A work also holds what its other records brought. So an edit is what differs from the edition's own base, and
what no base of the work says.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from catalog.importing.revisions import column_changes
from catalog.models import Manifestation
from catalog.records import Edition
from concepts.models import SchemeMembership
from core.db.batches import among, grouped, rows_where
from entities.models import EditMark, Entity, FormerHeading, Identifier, Kind, Name, Redirect
from entities.models.vocabulary import UNDETERMINED
from entities.vocabularies.attributes import definitions
from entities.vocabularies.revision import until_edited
from entities.writing.records import FACT_MODELS, Heading, IdentifierFact, LanguageFact, NameFact
from exchange.marc.bases.reading import bases_by
from exchange.marc.bases.values import Base
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.models import SourceRecord
from relations.models import Relation
from relations.ontology import ontology
from relations.subjects import SUBJECT_TYPES, UNCLASSIFIED

_vocabulary = until_edited(Vocabulary)


@dataclass(eq=False)
class Named:
    """An agent or a concept."""

    id: int
    kind: str
    entity_class: str
    type: str | None
    label: str
    dates: str
    notation: str | None
    names: list[NameFact]
    identifiers: list[IdentifierFact]
    schemes: list[str]
    is_changed: bool
    # What source records call it and number it, and the numbers that it got from a merged duplicate.
    former_names: set[str]
    former_numbers: set[str]
    inherited_numbers: set[str]


class Tie(NamedTuple):
    type: str
    other: Named
    is_by_hand: bool


class Catalogue:
    """All that some editions need."""

    def __init__(self, bases: Mapping[int, Base | None]) -> None:
        """Takes each edition's base, if it has a source record."""
        ids = bases.keys()
        self.vocabulary, self.definitions, self.types = _vocabulary(), definitions(), ontology().types
        self.editions = list(among(Manifestation.objects.select_related("expression__work"), "pk", ids))
        levels = {pk for one in self.editions for pk in (one.pk, one.expression_id, one.expression.work_id)}
        relations = Relation.objects.order_by("position", "pk")
        roles = relations.filter(subject__kind=Kind.AGENT)
        subjects = relations.filter(object__kind__in=[Kind.AGENT, Kind.CONCEPT])
        self.roles = grouped(roles, "object_id", levels, "pk", "type_id", "subject_id")
        self.subjects = grouped(subjects, "subject_id", levels, "pk", "type_id", "object_id")
        headings = {row[2] for rows in (*self.roles.values(), *self.subjects.values()) for row in rows}
        self.edited_at = dict(rows_where(EditMark.objects.all(), "pk", levels | headings, "pk", "edited_at"))
        self._read_bases(bases, headings)
        self.facts = {
            fact: grouped(
                model.objects.order_by("pk"),
                "entity_id",
                levels | headings if model in {Name, Identifier} else levels,
                *fact._fields,
            )
            for fact, model in FACT_MODELS.items()
        }
        schemes = grouped(SchemeMembership.objects.order_by("pk"), "concept_id", headings, "scheme__code")
        columns = ("pk", "kind", "entity_class_id", "type_id", "label", "date_text", "as_concept__notation")
        rows = rows_where(Entity.objects.all(), "pk", headings, *columns)
        merged = grouped(FormerHeading.objects.all(), "entity_id", headings, "identifiers")
        self.named = {row[0]: self._named(row, schemes[row[0]], merged[row[0]]) for row in rows}

    def _read_bases(self, own: Mapping[int, Base | None], headings: set[int]) -> None:
        self.survivors = dict(
            rows_where(Redirect.objects.all(), "target_id", headings, "old_id", "target_id")
        )
        imported = (one for one in self.editions if own[one.pk])
        works = {
            one.expression.work_id
            for one in imported
            if {one.expression_id, one.expression.work_id} & self.edited_at.keys()
        }
        editions = among(Manifestation.objects.all(), "expression__work_id", works)
        levels = {
            pk: above for pk, *above in editions.values_list("pk", "expression_id", "expression__work_id")
        }
        # For each edited work and its expressions, the bases of all their editions.
        self.bases_under: dict[int, list[Base]] = defaultdict(list)
        for edition, base in bases_by("entity_id", among(SourceRecord.objects.all(), "entity_id", levels)):
            for level in levels[edition]:
                self.bases_under[level].append(base)
        self._relations_under: dict[int, set[tuple[str, int]]] = {}
        self._headings: dict[int, list[Heading]] = defaultdict(list)
        for base in filter(None, own.values()):
            for _type, heading, entity in base.relations():
                self._headings[self.survivors.get(entity, entity)].append(heading)

    def relations_in(self, bases: list[Base]) -> set[tuple[str, int]]:
        return {
            (type_id, self.survivors.get(entity, entity))
            for base in bases
            for type_id, _heading, entity in base.relations()
        }

    def relations_under(self, level: int) -> set[tuple[str, int]]:
        if level not in self._relations_under:
            self._relations_under[level] = self.relations_in(self.bases_under[level])
        return self._relations_under[level]

    def facts_of(self, fact: Any, *entities: int) -> list[Any]:
        return list(dict.fromkeys(fact(*row) for entity in entities for row in self.facts[fact][entity]))

    def _named(self, row: Any, schemes: list[str], merged_numbers: list[list[Any]]) -> Named:
        pk = row[0]
        return Named(
            *row[:7],
            names=self.facts_of(NameFact, pk),
            identifiers=[one for one in self.facts_of(IdentifierFact, pk) if one.is_valid],
            schemes=schemes,
            is_changed=pk in self.edited_at,
            former_names={heading.text for heading in self._headings[pk]},
            former_numbers={one.value for heading in self._headings[pk] for one in heading.identifiers},
            inherited_numbers={value for numbers in merged_numbers for _scheme, value, _qualifier in numbers},
        )  # type: ignore[misc]


class Stored:
    """One edition with the levels above it."""

    def __init__(self, catalogue: Catalogue, edition: Manifestation, base: Base | None) -> None:
        self.catalogue, self.base = catalogue, base
        self.edition, self.expression, self.work = edition, edition.expression, edition.expression.work
        self.levels = (self.work.pk, self.expression.pk, edition.pk)
        self.is_new = base is None
        self._is_in_place = base is not None and base.levels[:2] == self.levels[:2]
        # Then the source says nothing reliable about the levels above.
        self.is_moved = self.is_new or (edition.is_placed_by_hand and not self._is_in_place)
        rows = (*(catalogue.roles[pk] for pk in self.levels), *(catalogue.subjects[pk] for pk in self.levels))
        held = {(type_id, other) for relations in rows for _pk, type_id, other in relations}
        self._lost = {
            (type_id, heading.text, heading.dates)
            for type_id, heading, entity in (base.relations() if base else ())
            if (type_id, catalogue.survivors.get(entity, entity)) not in held
        }

    def has_lost(self, type_id: str, heading: Heading) -> bool:
        """Whether the record gave this relation, and the catalogue no longer has it."""
        return (type_id, heading.text, heading.dates) in self._lost

    def catch_up(self, today: Edition) -> None:
        """As if the record had been mapped again: what only today's mapping reads was not deleted by hand."""
        if self.base is None or (before := self.base.edition) == today:
            return
        vars(self.edition).update(column_changes(self.edition, before, today))
        if self.edition.label == before.title.text:
            self.edition.label = today.title.text
        said_before, said_today = ([one.title, *one.facts] for one in (before, today))
        for fact_type, by_entity in self.catalogue.facts.items():
            if fact_type is not LanguageFact:
                kept = [
                    row for row in by_entity[self.edition.pk] if row in said_today or row not in said_before
                ]
                new = [one for one in said_today if type(one) is fact_type and one not in said_before]
                by_entity[self.edition.pk] = kept + new
        for level in (self.work, self.expression, self.edition):
            old, now = (self._attributes_in(one, level) for one in (before, today))
            changes = {
                code: now.get(code) for code in old | now if level.attributes.get(code) == old.get(code)
            }
            level.attributes = {
                code: one for code, one in (level.attributes | changes).items() if one is not None
            }

    def _attributes_in(self, edition: Edition, level: Entity) -> dict[str, Any]:
        values = edition.attributes.get(level.kind, {})
        return self.catalogue.definitions.valid_only(values, level.kind, level.type_id)

    def facts(self, fact: Any) -> list[Any]:
        return self.catalogue.facts_of(fact, *reversed(self.levels))

    def title(self, level: Entity) -> NameFact:
        names = self.catalogue.facts_of(NameFact, level.pk)
        labels = (name for name in names if name.is_preferred and name.text == level.label)
        return next(labels, NameFact(level.label, "name.title"))

    def languages(self, level: Entity) -> tuple[str, ...]:
        return tuple(code for code in self.catalogue.facts[LanguageFact][level.pk] if code != UNDETERMINED)

    def _is_edited(
        self, level: Entity, current: Any, as_imported: Any, read: Callable[[Edition], Any]
    ) -> bool:
        """Later records fill what was empty, and an import may have moved the edition to another level."""
        if self.is_moved:
            return True
        if self._is_in_place and (as_imported or not current):
            return bool((current or None) != (as_imported or None))
        bases = self.catalogue.bases_under[level.pk]
        return level.pk in self.catalogue.edited_at and all(read(base.edition) != current for base in bases)

    @property
    def is_work_renamed(self) -> bool:
        before = self.base and self.base.levels.work_label
        return self._is_edited(self.work, self.work.label, before, lambda one: one.work_title().text)

    @property
    def is_expression_retyped(self) -> bool:
        level, before = self.expression, self.base and self.base.levels.expression_type
        return self._is_edited(level, level.type_id, before, lambda one: one.expression_type)

    def are_languages_edited(self, level: Entity) -> bool:
        if self.base is None:
            return True
        current = set(self.languages(level))
        if level is self.work:
            before = set(self.base.levels.work_languages)
            return self._is_edited(level, current, before, lambda one: set(one.work_languages()))
        return self._is_edited(
            level, current, set(self.base.edition.languages), lambda one: set(one.languages)
        )

    def is_attribute_edited(self, level: Entity, code: str) -> bool:
        if self.base is None or level is self.edition:
            return True
        imported = self.base.levels
        before = (imported.work_attributes if level is self.work else imported.expression_attributes).get(
            code
        )
        return self._is_edited(
            level, level.attributes.get(code), before, lambda one: self._attributes_in(one, level).get(code)
        )

    def credits(self) -> list[Tie]:
        return [tie for tie in self._ties(self.catalogue.roles) if self.catalogue.types[tie.type].role_level]

    def subjects(self) -> list[Tie]:
        ties = self._ties(self.catalogue.subjects)
        return [tie for tie in ties if tie.type in SUBJECT_TYPES and tie.other.label != UNCLASSIFIED]

    def _ties(self, rows: dict[int, list[Any]]) -> list[Tie]:
        return [
            Tie(type_id, self.catalogue.named[other], self._is_by_hand(level, type_id, other))
            for level in self.levels
            for _pk, type_id, other in rows[level]
            if other in self.catalogue.named
        ]

    def _is_by_hand(self, level: int, type_id: str, other: int) -> bool:
        if self.is_moved or self.base is None or level not in self.catalogue.edited_at:
            return self.is_moved
        if level == self.edition.pk:
            return (type_id, other) not in self.catalogue.relations_in([self.base])
        return (type_id, other) not in self.catalogue.relations_under(level)
