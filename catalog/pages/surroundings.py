"""Tells the relation map of the four levels, which foreign keys join and not relations."""

from django.utils.translation import gettext_lazy as _

from catalog.models import Expression, Manifestation
from catalog.pages.editions import list_url
from core.db.batches import union_all
from entities.models import Entity
from relations.maps.neighbours import Ids, Surroundings
from relations.models import Relation
from relations.reasoning.rules import EMBODIED_IN


def _versions(work: int) -> Ids:
    return Expression.objects.filter(work=work).values("pk")


def _editions(work: int) -> Ids:
    return Manifestation.objects.filter(expression__in=_versions(work)).values("pk")


def _anthologies(work: int) -> Ids:
    return Relation.objects.filter(subject__in=_versions(work), type=EMBODIED_IN).values("object")


def _work(edition: int) -> Ids:
    return Manifestation.objects.filter(pk=edition).values("expression__work")


def _other_editions(edition: int) -> Ids:
    return Manifestation.objects.filter(expression__work__in=_work(edition)).exclude(pk=edition).values("pk")


def _levels_above(edition: int) -> Ids:
    version = Manifestation.objects.filter(pk=edition).values("expression")
    return Entity.objects.filter(pk__in=union_all(_work(edition), version)).values("pk")


OF_WORKS = Surroundings(
    [(_("came out as"), _editions), (_("came out within"), _anthologies)],
    _versions,
    lambda work: list_url(work.pk),
)
OF_EDITIONS = Surroundings(
    [(_("is an edition of"), _work), (_("further editions"), _other_editions)],
    _levels_above,
    lambda edition: f"/id/{edition.specific.expression_id}",
)
