"""What is still open in the review queue, and its decisions."""

from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet

from catalog.decisions import DOUBTS, Suggestion
from catalog.models import Manifestation
from catalog.services import merging, moving
from catalog.services.stranding import minding_holds
from entities.models import Entity, KeptApart
from entities.writing.merging import keep_apart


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


def records_of(entry: Suggestion) -> list[Any]:
    return [merging.current(Entity(pk=pk)) for pk in (entry.one, entry.other)]


def decide(entry: Suggestion, *, is_accepted: bool, despite_holds: bool) -> merging.Outcome:
    """Accepting merges a pair, and splits off editions that are in doubt."""
    one, other = records_of(entry)
    if not entry.is_doubt and is_accepted:
        return merging.merge_records(one, other, with_coinciding=False)
    if entry.is_doubt:
        work = one.expression.work
        ids = list(moving.editions_of(work).filter(pk__in=entry.editions).values_list("pk", flat=True))
        if is_accepted:
            return minding_holds(work, lambda: moving.split_editions(work, ids), despite_holds=despite_holds)
    with merging.deciding("") as outcome:
        if entry.is_doubt:
            merging.pin(pk__in=ids)
        else:
            keep_apart(one.pk, other.pk)
    return outcome
