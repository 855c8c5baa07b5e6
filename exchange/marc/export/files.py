"""The whole catalogue as a file, a few hundred records at a time."""

from collections.abc import Callable, Iterator

from django.utils.translation import gettext as _

from catalog.models import Manifestation
from exchange.marc.export.records import records_of
from exchange.marc.record import Record
from exchange.marc.writing import NAMESPACE, TooLong, as_iso2709, marcxml_text

RECORDS_PER_CHUNK = 500
Report = Callable[[str], object]


def marc_chunks(report: Report, *, is_public: bool = False) -> Iterator[bytes]:
    """ISO 2709. `report` hears of each record that is left out."""
    for records in _batches(is_public):
        written = []
        for edition, record in records.items():
            try:
                written.append(as_iso2709(record))
            except TooLong as reason:
                message = _(
                    "The record %(number)s, “%(title)s”, was left out, because %(reason)s."
                    " ISO 2709 cannot hold that; export it as MARCXML."
                )
                title = " ".join(record.values("245", "a"))[:100].rstrip(" /:;=.")
                report(
                    message % {"number": record.control_number or edition, "title": title, "reason": reason}
                )
        yield b"".join(written)


def marcxml_chunks(report: Report, *, is_public: bool = False) -> Iterator[bytes]:
    """MARCXML holds any record, so `report` hears nothing."""
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}">\n'.encode()
    for records in _batches(is_public):
        yield "".join(f"{marcxml_text(record)}\n" for record in records.values()).encode()
    yield b"</collection>\n"


def _batches(is_public: bool) -> Iterator[dict[int, Record]]:
    editions, last = Manifestation.objects.order_by("pk").values_list("pk", flat=True), 0
    while ids := list(editions.filter(pk__gt=last)[:RECORDS_PER_CHUNK]):
        yield records_of(ids, is_public=is_public)
        last = ids[-1]
