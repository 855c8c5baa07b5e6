"""Applies today's mapping to the stored source records, as an import of the same records would."""

from collections.abc import Callable

from django.db import transaction
from django.db.models import QuerySet

from core.db.batches import among
from core.db.locks import Lock, lock
from entities.models import ImportBatch
from exchange.imports.pacing import in_turns
from exchange.imports.report import Report, Tally
from exchange.marc.authorities.census import Census
from exchange.marc.identity import Incoming
from exchange.marc.importer import MarcImporter
from exchange.marc.linking import settle_references
from exchange.marc.mapping import versions
from exchange.marc.record import Record
from exchange.models import SourceRecord


def outdated_records() -> QuerySet[SourceRecord]:
    return SourceRecord.objects.filter(mapping_version__lt=versions.CURRENT).order_by("pk")


def remap(report: Report, batch: ImportBatch, advance: Callable[[int], None]) -> None:
    """`advance` hears how many more records are done."""
    importer = MarcImporter(report)
    census = Census(None, importer.vocabulary)
    for ids in in_turns(list(outdated_records().values_list("pk", flat=True))):
        with transaction.atomic():
            lock(Lock.CATALOGUE)
            tally, rows = Tally(report, batch), among(outdated_records(), "pk", ids)
            importer.write([Incoming(0, b"", Record(row.data), replaces=row) for row in rows], census, tally)
            tally.save()
        advance(len(ids))
    settle_references(report, batch)
