"""Tells the relation map of the four levels, which foreign keys join and not relations."""

from django.db.models import OuterRef, Q, Subquery
from django.db.models.functions import Coalesce
from django.utils.translation import gettext as _

from catalog.models import Expression, Manifestation
from catalog.pages.editions import list_url
from entities.models import Entity, Kind
from entities.models.entity import user_language
from relations import neighbourhood
from relations.models import Relation
from relations.neighbourhood import Surroundings


def of_work(work: Entity) -> Surroundings:
    versions = Expression.objects.filter(work=work.pk).values("pk")
    editions = Manifestation.objects.filter(expression__in=versions).values("pk")
    anthologies = Relation.objects.filter(subject__in=versions, type="embodied_in").values("object")
    return Surroundings(
        {_("came out as"): editions, _("came out within"): anthologies}, versions, list_url(work.pk)
    )


def of_edition(edition: Entity) -> Surroundings:
    own = Manifestation.objects.filter(pk=edition.pk)
    work = own.values("expression__work")
    above = Entity.objects.filter(Q(pk__in=work) | Q(pk__in=own.values("expression"))).values("pk")
    others = Manifestation.objects.filter(expression__work__in=work).exclude(pk=edition.pk).values("pk")
    return Surroundings(
        {_("is an edition of"): work, _("further editions"): others},
        above,
        f"/id/{edition.specific.expression_id}",
    )


def translated_title() -> Coalesce:
    """As `work_titles` chooses it, but inside the map's own query."""
    versions = Expression.objects.filter(work=OuterRef("pk"), language_rows__language=user_language())
    titles = versions.order_by("pk").values("label")
    return Coalesce(Subquery(titles.filter(label=OuterRef("label"))[:1]), Subquery(titles[:1]))


neighbourhood.surroundings |= {Kind.WORK: of_work, Kind.MANIFESTATION: of_edition}
neighbourhood.fallback_names.append(translated_title)
