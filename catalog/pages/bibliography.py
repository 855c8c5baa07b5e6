"""The works of an agent, and the works about anything."""

from django.db.models import QuerySet
from django.db.models.functions import Coalesce

from catalog.models import Work
from entities.models import Entity, Kind
from relations.models import Level, Relation, RelationType
from relations.subjects import SUBJECT_TYPES


def works_about(entity: Entity) -> QuerySet[Work, int]:
    relations = Relation.objects.filter(object=entity.pk, type__in=SUBJECT_TYPES)
    works = Work.objects.filter(pk__in=relations.values("subject_id"))
    return works.order_by("sort_key", "pk").values_list("pk", flat=True)


def credited_works(agent: Entity) -> list[tuple[RelationType, int]]:
    """Each role with each work once, creators' roles first. A role lower down leads to its work."""
    relations = (
        Relation.objects.filter(subject=agent.pk)
        .filter(object__kind__in=[Kind.WORK, Kind.EXPRESSION, Kind.MANIFESTATION])
        .exclude(type__role_level="")
        .annotate(
            work=Coalesce(
                "object__as_work__pk",
                "object__as_expression__work_id",
                "object__as_manifestation__expression__work_id",
            )
        )
    )
    pairs = list(dict.fromkeys(relations.order_by("object__sort_key", "pk").values_list("type_id", "work")))
    roles = RelationType.objects.in_bulk({role for role, _work in pairs})
    pairs.sort(key=lambda pair: (Level.values.index(roles[pair[0]].role_level), roles[pair[0]].lft, pair[0]))
    return [(roles[role], work) for role, work in pairs]
