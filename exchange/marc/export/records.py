"""The record of each edition. One that nobody has edited is its source, and is never mapped."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django.db.models import Exists, OuterRef, QuerySet, Subquery

from catalog.decisions import AbsorbedRecord
from catalog.models import Branch, Item, Manifestation
from catalog.records import Copy
from entities.prepared import prepared
from exchange.marc.export.copies import with_copies
from exchange.marc.export.edits import edited_levels
from exchange.marc.export.privacy import for_the_public
from exchange.marc.export.revising import revised
from exchange.marc.record import Record
from exchange.models import SourceRecord


@prepared
def _levels(ids: list[int]) -> QuerySet[Any, Any]:
    return Manifestation.objects.filter(pk__among=ids).values_list(
        "pk", "expression_id", "expression__work_id"
    )


@prepared
def _sources(ids: list[int]) -> QuerySet[Any, Any]:
    is_absorbed = Exists(AbsorbedRecord.objects.filter(record=OuterRef("pk")))
    return SourceRecord.objects.filter(entity__among=ids).values_list(is_absorbed, "pk", "entity_id", "data")


@prepared
def _items(ids: list[int]) -> QuerySet[Any, Any]:
    columns = ("branch__code" if name == "branch" else name for name in Copy._fields)
    main = Subquery(Branch.objects.values("code")[:1])
    return Item.objects.filter(manifestation__among=ids).values_list("pk", "manifestation_id", main, *columns)


def records_of(edition_ids: Iterable[int], *, is_public: bool) -> dict[int, Record]:
    """In the order of the ids. One that is not an edition's is left out."""
    ids = list(edition_ids)
    levels = {row[0]: row for row in _levels(ids)}
    # After a merge of editions, the survivor's own oldest record describes it.
    sources = {row[2]: row[3] for row in sorted(_sources(levels), reverse=True)}
    records = {pk: Record(data) for pk, data in sources.items()}
    edited = {row[0] for row in edited_levels({level for pk in sources for level in levels[pk]})}
    records |= revised(
        {pk: records.get(pk) for pk in levels if pk not in records or edited.intersection(levels[pk])}
    )
    copies, main_branch = _copies(levels)
    result = {}
    for pk in ids:
        if pk in records:
            record = with_copies(records[pk], copies[pk], main_branch, only_996=is_public)
            result[pk] = for_the_public(record) if is_public else record
    return result


def _copies(ids: Iterable[int]) -> tuple[dict[int, list[Copy]], str]:
    """By edition, and the code of the branch that an import takes when a record names none."""
    copies, rows = defaultdict(list), sorted(_items(ids))
    for _pk, edition, _main, *values in rows:
        copy = Copy(*values)
        # SQLite's driver gives a float.
        copies[edition].append(copy if copy.price is None else copy._replace(price=Decimal(str(copy.price))))
    return copies, rows[0][2] if rows else ""
