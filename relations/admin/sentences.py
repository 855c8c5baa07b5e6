"""An entity's stored relations, read from its own end."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from django.db.models import Count, Window
from django.db.models.functions import RowNumber
from django.http import HttpRequest

from entities.admin.panels import entity_admin, entity_url, may_open
from entities.models import Entity
from relations.admin.choices import Phrase
from relations.models import Relation

SHOWN_FOR_A_PHRASE = 8


class Sentence(NamedTuple):
    relation: Relation
    other: Entity
    url: str


@dataclass
class Group:
    phrase: Phrase
    total: int = 0
    sentences: list[Sentence] = field(default_factory=list)


def sentence(request: HttpRequest, relation: Relation, near: int) -> Sentence:
    other = relation.object if relation.subject_id == near else relation.subject
    return Sentence(
        relation, other, entity_url(other) if may_open(request, other) else other.get_absolute_url()
    )


def _first_of_each_type(relations: Any, far: str) -> list[Any]:
    place = Window(RowNumber(), partition_by="type", order_by=["position", f"{far}__sort_key", "pk"])
    rows = relations.annotate(place=place, total=Window(Count("pk"), partition_by="type"))
    return list(rows.filter(place__lte=SHOWN_FOR_A_PHRASE).select_related("type", far).order_by("place"))


def groups(request: HttpRequest, entity: Entity) -> list[Group]:
    found: dict[str, Group] = {}
    for near, far in (("subject", "object"), ("object", "subject")):
        for row in _first_of_each_type(Relation.objects.filter(**{near: entity.pk}), far):
            phrase = Phrase(row.type, near == "subject" or row.type.is_symmetric)
            group = found.setdefault(phrase.key, Group(phrase))
            group.total += row.total if row.place == 1 else 0
            group.sentences.append(sentence(request, row, entity.pk))
    return sorted(found.values(), key=lambda group: (group.phrase.type.tree_id, group.phrase.type.lft))


def panel(request: HttpRequest, entity: Entity) -> dict[str, Any]:
    return {
        "entity": entity,
        "groups": groups(request, entity),
        "mirrored": entity_admin(entity).mirrored_relations(entity),
    }
