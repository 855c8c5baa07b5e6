"""What is stated about an entity, and what follows from it. Nothing inferred is ever stored."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from entities.models import Entity
from relations.models import Level, Relation
from relations.ontology import Ontology, ontology
from relations.reasoning.graph import Direction, Edge, Graph, edges_from
from relations.subjects import SUBJECT


class Basis(models.TextChoices):
    STATED = "stated", _("stated")
    INVERSE = "inverse", _("the same relation, read from its other end")
    SYMMETRY = "symmetry", _("the relation is symmetric")
    PARENT = "parent", _("it follows from a more specific relation")
    TRANSITIVE = "transitive", _("the relation is transitive")
    INHERITED = "inherited", _("it holds for the work")


class Statement(NamedTuple):
    """Seen from one entity. When it is not forward, the other entity is the subject."""

    type: str
    is_forward: bool
    other: int
    basis: Basis
    premises: tuple[Edge, ...]

    @property
    def is_inferred(self) -> bool:
        return self.basis != Basis.STATED


# Filled in by the catalogue: the links that its foreign keys hold, and the ways from works to an entity.
schema_edges: list[Callable[[Entity], Iterable[Edge]]] = []
ways_to_works: list[Callable[[Entity], Iterable[tuple[Edge, ...]]]] = []


def statements_about(entity: Entity) -> list[Statement]:
    """Each statement once, on its simplest basis."""
    book = ontology()
    edges = stored_edges([entity.pk]) + [edge for find in schema_edges for edge in find(entity)]
    direct = [as_seen(book, edge, entity.pk) for edge in edges]
    found = [*direct, *_with_parent_types(book, direct)]
    further = [*closure(book, entity.pk, direct), *_inherited(book, entity)]
    found += [*further, *_with_parent_types(book, further)]
    distinct: dict[tuple[str, bool, int], Statement] = {}
    for statement in found:
        distinct.setdefault(statement[:3], statement)
    return list(distinct.values())


def stored_edges(ids: list[int]) -> list[Edge]:
    rows = Relation.objects.filter(Q(subject__in=ids) | Q(object__in=ids)).order_by("position", "id")
    return [Edge(*row) for row in rows.values_list("subject_id", "type_id", "object_id", "id")]


def as_seen(book: Ontology, edge: Edge, start: int) -> Statement:
    if edge.subject == start:
        return Statement(edge.type, True, edge.object, Basis.STATED, (edge,))
    is_symmetric = book.types[edge.type].is_symmetric
    return Statement(
        edge.type, is_symmetric, edge.subject, Basis.SYMMETRY if is_symmetric else Basis.INVERSE, (edge,)
    )


def _with_parent_types(book: Ontology, statements: list[Statement]) -> Iterator[Statement]:
    for statement in statements:
        # Above a symmetric type, the statement holds both ways.
        both_ways = book.types[statement.type].is_symmetric
        for code in book.type_lineage[statement.type][1:]:
            parent = book.types[code]
            both_ways = both_ways or parent.is_symmetric
            if not parent.is_grouping:
                basis = Basis.PARENT if len(statement.premises) == 1 else statement.basis
                ways = (
                    [True] if parent.is_symmetric else [True, False] if both_ways else [statement.is_forward]
                )
                yield from (Statement(code, way, statement.other, basis, statement.premises) for way in ways)


def closure(book: Ontology, start: int, direct: list[Statement]) -> Iterator[Statement]:
    """A subtype's relations count as steps of its transitive ancestor, but it is not transitive itself."""
    walks = dict.fromkeys(
        (code, statement.is_forward or book.types[code].is_symmetric)
        for statement in direct
        for code in book.type_lineage[statement.type]
        if book.types[code].is_transitive and not book.types[code].is_grouping and statement.premises[0].id
    )
    for code, is_forward in walks:
        one_way = Direction.FORWARD if is_forward else Direction.BACKWARD
        direction = Direction.BOTH if book.types[code].is_symmetric else one_way
        graph = Graph(edges_from([start], book.family(code), direction), direction)
        for other, path in graph.paths_from(start).items():
            if len(path) > 1:
                yield Statement(code, is_forward, other, Basis.TRANSITIVE, path if is_forward else path[::-1])


def _inherited(book: Ontology, entity: Entity) -> Iterator[Statement]:
    """A work's creators and subjects, seen from its expressions, editions and copies."""
    ways = {way[0].subject: way for find in ways_to_works for way in find(entity)}
    subjects = set(book.family(SUBJECT))
    for edge in stored_edges(list(ways)) if ways else ():
        if edge.subject in ways and edge.type in subjects and edge.object != entity.pk:
            yield Statement(edge.type, True, edge.object, Basis.INHERITED, (edge, *ways[edge.subject]))
        if edge.object in ways and book.types[edge.type].role_level == Level.WORK:
            yield Statement(edge.type, False, edge.subject, Basis.INHERITED, (edge, *ways[edge.object]))
