from collections.abc import Iterable

from catalog.models import Manifestation
from exchange.marc.record import Record
from exchange.models import SourceRecord


def records_of(edition_ids: Iterable[int], *, is_public: bool) -> dict[int, Record]:
    """In the order of the ids. One that is not an edition's is left out."""
    ids = list(edition_ids)
    sources = dict(SourceRecord.objects.filter(entity__in=ids).values_list("entity_id", "data"))
    titles = dict(Manifestation.objects.filter(pk__in=ids).values_list("pk", "label"))
    return {
        pk: Record(sources.get(pk) or f"00000nam a2200000 i 4500\x1e001{pk}\x1e24500\x1fa{titles[pk]}")
        for pk in ids
        if pk in titles
    }
