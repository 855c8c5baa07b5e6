"""The levels that a new base takes note of."""

from collections.abc import Collection

from catalog.models import Manifestation
from core.db.batches import grouped, rows_where
from entities.models import EntityLanguage
from exchange.marc.bases.values import Levels


def levels_of(editions: Collection[int]) -> dict[int, Levels]:
    """As they are now, by edition."""
    rows = list(
        rows_where(
            Manifestation.objects.all(),
            "pk",
            editions,
            "pk",
            "expression__work_id",
            "expression_id",
            "expression__work__label",
            "expression__work__attributes",
            "expression__type_id",
            "expression__attributes",
        )
    )
    languages = grouped(EntityLanguage.objects.all(), "entity_id", (row[1] for row in rows), "language_id")
    return {
        pk: Levels(work, expression, label, languages[work], *rest)
        for pk, work, expression, label, *rest in rows
    }
