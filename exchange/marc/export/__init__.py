"""The catalogue as MARC 21."""

from exchange.marc.export.files import marc_chunks, marcxml_chunks
from exchange.marc.export.records import records_of

__all__ = ["marc_chunks", "marcxml_chunks", "records_of"]
