"""The one place that lists an entity's related entities for readers."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any, NamedTuple

from django import template
from django.db.models import Q

from core.db.prepared import prepared
from entities.models import Entity, Kind, Term
from entities.pages import Mention, mentions
from entities.vocabularies.vocabulary import labels
from relations.models import Relation
from relations.ontology import Ontology, ontology
from relations.pages.phrases import plain_phrase
from relations.reasoning.graph import Edge
from relations.reasoning.inference import Statement, as_seen, closure
from relations.subjects import SUBJECT_TYPES

register = template.Library()

# The page of all connections has the rest.
MOST_IN_A_GROUP = 100
MOST_INDIRECT = 12
CREDITED_KINDS = [Kind.WORK, Kind.EXPRESSION, Kind.MANIFESTATION]


class Neighbour(NamedTuple):
    entity: Mention
    type: Term | None
    note: str
    # The name of the part that the relation starts from, when it is not the entity itself.
    part: str
    is_indirect: bool = False


@register.inclusion_tag("relations/related.html")
def related_entities(
    entity: Entity, heading: str, parts: dict[int, str] | None = None, without: Collection[str] = ()
) -> dict[str, Any]:
    """`parts` names further entities by id, such as a work's expressions, whose relations count too.

    `without` names the types that the page shows elsewhere.
    """
    book, terms = ontology(), labels().terms
    own = {entity.pk: "", **(parts or {})}
    stated = _stated(book, entity, own, without)
    direct = [as_seen(book, edge, entity.pk) for edge in stated if entity.pk in (edge.subject, edge.object)]
    indirect = _indirect(book, entity, direct)
    ends = [
        (edge, edge.subject, edge.object) if edge.subject in own else (edge, edge.object, edge.subject)
        for edge in stated
    ]
    named = mentions([*(other for _edge, _start, other in ends), *indirect])
    groups: dict[str, dict[int, Neighbour]] = defaultdict(dict)
    for edge, start, pk in sorted(
        (end for end in ends if end[2] in named), key=lambda end: named[end[2]].sort_key
    ):
        neighbour = Neighbour(named[pk], terms.get(named[pk].type_id), stated[edge], own[start])
        groups[plain_phrase(book.types[edge.type], start == edge.subject)].setdefault(pk, neighbour)
    for pk, statement in indirect.items():
        if pk in named and named[pk].kind != Kind.ITEM:
            neighbour = Neighbour(named[pk], terms.get(named[pk].type_id), "", "", is_indirect=True)
            groups[plain_phrase(book.types[statement.type], statement.is_forward)].setdefault(pk, neighbour)
    return {
        "entity": entity,
        "heading": heading,
        "groups": [(phrase, list(groups[phrase].values())[:MOST_IN_A_GROUP]) for phrase in sorted(groups)],
    }


def _indirect(book: Ontology, entity: Entity, direct: list[Statement]) -> dict[int, Statement]:
    """The nearest further entities, each under the most specific transitive type that leads to it."""
    found: dict[int, Statement] = {}
    for statement in closure(book, entity.pk, direct):
        found.setdefault(statement.other, statement)
    return dict(list(found.items())[:MOST_INDIRECT])


def _stated(
    book: Ontology, entity: Entity, own: Collection[int], without: Collection[str]
) -> dict[Edge, str]:
    """Those that lead outside, in order, each with its note."""
    if entity.kind in CREDITED_KINDS:
        rows = _of_any_type(own)
    else:
        # Naming the wanted types lets the index skip the works of a subject, which can be countless.
        rows = _of_types(own, list(book.types.keys() - {*without, *SUBJECT_TYPES}))
    return {
        Edge(subject, code, target, pk): note
        for _position, pk, subject, code, target, note in sorted(rows)
        if code not in without and not (subject in own and target in own)
    }


@prepared
def _of_any_type(own: list[int]) -> Any:
    return _at_either_end(own)


@prepared
def _of_types(own: list[int], types: list[str]) -> Any:
    # PostgreSQL reads a subject's works all the same, and the short list rules them out far sooner.
    return _at_either_end(own, ~Q(type__in=SUBJECT_TYPES), Q(type__among=types))


def _at_either_end(own: list[int], *conditions: Q) -> Any:
    """Less the credits and subjects that pages show in their own way."""
    credit = ~Q(type__role_level="") & Q(object__kind__in=CREDITED_KINDS)
    of_a_copy = Q(subject__kind=Kind.ITEM) | Q(object__kind=Kind.ITEM)
    subject = Q(type__in=SUBJECT_TYPES, subject__kind=Kind.WORK)
    rows = Relation.objects.filter(*conditions).exclude(credit | of_a_copy)
    outgoing = rows.filter(subject_id__among=own).exclude(subject)
    incoming = rows.filter(object_id__among=own).exclude(subject & ~Q(object__kind__in=CREDITED_KINDS))
    columns = ("position", "id", "subject_id", "type_id", "object_id", "note")
    return outgoing.values_list(*columns).union(incoming.values_list(*columns), all=True)
