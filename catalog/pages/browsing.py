"""Ways into the catalogue other than a search: by arrival, genre, creator and subject."""

from django.db.models import Count, QuerySet
from django.db.models.functions import Coalesce

from catalog.models import Manifestation, Work
from concepts.genres import UNCLASSIFIED
from entities.models import Entity, Kind
from relations.models import Level, Relation, RelationType
from relations.subjects import GENRE, SUBJECT_TYPES

# The home page counts among the newest works only, so that it costs the same in any catalogue.
RECENT_WORKS = 2000


def new_arrivals(limit: int) -> list[int]:
    """A new edition of an old work is an arrival too."""
    newest = Manifestation.objects.order_by("-pk").values_list("expression__work_id", flat=True)
    return list(dict.fromkeys(newest[: limit * 20]))[:limit]


def common_genres(limit: int) -> list[Entity]:
    rows = Relation.objects.filter(subject__in=_recent_works(), type=GENRE)
    return _commonest(rows.exclude(object__label=UNCLASSIFIED), "object_id", limit)


def common_creators(limit: int) -> list[Entity]:
    rows = Relation.objects.filter(object__in=_recent_works(), type__role_level=Level.WORK)
    return _commonest(rows, "subject_id", limit)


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


def _recent_works() -> QuerySet[Work, int]:
    return Work.objects.order_by("-pk").values_list("pk", flat=True)[:RECENT_WORKS]


def _commonest(relations: QuerySet[Relation], end: str, limit: int) -> list[Entity]:
    counted = relations.values_list(end).annotate(uses=Count("pk")).order_by("-uses", end)
    return list(Entity.objects.filter(pk__in=[pk for pk, _uses in counted[:limit]]).order_by("sort_key"))
