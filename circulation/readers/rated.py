"""Lets readers sort a search by rating. The index learns only one figure for a work."""

from collections.abc import Collection
from typing import Any

from django.db.models import Avg, Count

from circulation.models import Rating
from core.db.batches import among
from search.queue import enqueue

# Of two equal averages, the one with more votes comes first.
WORTH_OF_A_VOTE = 1e-8


def work_ratings(works: Collection[int]) -> dict[int, float]:
    rows = among(Rating.objects.all(), "expression__work_id", works).values_list("expression__work_id")
    figures = rows.annotate(average=Avg("stars"), votes=Count("pk"))
    return {work: average + votes * WORTH_OF_A_VOTE for work, average, votes in figures}


def rating_changed(instance: Rating, **kwargs: Any) -> None:
    enqueue([instance.expression_id])
