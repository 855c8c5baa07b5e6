"""Editions as the catalogue holds them now, read with a fixed number of queries."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, NamedTuple

from catalog.models import Expression, Manifestation
from concepts.models import SchemeMembership
from entities.attributes import definitions
from entities.batches import among, grouped, rows_where
from entities.models import Entity, Identifier, Kind, Name
from entities.models.vocabulary import UNDETERMINED
from entities.records import FACT_MODELS, IdentifierFact, LanguageFact, NameFact
from entities.revision import until_edited
from exchange.marc.export.edits import Edits
from exchange.marc.mapping.vocabulary import Vocabulary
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
    # What it was called and numbered before edits, and the numbers that it got from a merged duplicate.
    former_names: set[str]
    former_numbers: set[str]
    inherited_numbers: set[str]


class Tie(NamedTuple):
    type: str
    other: Named
    is_by_hand: bool


class Catalogue:
    """All that some editions need."""

    def __init__(self, ids: Collection[int]) -> None:
        self.vocabulary, self.definitions, self.types = _vocabulary(), definitions(), ontology().types
        self.editions = list(among(Manifestation.objects.select_related("expression__work"), "pk", ids))
        levels = {pk for one in self.editions for pk in (one.pk, one.expression_id, one.expression.work_id)}
        relations = Relation.objects.order_by("position", "pk")
        roles = relations.filter(subject__kind=Kind.AGENT)
        subjects = relations.filter(object__kind__in=[Kind.AGENT, Kind.CONCEPT])
        self.roles = grouped(roles, "object_id", levels, "pk", "type_id", "subject_id")
        self.subjects = grouped(subjects, "subject_id", levels, "pk", "type_id", "object_id")
        headings = {row[2] for rows in (*self.roles.values(), *self.subjects.values()) for row in rows}
        self.edits = Edits(levels, headings)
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
        self.named = {row[0]: self._named(row, schemes[row[0]]) for row in rows}

    def facts_of(self, fact: Any, *entities: int) -> list[Any]:
        return list(dict.fromkeys(fact(*row) for entity in entities for row in self.facts[fact][entity]))

    def _named(self, row: Any, schemes: list[str]) -> Named:
        pk = row[0]
        earlier = [edit.old for edit in self.edits.of(None, pk) if edit.old]
        return Named(
            *row[:7],
            names=self.facts_of(NameFact, pk),
            identifiers=[one for one in self.facts_of(IdentifierFact, pk) if one.is_valid],
            schemes=schemes,
            is_changed=self.edits.has(None, pk) or pk in self.edits.survivors,
            former_names={text for old in earlier if (text := old.get("label") or old.get("text"))},
            former_numbers={old["value"] for old in earlier if "value" in old},
            inherited_numbers={old["value"] for old in earlier if "value" in old and old["entity_id"] != pk},
        )  # type: ignore[misc]


class Stored:
    """One edition with the levels above it."""

    def __init__(self, catalogue: Catalogue, edition: Manifestation, *, is_new: bool) -> None:
        self.catalogue, self.edits = catalogue, catalogue.edits
        self.edition, self.expression, self.work = edition, edition.expression, edition.expression.work
        self.levels = (self.work.pk, self.expression.pk, edition.pk)
        self.is_new = is_new
        # Then the source says nothing reliable about the levels above.
        self.is_moved = (
            is_new
            or self.edits.original(Manifestation, edition.pk, "expression_id", self.expression.pk)
            != self.expression.pk
            or self.edits.original(Expression, self.expression.pk, "work_id", self.work.pk) != self.work.pk
        )
        self._relation_edits = list(self.edits.of(Relation, *self.levels))
        self.may_have_lost_ties = self.is_moved or any(edit.old for edit in self._relation_edits)

    def facts(self, fact: Any) -> list[Any]:
        return self.catalogue.facts_of(fact, *reversed(self.levels))

    def title(self, level: Entity) -> NameFact:
        names = self.catalogue.facts_of(NameFact, level.pk)
        labels = (name for name in names if name.is_preferred and name.text == level.label)
        return next(labels, NameFact(level.label, "name.title"))

    def languages(self, level: Entity) -> tuple[str, ...]:
        return tuple(code for code in self.catalogue.facts[LanguageFact][level.pk] if code != UNDETERMINED)

    def is_edited(self, level: Entity, column: str) -> bool:
        current = getattr(level, column)
        return self.is_moved or bool(self.edits.original(Entity, level.pk, column, current) != current)

    def credits(self) -> list[Tie]:
        return [tie for tie in self._ties(self.catalogue.roles) if self.catalogue.types[tie.type].role_level]

    def subjects(self) -> list[Tie]:
        ties = self._ties(self.catalogue.subjects)
        return [tie for tie in ties if tie.type in SUBJECT_TYPES and tie.other.label != UNCLASSIFIED]

    def _ties(self, rows: dict[int, list[Any]]) -> list[Tie]:
        by_hand = {edit.row for edit in self._relation_edits if _is_restated(edit.old, edit.new)}
        return [
            Tie(type_id, self.catalogue.named[other], self.is_moved or str(pk) in by_hand)
            for level in self.levels
            for pk, type_id, other in rows[level]
            if other in self.catalogue.named
        ]


def _is_restated(old: dict[str, Any] | None, new: dict[str, Any] | None) -> bool:
    """A new place in the order does not make a relation that another record brought this one's."""
    return not (old and new) or any(old[end] != new[end] for end in ("subject_id", "type_id", "object_id"))
