"""The one place that lists an entity's related entities for readers."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

from django import template
from django.db.models import Q

from entities.models import Entity, Kind
from entities.pages import captions
from relations.graph import Edge
from relations.inference import Statement, as_seen, closure
from relations.models import Relation
from relations.ontology import Ontology, ontology
from relations.phrases import plain_phrase
from relations.subjects import SUBJECT_TYPES

register = template.Library()

# The page of all connections has the rest.
MOST_IN_A_GROUP = 100
MOST_INDIRECT = 12
CREDITED_KINDS = [Kind.WORK, Kind.EXPRESSION, Kind.MANIFESTATION]


class Neighbour(NamedTuple):
    entity: Entity
    caption: str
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
    book = ontology()
    # Naming the wanted types lets the index skip the works of a subject, which can be countless.
    skipped = {*without, *([] if entity.kind in CREDITED_KINDS else SUBJECT_TYPES)}
    wanted = [code for code in book.types if code not in skipped]
    own = {entity.pk: "", **(parts or {})}
    ends = [
        (relation, relation.object, relation.subject_id)
        if relation.subject_id in own
        else (relation, relation.subject, relation.object_id)
        for relation in _relations(list(own), wanted)
    ]
    stated = sorted(ends, key=lambda end: bytes(end[1].sort_key))
    indirect = _indirect(book, entity, [relation for relation, _other, start in ends if start == entity.pk])
    names = captions([*(end[1] for end in ends), *(other for _statement, other in indirect)])
    groups: dict[str, dict[int, Neighbour]] = defaultdict(dict)
    for relation, other, start in stated:
        neighbour = Neighbour(other, names[other.pk], relation.note, own[start])
        groups[plain_phrase(relation.type, start == relation.subject_id)].setdefault(other.pk, neighbour)
    for statement, other in indirect:
        neighbour = Neighbour(other, names[other.pk], "", "", is_indirect=True)
        groups[plain_phrase(book.types[statement.type], statement.is_forward)].setdefault(other.pk, neighbour)
    return {
        "entity": entity,
        "heading": heading,
        "groups": [(phrase, list(groups[phrase].values())[:MOST_IN_A_GROUP]) for phrase in sorted(groups)],
    }


def _indirect(book: Ontology, entity: Entity, relations: list[Relation]) -> list[tuple[Statement, Entity]]:
    """Each further entity once, under the most specific transitive type that leads to it."""
    direct = [
        as_seen(book, Edge(one.subject_id, one.type_id, one.object_id, one.pk), entity.pk)
        for one in relations
    ]
    found: dict[int, Statement] = {}
    for statement in closure(book, entity.pk, direct):
        found.setdefault(statement.other, statement)
    nearest = list(found)[:MOST_INDIRECT]
    others = Entity.objects.exclude(kind=Kind.ITEM).select_related("type").in_bulk(nearest)
    return [(found[pk], others[pk]) for pk in nearest if pk in others]


def _relations(own: list[int], types: list[str]) -> Iterable[Relation]:
    """Those that lead outside, less the credits and subjects that pages show in their own way."""
    credit = ~Q(type__role_level="") & Q(object__kind__in=CREDITED_KINDS)
    subject = Q(type__in=SUBJECT_TYPES, subject__kind=Kind.WORK)
    about_a_document = Q(object__in=own, object__kind__in=CREDITED_KINDS)
    return (
        Relation.objects.filter(Q(subject__in=own, type__among=types) | Q(object__in=own, type__among=types))
        .exclude(subject__in=own, object__in=own)
        .exclude(credit | (subject & ~about_a_document))
        .exclude(Q(subject__kind=Kind.ITEM) | Q(object__kind=Kind.ITEM))
        .select_related("type", "subject__type", "object__type")
        .order_by("position", "id")
    )
