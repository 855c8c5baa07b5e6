"""What makes a relation unacceptable. Every way in asks `objections`."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from django.utils.translation import gettext as _

from core.db.batches import among, rows_where
from core.errors import Refused
from entities.models import Entity
from relations.models import Category, Relation, RelationType
from relations.ontology import Ontology, ontology
from relations.reasoning.ends import End, ends_of
from relations.reasoning.graph import Direction, Edge, Graph, edges_from

EMBODIED_IN = "embodied_in"
MOST_PAIRS_NAMED = 6


def objections(edges: Sequence[Edge]) -> list[Refused | None]:
    """One answer for each edge, as if those before it that passed were stored. A handful of queries in all.

    An edge with an id stands in for the stored relation of that id.
    """
    book = ontology()
    ends = ends_of(end for edge in edges for end in (edge.subject, edge.object))
    neighbours = _Neighbours(book, edges, ends)
    answers = []
    for edge in edges:
        if edge.type not in book.types:
            answer: Refused | None = Refused(
                "unknown_type", _("There is no relation type “%(type)s”.") % {"type": edge.type}
            )
        elif edge.subject not in ends or edge.object not in ends:
            answer = Refused("unknown_entity", _("One end of the relation does not exist."))
        else:
            case = (book, book.types[edge.type], ends[edge.subject], ends[edge.object])
            answer = next(filter(None, (rule(*case) for rule in RULES)), None) or neighbours.admit(edge)
        answers.append(answer)
    return answers


def _usable(book: Ontology, kind: RelationType, subject: End, target: End) -> Refused | None:
    if kind.is_grouping:
        message = _("“%(type)s” only groups other types. Choose one of its subtypes.")
        return Refused("grouping_type", message % {"type": kind.label})
    if kind.stored_in or kind.is_attribute or (kind.code == EMBODIED_IN and target.expression == subject.id):
        message = _("“%(type)s” is a field of the record itself. Edit it there.")
        return Refused("held_by_schema", message % {"type": kind.label})
    if subject.id == target.id:
        return Refused("self_relation", _("Nothing can be related to itself."))
    return None


def _classes(book: Ontology, kind: RelationType, subject: End, target: End) -> Refused | None:
    if book.allows(subject.entity_class, kind.code, target.entity_class):
        return None
    pairs = [" → ".join(book.classes[one].label for one in pair if one) for pair in book.pairs(kind.code)]
    message = _(
        "“%(type)s” cannot lead from “%(subject)s” (%(from)s) to “%(object)s” (%(to)s). It allows: %(pairs)s."
    )
    return Refused(
        "wrong_classes",
        message
        % {
            **_names(kind, subject, target),
            "from": book.classes[subject.entity_class].label,
            "to": book.classes[target.entity_class].label,
            "pairs": "; ".join(pairs[:MOST_PAIRS_NAMED]) + ("; …" if pairs[MOST_PAIRS_NAMED:] else ""),
        },
    )


def _facets(book: Ontology, kind: RelationType, subject: End, target: End) -> Refused | None:
    """A concept with no facet yet passes."""
    if kind.needs_same_facet and subject.facet and target.facet and subject.facet != target.facet:
        message = _(
            "“%(type)s” stays within one facet, but “%(subject)s” and “%(object)s” are in different ones."
        )
        return Refused("different_facets", message % _names(kind, subject, target))
    for end, category in ((subject, kind.subject_category), (target, kind.object_category)):
        if category and end.category and end.category != category:
            message = _("For “%(type)s”, “%(concept)s” must be in a facet of the category “%(category)s”.")
            names = {"type": kind.forward, "concept": end.label, "category": Category(category).label}
            return Refused("wrong_category", message % names)
    return None


def _works(book: Ontology, kind: RelationType, subject: End, target: End) -> Refused | None:
    if not (subject.work and target.work):
        return None
    if kind.needs_same_work and subject.work != target.work:
        message = _(
            "“%(type)s” stays within one work, but “%(subject)s” and “%(object)s” belong to different ones."
        )
        return Refused("different_works", message % _names(kind, subject, target))
    if kind.needs_different_works and subject.work == target.work:
        message = _(
            "“%(type)s” leads to another work, but “%(subject)s” and “%(object)s” belong to the same one."
        )
        return Refused("same_work", message % _names(kind, subject, target))
    return None


def _names(kind: RelationType, subject: End, target: End) -> dict[str, str]:
    return {"type": kind.forward, "subject": subject.label, "object": target.label}


RULES: list[Callable[[Ontology, RelationType, End, End], Refused | None]] = [
    _usable,
    _classes,
    _facets,
    _works,
]


class _Neighbours:
    """The rules that depend on other relations: no duplicate and no cycle."""

    def __init__(self, book: Ontology, edges: Sequence[Edge], ends: dict[int, End]) -> None:
        self.book = book
        self.ends = ends
        edges = [edge for edge in edges if edge.type in book.types]
        replaced = {edge.id for edge in edges}
        symmetric = [edge for edge in edges if book.types[edge.type].is_symmetric]
        of_these_types = Relation.objects.filter(type__in={edge.type for edge in edges})
        to_these_objects = among(
            of_these_types, "object_id", {*(e.object for e in edges), *(e.subject for e in symmetric)}
        )
        subjects = {*(edge.subject for edge in edges), *(edge.object for edge in symmetric)}
        stored = rows_where(
            to_these_objects, "subject_id", subjects, "subject_id", "type_id", "object_id", "id"
        )
        self.stated = {self._identity(Edge(*row)) for row in stored if row[3] not in replaced}
        starts = defaultdict(set)
        for edge in edges:
            if root := book.acyclic_root(edge.type):
                starts[root].add(edge.subject)
        # Upwards, because a node has far fewer ancestors than descendants.
        self.above = {}
        for root, nodes in starts.items():
            found = edges_from(nodes, book.acyclic_family(root), Direction.BACKWARD)
            self.above[root] = Graph((edge for edge in found if edge.id not in replaced), Direction.BACKWARD)

    def _identity(self, edge: Edge) -> tuple[str | int, ...]:
        ends = (edge.subject, edge.object)
        return (edge.type, *(sorted(ends) if self.book.types[edge.type].is_symmetric else ends))

    def admit(self, edge: Edge) -> Refused | None:
        if self._identity(edge) in self.stated:
            names = _names(self.book.types[edge.type], self.ends[edge.subject], self.ends[edge.object])
            return Refused(
                "duplicate", _("It is already stated: “%(subject)s” %(type)s “%(object)s”.") % names
            )
        if root := self.book.acyclic_root(edge.type):
            if back := self.above[root].paths_from(edge.subject).get(edge.object):
                return self._cycle([edge, *reversed(back)])
            self.above[root].add(edge)
        self.stated.add(self._identity(edge))
        return None

    def _cycle(self, path: list[Edge]) -> Refused:
        nodes = [path[0].subject, *(edge.object for edge in path)]
        labels = dict(rows_where(Entity.objects.all(), "pk", nodes, "pk", "label"))
        names = {"path": " → ".join(labels[node] for node in nodes)}
        return Refused("cycle", _("This would close a cycle: %(path)s.") % names)
