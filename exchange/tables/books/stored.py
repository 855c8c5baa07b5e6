"""Ties the editions of a list to what earlier lists brought."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator

from rapidfuzz import fuzz

from catalog.models import Item, Manifestation
from catalog.records import Copy
from core.db.batches import rows_where
from core.text import fold
from exchange.marc.identity import RELATED_TITLE
from exchange.marc.mapping.copies import copy_in
from exchange.marc.record import Field, Record
from exchange.models import SourceRecord
from exchange.tables.books.editions import SOURCE, ListedEdition
from exchange.tables.books.programs import BIBLIOGRAF
from exchange.tables.cells import code_of
from exchange.tables.columns import header_key
from exchange.tables.file import Row

_LABEL = re.compile(r"(?<=\x1f[ap])([^:\x1e\x1f]{1,80})(?=: )")
_NOTE_TAGS = ("500", "955", "996")
# Ways to tell that a stored copy is a listed one, the surest first.
_SAME_COPY: list[Callable[[Copy, Copy], object]] = [
    lambda old, new: old == new,
    lambda old, new: old.barcode and new.barcode in {old.barcode, code_of(old.barcode)},
    lambda old, new: (
        old.accession_number and new.accession_number in {old.accession_number, code_of(old.accession_number)}
    ),
    lambda old, new: not (old.barcode or old.accession_number) and old.shelf_mark == new.shelf_mark,
    lambda old, new: not (old.barcode or old.accession_number),
]


def stored_records(editions: list[ListedEdition]) -> dict[str, str]:
    identities = (f"b|{SOURCE}|{one.number}" for one in editions)
    return dict(rows_where(SourceRecord.objects.all(), "identity", identities, "control_number", "data"))


def without_own(editions: list[ListedEdition]) -> list[ListedEdition]:
    """Leaves out the rows that this very catalogue exported."""
    ids = {
        one.number: int(own)
        for one in editions
        if one.program is BIBLIOGRAF and re.fullmatch(r"[0-9]{1,15}", own := one.rows[0].row.get("record_id"))
    }
    labels = dict(rows_where(Manifestation.objects.all(), "pk", ids.values(), "pk", "label"))
    return [one for one in editions if labels.get(ids.get(one.number)) != one.rows[0].row.get("title")]


def follow_corrections(editions: list[ListedEdition]) -> None:
    """A corrected title or year changes an edition's number. Its copies tell which record it was."""
    listed = {one.number for one in editions}
    copies = Item.objects.filter(manifestation__source_records__source=SOURCE).values_list(
        "manifestation__source_records__control_number",
        "manifestation__label",
        "barcode",
        "accession_number",
        "shelf_mark",
    )
    wanted = {one.number: {mark for raw in one.copies for mark in _marks(_copy(raw))} for one in editions}
    all_wanted = set().union(*wanted.values())
    known, owners = set(), defaultdict(set)
    for number, title, barcode, accession_number, shelf_mark in copies.iterator(5000):
        if number in listed:
            known.add(number)
            continue
        for mark in _marks(Copy(barcode, shelf_mark, accession_number)) & all_wanted:
            owners[mark].add((number, title))
    for edition in sorted(editions, key=lambda one: one.number):
        title = fold(edition.rows[0].row.get("title"))
        earlier = {
            number
            for mark in wanted[edition.number]
            for number, old in owners.get(mark, ())
            # Two lists may both count from one, and a shelf mark may stand for a whole shelf.
            if fuzz.ratio(title, fold(old)) >= (100 if mark[0] == "shelf" else RELATED_TITLE + 20)
            or (mark[0] == "barcode" and fuzz.ratio(title, fold(old)) >= RELATED_TITLE)
        } - listed
        if edition.number not in known and len(earlier) == 1:
            edition.number = earlier.pop()
            listed.add(edition.number)


def taken_accession_numbers(editions: list[ListedEdition]) -> Iterator[tuple[Row, str, str]]:
    """Each row whose number a copy of another edition has, with that number and that edition's title."""
    listed = [
        (edition.number, one.row, number)
        for edition in editions
        for one in edition.rows
        for raw in one.copies
        if (number := _copy(raw).accession_number)
    ]
    columns = ("accession_number", "manifestation__source_records__control_number", "manifestation__label")
    holders: dict[str, dict[str, str]] = defaultdict(dict)
    for number, record, title in rows_where(
        Item.objects.all(), "accession_number", (one[2] for one in listed), *columns
    ):
        holders[number][record] = title
    for record, row, number in listed:
        if (titles := holders.get(number)) and record not in titles:
            yield row, number, next(iter(titles.values()))


def _marks(copy: Copy) -> set[tuple[str, str]]:
    numbers = {("barcode", copy.barcode), ("accession", copy.accession_number)}
    return {mark for mark in numbers if mark[1]} or (
        {("shelf", copy.shelf_mark)} if copy.shelf_mark else set()
    )


def _copy(raw: str) -> Copy:
    return copy_in(Field("996", raw[3:])) or Copy()


def _with_stored_numbers(raw: str, listed: Copy, stored: Copy) -> str:
    """A number that was stored with its digits in groups stays so, or the copy would count as another."""
    for start, name in (("\x1fb", "barcode"), ("\x1fxaccession_number=", "accession_number")):
        old, new = getattr(stored, name), getattr(listed, name)
        if old and code_of(old) == new:
            raw = raw.replace(start + new, start + old, 1)
    return raw


def revised(edition: ListedEdition, data: str) -> tuple[Record, list[Copy]]:
    """The next version of a stored record, and the copies that the list no longer has.

    Those stay in the record, and all keep their places: a list of new arrivals must add to an edition's
    copies, not overwrite them.
    """
    before = Record(data).raw_fields
    notes = (raw for raw in before if raw.startswith(_NOTE_TAGS))
    labels = {header_key(label): label for raw in notes for label in _LABEL.findall(raw)}

    def relabelled(raw: str) -> str:
        """A header that is spelt another way changes no note."""
        return _LABEL.sub(lambda found: labels.get(header_key(found[0]), found[0]), raw)

    for row in edition.rows:
        row.fields = [relabelled(raw) if raw.startswith(_NOTE_TAGS) else raw for raw in row.fields]
    copies = [raw for raw in before if raw.startswith("996")]
    unmatched = dict(enumerate(map(_copy, copies)))
    new = [(raw, _copy(raw)) for raw in map(relabelled, edition.copies)]
    for is_same in _SAME_COPY:
        for raw, copy in list(new):
            place = next((place for place, old in unmatched.items() if is_same(old, copy)), None)
            if place is not None:
                copies[place] = _with_stored_numbers(raw, copy, unmatched.pop(place))
                new.remove((raw, copy))
    return edition.record(copies + [raw for raw, _new in new]), list(unmatched.values())
