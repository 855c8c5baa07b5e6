"""Which editions may have been edited since they were imported. What the edits are, their bases tell."""

from typing import Any

from django.db.models import OuterRef, Q, QuerySet, Subquery, Value
from django.db.models.lookups import IsNull

from core.db.prepared import prepared
from entities.log.marks import HEADINGS
from entities.models import EditMark, Entity
from relations.models import Relation


def _any(rows: QuerySet[Any]) -> Q:
    """Not `Exists`, which PostgreSQL may answer by reading the whole table once for all rows."""
    return Q(IsNull(Subquery(rows.order_by().values(found=Value(1))[:1]), False))


def _is_marked(column: str) -> Q:
    return _any(EditMark.objects.filter(pk=OuterRef(column)))


def _with_edited_heading(own_end: str, other_end: str) -> Q:
    ends = {own_end: OuterRef("pk"), f"{other_end}__kind__in": HEADINGS}
    return _any(Relation.objects.filter(_is_marked(f"{other_end}_id"), **ends))


@prepared
def edited_levels(ids: list[int]) -> QuerySet[Any, Any]:
    """Those of the works, expressions and editions that may differ from what was imported."""
    return Entity.objects.filter(
        _is_marked("pk")
        | _with_edited_heading("object", "subject")
        | _with_edited_heading("subject", "object"),
        pk__among=ids,
    ).values_list("pk")
