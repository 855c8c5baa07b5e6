"""What is still open in the review queue."""

from django.db.models import Exists, OuterRef, Q, QuerySet

from catalog.decisions import DOUBTS, Suggestion
from catalog.models import Manifestation
from entities.models import Entity, KeptApart


def open_suggestions() -> QuerySet[Suggestion]:
    """A decision closes an entry wherever it was made, and its revert opens the entry again."""
    one, other = OuterRef("one"), OuterRef("other")
    is_pair = Q(
        Exists(Entity.objects.filter(pk=one)),
        Exists(Entity.objects.filter(pk=other)),
        ~Exists(KeptApart.between(one, other)),
    )
    is_still_grouped = Exists(
        Manifestation.objects.filter(
            pk=one, is_placed_by_hand=False, expression__work__expressions__manifestations=other
        )
    )
    is_doubt = Q(reason__in=DOUBTS)
    return Suggestion.objects.filter((~is_doubt & is_pair) | (is_doubt & Q(is_still_grouped))).order_by("pk")


def open_count() -> int:
    return open_suggestions().count()
