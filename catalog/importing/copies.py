"""Adds and updates an import's copies. It never deletes one, since a copy may have loans."""

from typing import Any

from django.utils.translation import gettext as _

from catalog.importing.entries import Caution, Entry
from catalog.models import Branch, Item, ItemState
from catalog.records import Copy
from catalog.services.branches import main_branch
from catalog.services.stock import stock
from core.db.batches import grouped, rows_where
from core.db.locks import lock_for
from core.text import sort_key
from entities.writing.bulk import BulkWriter

COLUMNS = ["branch_id" if name == "branch" else name for name in Copy._fields]
MARKS = ("shelf_mark", "description", "year", "volume", "issue")


def _same_copy(one: Copy, other: Copy) -> bool:
    if one.barcode or other.barcode:
        return one.barcode == other.barcode
    if one.accession_number and other.accession_number:
        return one.accession_number == other.accession_number
    return all(getattr(one, name) == getattr(other, name) for name in MARKS)


def _pair(before: list[Copy], now: list[Copy]) -> tuple[list[tuple[Copy, Copy]], list[Copy], list[Copy]]:
    """Pairs of one copy's two versions, then the copies that are gone, then the new ones."""
    pairs, gone, new = [], list(before), list(now)
    # A copy with no barcode that is left over has got one, or a new shelf mark.
    for is_same in (_same_copy, lambda old, _copy: not old.barcode):
        for copy in list(new):
            if old := next((old for old in gone if is_same(old, copy)), None):
                pairs.append((old, copy))
                gone.remove(old)
                new.remove(copy)
    return pairs, gone, new


def as_revised(stored: list[Copy], before: list[Copy], now: list[Copy]) -> list[Copy]:
    """The stored copies, as they would be after a record's change from `before` to `now`."""
    pairs, _gone, new = _pair(before, now)
    left, revised = list(stored), []
    for old, copy in pairs:
        if current := next((one for one in left if _same_copy(one, old)), None):
            left.remove(current)
            merged = (
                then if mine == was else mine for mine, was, then in zip(current, old, copy, strict=True)
            )
            revised.append(Copy._make(merged))
    barcodes = {copy.barcode for copy in stored if copy.barcode}
    return revised + left + [copy for copy in new if copy.barcode not in barcodes]


class CopyWriter:
    def __init__(self, writer: BulkWriter, entries: list[Entry]) -> None:
        self.writer = writer
        barcodes = {copy.barcode for entry in entries for copy in entry.edition.copies if copy.barcode}
        self._cards = stock().cards_among(barcodes)
        self._revisions: dict[int, tuple[Entry, Copy, Copy]] = {}
        self._owners = dict(
            rows_where(Item.objects.all(), "barcode", barcodes, "barcode", "manifestation_id")
        )
        revised = (entry.manifestation for entry in entries if entry.previous)
        self._stored = grouped(Item.objects.order_by("pk"), "manifestation_id", revised, "pk", *COLUMNS)
        self._branches: dict[str, int] = {}

    def write(self, entry: Entry) -> None:
        pairs, gone, new = _pair(entry.previous.copies if entry.previous else [], entry.edition.copies)
        stored = {row[0]: Copy(*row[1:]) for row in self._stored[entry.manifestation]}
        for old, copy in pairs:
            if item := next((item for item, current in stored.items() if _same_copy(current, old)), None):
                del stored[item]
                if copy != old:
                    new_version = (
                        copy if copy.barcode == old.barcode else self._with_free_barcode(entry, copy)
                    )
                    self._revisions[item] = entry, old, new_version
        added_by_hand = {current.barcode for current in stored.values() if current.barcode}
        for copy in new:
            if copy.barcode not in added_by_hand:
                values = self._values(self._with_free_barcode(entry, copy))
                self.writer.add_entity(
                    Item, _label(entry, values), manifestation_id=entry.manifestation, **values
                )
                self.writer.touch(entry.manifestation)
        for copy in gone:
            reason = _("The record no longer lists the copy %(copy)s. It stays; withdraw it if it is gone.")
            entry.cautions.append(
                Caution("copy_not_listed", reason % {"copy": copy.barcode or copy.shelf_mark})
            )

    def revise_stored(self) -> None:
        """The desk changes copies too, so they are read again under its lock. Call it last, as it waits."""
        if self._revisions:
            lock_for(Item)
            for item, *values in rows_where(
                Item.objects.order_by("pk"), "pk", self._revisions, "pk", *COLUMNS
            ):
                entry, old, new = self._revisions[item]
                self._update(entry, item, Copy(*values), old, new)

    def _update(self, entry: Entry, item: int, stored: Copy, old: Copy, new: Copy) -> None:
        current, before, now = dict(zip(COLUMNS, stored, strict=True)), self._values(old), self._values(new)
        changes = {name: now[name] for name in COLUMNS if current[name] == before[name] != now[name]}
        # The accession and withdrawal lists rest on these, so only a librarian changes them.
        frozen = {"accession_number"} if stored.accession_number else set()
        frozen |= {"state_id"} if ItemState.WITHDRAWN in (stored.state_id, new.state_id) else set()
        if frozen & changes.keys():
            reason = _(
                "The record changes the accession number or withdrawal of the copy %(copy)s. Do that by hand."
            )
            entry.cautions.append(Caution("copy_frozen", reason % {"copy": _label(entry, current)}))
        if changes := {name: value for name, value in changes.items() if name not in frozen}:
            label = _label(entry, current | changes)
            self.writer.update(Item, item, label=label, sort_key=sort_key(label), **changes)

    def _with_free_barcode(self, entry: Entry, copy: Copy) -> Copy:
        if copy.barcode in self._owners or copy.barcode in self._cards:
            reason = (
                _("%(barcode)s is the number of a reader's card, so the copy was taken without this barcode.")
                if copy.barcode in self._cards
                else _("Another copy has the barcode %(barcode)s, so this one was taken without it.")
            )
            reason %= {"barcode": copy.barcode}
            entry.cautions.append(Caution("barcode_taken", reason))
            return copy._replace(barcode="", staff_note=f"{copy.staff_note}\n{reason}".strip())
        if copy.barcode:
            self._owners[copy.barcode] = entry.manifestation
        return copy

    def _values(self, copy: Copy) -> dict[str, Any]:
        code = copy.branch
        if code not in self._branches:
            branch = Branch.objects.get_or_create(code=code)[0] if code else main_branch()
            self._branches[code] = branch.pk
        return dict(zip(COLUMNS, copy, strict=True)) | {"branch_id": self._branches[code]}


def _label(entry: Entry, values: dict[str, Any]) -> str:
    return values["barcode"] or values["shelf_mark"] or entry.edition.title.text
