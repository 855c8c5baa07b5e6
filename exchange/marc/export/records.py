"""The record of each edition. One that nobody has edited is its source, and is never mapped."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from django.db.models import Exists, OuterRef, QuerySet, Subquery

from catalog.decisions import AbsorbedRecord
from catalog.importing.copies import as_revised
from catalog.models import Branch, Item, Manifestation
from catalog.records import Copy
from catalog.services.branches import branches
from core.db.batches import among
from core.db.prepared import prepared
from exchange.marc.bases.reading import bases_of
from exchange.marc.bases.values import Base
from exchange.marc.export.copies import with_copies
from exchange.marc.export.edits import edited_levels
from exchange.marc.export.privacy import for_the_public
from exchange.marc.export.revising import revised
from exchange.marc.mapping import versions
from exchange.marc.mapping.bibliographic import edition_of
from exchange.marc.mapping.vocabulary import Vocabulary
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
    rows = SourceRecord.objects.filter(entity__among=ids)
    return rows.values_list(is_absorbed, "pk", "entity_id", "data", "mapping_version")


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
    sources = {row[2]: row for row in sorted(_sources(levels), reverse=True)}
    records = {pk: Record(row[3]) for pk, row in sources.items()}
    marked = {row[0] for row in edited_levels({level for pk in sources for level in levels[pk]})}
    edited = {pk for pk in sources if marked.intersection(levels[pk])}
    outdated = {pk for pk, row in sources.items() if row[4] < versions.CURRENT}
    bases = _bases({pk: sources[pk][1] for pk in edited | outdated})
    copies, main_branch = _copies(levels)
    if outdated:
        vocabulary, main_branch = Vocabulary(), next((one.code for one in branches().values()), Branch.MAIN)
        for pk in outdated:
            copies[pk] = _as_if_remapped(
                copies[pk], bases[pk], edition_of(records[pk], vocabulary).copies, main_branch
            )
    records |= revised(
        {pk: (records[pk], bases[pk]) for pk in edited} | dict.fromkeys(levels.keys() - sources.keys())
    )
    result = {}
    for pk in ids:
        if pk in records:
            record = with_copies(records[pk], copies[pk], main_branch, only_996=is_public)
            result[pk] = for_the_public(record) if is_public else record
    return result


def _bases(records: dict[int, int]) -> dict[int, Base]:
    """Takes and gives them by edition. Most pages need none, and then no query is built."""
    found = bases_of(among(SourceRecord.objects.all(), "pk", records.values())) if records else {}
    return {edition: found[record] for edition, record in records.items()}


def _as_if_remapped(stored: list[Copy], base: Base, today: list[Copy], main_branch: str) -> list[Copy]:
    """What only today's mapping reads of the copies was not deleted by hand."""
    before, now = (
        [copy._replace(branch=copy.branch or main_branch) for copy in copies]
        for copies in (base.edition.copies, today)
    )
    return stored if before == now else as_revised(stored, before, now)


def _copies(ids: Iterable[int]) -> tuple[dict[int, list[Copy]], str]:
    """By edition, and the code of the branch that an import takes when a record names none."""
    copies, rows = defaultdict(list), sorted(_items(ids))
    for _pk, edition, _main, *values in rows:
        copies[edition].append(Copy(*values))
    return copies, rows[0][2] if rows else ""
