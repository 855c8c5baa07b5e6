"""Ways into the catalogue other than a search: by arrival, genre, creator and subject."""

from django.db.models import Count, QuerySet

from catalog.models import Manifestation, Work
from concepts.genres import UNCLASSIFIED
from entities.models import Entity
from relations.models import Level, Relation
from relations.subjects import GENRE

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


def _recent_works() -> QuerySet[Work, int]:
    return Work.objects.order_by("-pk").values_list("pk", flat=True)[:RECENT_WORKS]


def _commonest(relations: QuerySet[Relation], end: str, limit: int) -> list[Entity]:
    counted = relations.values_list(end).annotate(uses=Count("pk")).order_by("-uses", end)
    return list(Entity.objects.filter(pk__in=[pk for pk, _uses in counted[:limit]]).order_by("sort_key"))
