"""Broader and narrower concepts, read a page at a time."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from concepts.models import Concept, Facet, Scheme, SchemeMembership
from core.db.batches import among
from entities.models import Entity, Kind
from relations.models import Relation
from relations.ontology import ontology
from relations.reasoning.graph import Direction, edges_from
from relations.subjects import SUBJECT_TYPES

NARROWER = "has_narrower"
# The number of paths can double with each level.
MOST_PATHS = 100


@dataclass
class Row:
    concept: Concept
    narrower: int
    works: int
    broader: list[Entity]


class Hierarchy:
    def __init__(self) -> None:
        book = ontology()
        self.types = [code for code in book.family(NARROWER) if book.acyclic_root(code)]
        self.subject_types = [code for root in SUBJECT_TYPES for code in book.family(root)]
        self.links = Relation.objects.filter(
            type__in=self.types, subject__kind=Kind.CONCEPT, object__kind=Kind.CONCEPT
        )

    def within(self, scheme: Scheme | None, facet: Facet | None) -> QuerySet[Concept]:
        rows = Concept.objects.filter(kind=Kind.CONCEPT)
        if scheme:
            rows = rows.filter(Exists(SchemeMembership.objects.filter(scheme=scheme, concept=OuterRef("pk"))))
        return rows.filter(facet__in=facet.get_descendants(include_self=True)) if facet else rows

    def tops(self, scheme: Scheme | None, facet: Facet | None) -> QuerySet[Concept]:
        """Those with nothing above them in the same scheme and facet, and those that the scheme names."""
        rows = self.within(scheme, facet)
        above = Relation.objects.filter(type__in=self.types, object=OuterRef("pk"))
        is_top = Q(~Exists(above.filter(Exists(rows.filter(pk=OuterRef("subject"))))))
        if scheme:
            is_top |= Q(pk__in=SchemeMembership.objects.filter(scheme=scheme, is_top=True).values("concept"))
        return rows.filter(is_top).order_by("sort_key", "pk")

    def below(self, concept: Concept) -> QuerySet[Concept]:
        children = Relation.objects.filter(type__in=self.types, subject=concept.pk).values("object")
        return Concept.objects.filter(pk__in=children).order_by("sort_key", "pk")

    def with_all_below(self, concept: Concept) -> set[int]:
        return {
            concept.pk,
            *(edge.object for edge in edges_from([concept.pk], self.types, Direction.FORWARD)),
        }

    def beside(self, concept: Concept) -> QuerySet[Concept]:
        """Those that share a parent with it."""
        parents = Relation.objects.filter(type__in=self.types, object=concept.pk).values("subject")
        children = Relation.objects.filter(type__in=self.types, subject__in=parents).values("object")
        return Concept.objects.filter(pk__in=children).exclude(pk=concept.pk).order_by("sort_key", "pk")

    def rows(self, concepts: Sequence[Concept]) -> list[Row]:
        ids = [concept.pk for concept in concepts]
        narrower = _counts(self.links.filter(subject__in=ids), "subject", "object")
        uses = Relation.objects.filter(type__in=self.subject_types, object__in=ids, subject__kind=Kind.WORK)
        works = _counts(uses, "object", "subject")
        broader: dict[int, dict[int, Entity]] = defaultdict(dict)
        for link in self.links.filter(object__in=ids).select_related("subject").order_by("subject__sort_key"):
            broader[link.object_id][link.subject_id] = link.subject
        return [
            Row(one, narrower.get(one.pk, 0), works.get(one.pk, 0), list(broader[one.pk].values()))
            for one in concepts
        ]

    def paths(self, concepts: Sequence[Concept]) -> dict[int, list[list[Entity]]]:
        """From each top down to the concept's parent. One more than MOST_PATHS means that some were cut."""
        edges = edges_from([concept.pk for concept in concepts], self.types, Direction.BACKWARD)
        above = among(Entity.objects.filter(kind=Kind.CONCEPT), "pk", (edge.subject for edge in edges))
        known = above.in_bulk()
        parents: dict[int, dict[int, Entity]] = defaultdict(dict)
        for edge in edges:
            if edge.subject in known:
                parents[edge.object][edge.subject] = known[edge.subject]

        def climb(start: int) -> Iterator[list[Entity]]:
            waiting = [[parent] for parent in reversed(parents[start].values())]
            while waiting:
                path = waiting.pop()
                higher = [one for one in reversed(parents[path[0].pk].values()) if one not in path]
                waiting += ([one, *path] for one in higher)
                if not higher:
                    yield path

        return {concept.pk: list(islice(climb(concept.pk), MOST_PATHS + 1)) for concept in concepts}


def _counts(relations: QuerySet[Any], by: str, counted: str) -> dict[int, int]:
    return dict(relations.order_by().values_list(by).annotate(count=Count(counted, distinct=True)))
