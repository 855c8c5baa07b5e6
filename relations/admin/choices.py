"""What an entity may be related by, and to. `relations.reasoning.rules` has the last word."""

from typing import Any, NamedTuple

from django.db.models import F, Q, QuerySet

from core.db.batches import among
from core.text import fold, sort_key
from entities.models import Entity
from relations.models import Relation, RelationType
from relations.ontology import Ontology
from relations.reasoning import ends
from relations.reasoning.ends import End
from relations.reasoning.graph import Direction, Edge, edges_from
from relations.reasoning.rules import EMBODIED_IN, objections

BACKWARDS = "-"


class Phrase(NamedTuple):
    """A relation type as it reads from one of its ends."""

    type: RelationType
    is_forward: bool

    @property
    def key(self) -> str:
        return self.type.code if self.is_forward else BACKWARDS + self.type.code

    @property
    def text(self) -> str:
        return self.type.forward if self.is_forward else self.type.inverse or f"← {self.type.forward}"

    def edge(self, near: int, far: int) -> Edge:
        return Edge(near, self.type.code, far) if self.is_forward else Edge(far, self.type.code, near)

    def stated(self, near: int) -> QuerySet[Relation]:
        outgoing, incoming = Q(subject=near), Q(object=near)
        which = outgoing | incoming if self.type.is_symmetric else outgoing if self.is_forward else incoming
        return Relation.objects.filter(which, type=self.type.code)


def phrase_of(book: Ontology, key: str) -> Phrase | None:
    kind = book.types.get(key.removeprefix(BACKWARDS))
    return Phrase(kind, kind.is_symmetric or not key.startswith(BACKWARDS)) if kind else None


def far_classes(book: Ontology, near: End, phrase: Phrase) -> list[str]:
    def fits(far: str) -> bool:
        subject, target = (near.entity_class, far) if phrase.is_forward else (far, near.entity_class)
        return book.allows(subject, phrase.type.code, target)

    return [code for code, row in book.classes.items() if row.kind and fits(code)]


def _categories(phrase: Phrase) -> tuple[str, str]:
    """Those asked of the near end and of the far one."""
    subject, target = phrase.type.subject_category, phrase.type.object_category
    return (subject, target) if phrase.is_forward else (target, subject)


def is_offered(book: Ontology, near: End, phrase: Phrase) -> bool:
    kind, category = phrase.type, _categories(phrase)[0]
    if kind.is_grouping or kind.stored_in or kind.is_attribute:
        return False
    if category and near.category and near.category != category:
        return False
    return bool(far_classes(book, near, phrase))


def phrases(book: Ontology, near: End, text: str = "") -> list[Phrase]:
    """Those that hold the words themselves come before those whose type's name does."""
    words = fold(text).split()

    def holds(label: str) -> bool:
        return all(word in fold(label) for word in words)

    both = (Phrase(kind, is_forward) for kind in book.types.values() for is_forward in (True, False))
    found = [
        phrase
        for phrase in both
        if (phrase.is_forward or not phrase.type.is_symmetric)
        and holds(f"{phrase.text} {phrase.type.label}")
        and is_offered(book, near, phrase)
    ]
    return sorted(found, key=lambda one: (not holds(one.text), one.text[0] == "←", sort_key(one.text)))


def targets(book: Ontology, near: End, phrase: Phrase) -> QuerySet[Entity]:
    kind, classes = phrase.type, far_classes(book, near, phrase)
    rows = Entity.objects.filter(kind__in={book.classes[code].kind for code in classes})
    rows = rows.filter(entity_class__in=classes).exclude(pk=near.id)
    stated = Relation.objects.filter(type=kind.code)
    if phrase.is_forward:
        rows = rows.exclude(pk__in=stated.filter(subject=near.id).values("object"))
    if kind.is_symmetric or not phrase.is_forward:
        rows = rows.exclude(pk__in=stated.filter(object=near.id).values("subject"))
    rows = _well_placed(rows, near, phrase)
    if root := book.acyclic_root(kind.code):
        direction = Direction.BACKWARD if phrase.is_forward else Direction.FORWARD
        edges = edges_from([near.id], book.acyclic_family(root), direction)
        if closing := {end for edge in edges for end in (edge.subject, edge.object)}:
            rows = rows.exclude(pk__in=among(Entity.objects.all(), "pk", closing).values("pk"))
    return rows


def _well_placed(rows: QuerySet[Any], near: End, phrase: Phrase) -> QuerySet[Any]:
    kind = phrase.type
    if kind.needs_same_work and near.work:
        rows = _where(rows, "work", near.work)
    if kind.needs_different_works and near.work:
        rows = _where(rows, "work", near.work, is_equal=False)
    if kind.needs_same_facet and near.facet:
        rows = _where(rows, "facet", near.facet)
    if category := _categories(phrase)[1]:
        rows = _where(rows, "category", category)
    if kind.code == EMBODIED_IN and phrase.is_forward:
        rows = _where(rows, "expression", near.id, is_equal=False)
    elif kind.code == EMBODIED_IN and near.expression:
        rows = rows.exclude(pk=near.expression)
    return rows


def _where(rows: QuerySet[Any], column: str, value: Any, *, is_equal: bool = True) -> QuerySet[Any]:
    """As in the rules, an end that has no value passes."""
    source, name = ends.columns[column], f"far_{column}"
    rows = rows.alias(**{name: F(source) if isinstance(source, str) else source})
    equal = Q(**{name: value})
    return rows.filter(Q(**{f"{name}__isnull": True}) | (equal if is_equal else ~equal))


def admitted(near: End, phrase: Phrase, candidates: list[Entity]) -> list[Entity]:
    answers = objections([phrase.edge(near.id, far.pk) for far in candidates])
    return [far for far, refusal in zip(candidates, answers, strict=True) if refusal is None]
