"""Reads the bases of stored source records."""

from collections.abc import Iterable

from django.db.models import QuerySet

from exchange.marc.bases.backfill import reconstructed
from exchange.marc.bases.values import Base
from exchange.marc.mapping.versions import FIRST
from exchange.models import SourceRecord

COLUMNS = ("pk", "mapped", "mapping_version")


def bases_in(rows: Iterable[tuple[int, str, int]]) -> dict[int, Base]:
    """From rows of COLUMNS, by record and in their order. One that has no base yet is given the first."""
    stored = list(rows)
    missing = reconstructed([pk for pk, _text, version in stored if not version])
    return {pk: Base(text, version) if version else Base(missing[pk], FIRST) for pk, text, version in stored}


def bases_of(records: QuerySet[SourceRecord]) -> dict[int, Base]:
    return bases_in(records.values_list(*COLUMNS))


def bases_by(column: str, records: QuerySet[SourceRecord]) -> list[tuple[int, Base]]:
    """Each with the value of that column, such as its entity."""
    rows = list(records.values_list(column, *COLUMNS))
    bases = bases_in(row[1:] for row in rows)
    return [(row[0], bases[row[1]]) for row in rows]
