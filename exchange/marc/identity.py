"""Tells a new record from a stored one and from a new version of a stored one."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from rapidfuzz import fuzz

from catalog.models import Item
from core.db.batches import among, grouped
from core.text import fold
from exchange.marc.mapping import versions
from exchange.marc.mapping.copies import copies_of
from exchange.marc.record import Record
from exchange.models import SourceRecord

SAME_TITLE = 80  # per cent
RELATED_TITLE = 60
TELLING_TAGS = ("008", "020", "022", "100", "110", "111", "130", "260", "264", "852", "952", "996")
AUTHORITY_PREFIX = "z|"


def is_authority(record: Record) -> bool:
    return record.leader[6] == "z"


@dataclass(eq=False)
class Incoming:
    position: int
    data: bytes
    record: Record
    # The version that it replaces, if any.
    replaces: SourceRecord | None = None
    shares_its_number: bool = False

    @property
    def is_stored(self) -> bool:
        """The very record is in the catalogue, and is only mapped again."""
        return self.replaces is not None and self.replaces.digest == self.record.digest

    @cached_property
    def identity(self) -> str:
        record = self.record
        if not record.control_number:
            key = _kohas_number(record)
            return f"k|{key}" if key else record.digest
        # Authority files number their records on their own.
        kind = AUTHORITY_PREFIX if is_authority(record) else "b|"
        return f"{kind}{record.source.lower()}|{record.control_number}"[:320]


def _kohas_number(record: Record) -> str:
    """Koha keeps its own two numbers of a record in 999 $c and $d. Other systems keep copies there."""
    field = record.field("999")
    is_kohas = (
        field and {code for code, _value in field.subfields} <= set("abcd") and not is_authority(record)
    )
    return field.get("c")[:20] if field and is_kohas and field.get("c").isdecimal() else ""


def _unnumbered_versions(incoming: list[Incoming]) -> dict[Incoming, list[SourceRecord]]:
    """For records with no 001, the stored ones that have their content or one of their barcodes."""
    barcodes = {
        one: [copy.barcode for copy in copies_of(one.record) if copy.barcode]
        for one in incoming
        if not one.record.control_number
    }
    if not barcodes:
        return {}
    wanted = (code for some in barcodes.values() for code in some)
    editions = grouped(Item.objects.all(), "barcode", wanted, "manifestation_id")
    unnumbered = SourceRecord.objects.filter(control_number="").order_by("pk")
    by_edition, by_content = defaultdict(list), defaultdict(list)
    for row in among(unnumbered, "entity_id", (pk for some in editions.values() for pk in some)):
        by_edition[row.entity_id].append(row)
    # Before Koha's number was read, such a record too was stored under its digest.
    for row in among(unnumbered, "identity", (one.record.digest for one in barcodes)):
        by_content[row.identity].append(row)
    return {
        one: by_content[one.record.digest]
        + [row for code in some for pk in editions[code] for row in by_edition[pk]]
        for one, some in barcodes.items()
    }


class Run:
    """One command's memory of the stored records that it has met, over all its files."""

    def __init__(self) -> None:
        self.batches: set[int] = set()
        self._unchanged: set[int] = set()
        # Of the last records to be sifted, those that are stored as they are, but under an older mapping.
        self.outdated: list[Incoming] = []

    def has_met(self, stored: SourceRecord) -> bool:
        return stored.batch_id in self.batches or stored.pk in self._unchanged

    def sift(self, incoming: list[Incoming]) -> list[Incoming]:
        """Those that bring something new, each knowing what it replaces. No identity may occur twice."""
        stored = defaultdict(list)
        for row in among(SourceRecord.objects.order_by("pk"), "identity", (one.identity for one in incoming)):
            stored[row.identity].append(row)
        changed, self.outdated = [], []
        unnumbered, taken = _unnumbered_versions(incoming), set[int]()
        for one in incoming:
            rows, digest = stored[one.identity], one.record.digest
            others = unnumbered.get(one, [])
            if same := next(
                (row for row in rows + others if digest == row.digest or digest in row.earlier_digests), None
            ):
                self._unchanged.add(same.pk)
                if same.digest == digest and same.mapping_version < versions.CURRENT:
                    one.replaces = same
                    self.outdated.append(one)
                continue
            one.replaces = self._earlier_version(one.record, rows)
            if one.replaces:
                taken.add(one.replaces.pk)
            changed.append(one)
        # Last, since a barcode may be on two records by mistake, and says less than a number or the content.
        for one in (one for one in changed if not one.replaces):
            free = [row for row in unnumbered.get(one, []) if row.pk not in taken and not self.has_met(row)]
            if number := _kohas_number(one.record):  # under another number, it is a copy that was moved
                free = [row for row in free if _kohas_number(Record(row.data)) in {"", number}]
            one.replaces = next(
                (row for row in free if _likeness(one.record, Record(row.data)) >= RELATED_TITLE), None
            )
            if one.replaces:
                taken.add(one.replaces.pk)
            one.shares_its_number = bool(stored[one.identity]) and one.replaces is None
        return changed

    def _earlier_version(self, record: Record, rows: list[SourceRecord]) -> SourceRecord | None:
        if not rows:
            return None
        likeness, best = max(
            ((_likeness(record, Record(row.data)), row) for row in rows), key=lambda pair: pair[0]
        )
        # An authority's number stays when its heading changes beyond recognition.
        if likeness >= SAME_TITLE or (record.source and is_authority(record)):
            return best
        if len(rows) > 1 or self.has_met(best):
            return None
        # With a source, the number is that source's word. Without one, two libraries' numbers may collide.
        is_related = likeness >= RELATED_TITLE or _telling_fields(record) & _telling_fields(Record(best.data))
        return best if record.source or is_related else None


def _title(record: Record) -> str:
    field = record.field("245") or record.field(*(str(tag) for tag in range(100, 186)))
    return fold(field.text("anp")) if field else ""


def _likeness(one: Record, other: Record) -> float:
    return fuzz.ratio(_title(one), _title(other))


def _telling_fields(record: Record) -> set[str]:
    return {raw for raw in record.raw_fields if raw.startswith(TELLING_TAGS)}


def in_rounds(incoming: list[Incoming]) -> list[list[Incoming]]:
    """Split a batch so that a repeated record meets its earlier version in the database."""
    rounds: dict[int, list[Incoming]] = defaultdict(list)
    seen: dict[str, int] = defaultdict(int)
    for one in incoming:
        rounds[seen[one.identity]].append(one)
        seen[one.identity] += 1
    return list(rounds.values())
