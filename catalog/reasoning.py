"""Tells the rules and the inference what the four levels' foreign keys hold."""

from collections.abc import Iterator
from typing import Any

from django.db.models.functions import Coalesce

from catalog.levels import LINKS
from catalog.models import Expression, Item, Manifestation, Work
from core.db.batches import rows_where
from entities.models import Entity
from relations.models import Relation
from relations.reasoning.graph import Edge
from relations.reasoning.guard import recheck, touching
from relations.reasoning.rules import EMBODIED_IN

COLUMNS = {
    "work": Coalesce("as_work__pk", "as_expression__work_id"),
    "expression": "as_manifestation__expression_id",
}
KINDS_UPWARDS: list[str] = [Item.KIND, Manifestation.KIND, Expression.KIND, Work.KIND]


def level_edges(entity: Entity) -> Iterator[Edge]:
    for (model, key, code), upper_kind in zip(LINKS, KINDS_UPWARDS[1:], strict=True):
        if entity.kind in {model.KIND, upper_kind}:
            rows = model.objects.filter(**{"pk" if entity.kind == model.KIND else key: entity.pk}).order_by(
                "pk"
            )
            yield from (Edge(upper, code, lower) for upper, lower in rows.values_list(key, "pk"))


def ways_to_works(entity: Entity) -> list[tuple[Edge, ...]]:
    """Each from a work down to the entity. An anthology has several."""
    if entity.kind not in KINDS_UPWARDS[:-1]:
        return []
    ways: dict[int, tuple[Edge, ...]] = {entity.pk: ()}
    for model, key, code in LINKS[KINDS_UPWARDS.index(entity.kind) :]:
        steps = [
            Edge(upper, code, lower)
            for upper, lower in rows_where(model.objects.all(), "pk", ways, key, "pk")
        ]
        if code == EMBODIED_IN:
            stated = Relation.objects.filter(type=code)
            steps += (
                Edge(*row)
                for row in rows_where(stated, "object_id", ways, "subject_id", "type_id", "object_id", "id")
            )
        ways = {step.subject: (step, *ways[step.object]) for step in steps}
    return list(ways.values())


def recheck_expressions(survivor: Work, **kwargs: Any) -> None:
    recheck(touching(as_expression__work=survivor.pk))


def recheck_moved(expression: Expression) -> None:
    recheck(touching(pk=expression.pk))
