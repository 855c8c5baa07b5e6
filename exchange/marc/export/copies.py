"""Copies as they are now, each in one field."""

from collections.abc import Callable

from catalog.models import ItemState
from catalog.records import Copy
from exchange.marc.export.draft import Line
from exchange.marc.mapping.copies import (
    CZECH_COLUMNS,
    EXTRA,
    EXTRA_STATES,
    KOHA_COLUMNS,
    KOHA_STATES,
    STANDARD_COLUMNS,
    copy_in,
    extras_of,
    is_evergreens,
)
from exchange.marc.record import FIELD_END, Record

TAGS = ("996", "952", "852")
# MARC describes the stock. Where a copy is today is a matter of circulation.
CIRCULATING = {"on_loan", "on_hold_shelf", "in_transit"}
SHELF_CODES = "".join(STANDARD_COLUMNS) + "khijm"
LIKENESSES: list[Callable[[Copy], object]] = [
    lambda copy: copy.barcode,
    lambda copy: (copy.shelf_mark, copy.description, copy.year, copy.volume, copy.issue),
    lambda copy: copy.shelf_mark,
]


def with_copies(record: Record, copies: list[Copy], main_branch: str, *, only_996: bool) -> Record:
    """`copies` include the withdrawn ones, so that their fields are known and can be left out."""
    if not copies and not record.has(*TAGS):
        return record
    fields = list(record.raw_fields)
    lines = {place: Line(raw) for place, raw in enumerate(fields) if raw.startswith(TAGS)}
    listed = _listed(lines, ("996", "952"), main_branch) or _listed(lines, ("852",), main_branch)
    copies = [
        one._replace(state_id=ItemState.AVAILABLE) if one.state_id in CIRCULATING else one for one in copies
    ]
    paired, new = _pair(listed, copies)
    paired = {place: copy for place, copy in paired.items() if copy.state_id != ItemState.WITHDRAWN}
    new = [copy for copy in new if copy.state_id != ItemState.WITHDRAWN]
    # An 852 counts as a copy only while the record has no other, so they all stay or all move.
    is_as_listed = not new and all(copy == listed[place] for place, copy in paired.items())
    moved = []
    for place, old in listed.items():
        line, copy = lines[place], paired.get(place)
        if copy is None:
            fields[place] = ""
        elif line.tag != "996" and (only_996 or not (is_as_listed or _fits_koha(line, old, copy))):
            moved.append(copy)
            shelf_codes = SHELF_CODES + ("yz" if is_evergreens(line) else "")
            line.put(shelf_codes if line.tag == "852" else "".join(KOHA_COLUMNS) + "bgv0147", [])
            fields[place] = line.written()
        elif copy != old:
            (_write_czech if line.tag == "996" else _write_koha)(line, old, copy)
            fields[place] = line.written()
    for copy in moved + new:
        line = Line.of("996", "  ")
        _write_czech(line, None, copy)
        fields.append(line.written())
    if fields == record.raw_fields:
        return record
    return Record.cleaned(FIELD_END.join([record.leader, *filter(None, fields)]))


def _listed(lines: dict[int, Line], tags: tuple[str, ...], main_branch: str) -> dict[int, Copy]:
    copies = ((place, copy_in(line)) for place, line in lines.items() if line.tag in tags)
    return {place: copy._replace(branch=copy.branch or main_branch) for place, copy in copies if copy}


def _pair(listed: dict[int, Copy], copies: list[Copy]) -> tuple[dict[int, Copy], list[Copy]]:
    """The copy of each field, and the copies that have none."""
    paired: dict[int, Copy] = {}
    for likeness in LIKENESSES:
        free: dict[object, list[int]] = {}
        for place, old in listed.items():
            if place not in paired and (key := likeness(old)):
                free.setdefault(key, []).append(place)
        if not free:
            continue
        left = []
        for copy in copies:
            if places := free.get(likeness(copy)):
                paired[places.pop(0)] = copy
            else:
                left.append(copy)
        copies = left
    return paired, copies


def _write_columns(line: Line, columns: dict[str, str], old: Copy | None, copy: Copy) -> None:
    for code, name in columns.items():
        if getattr(copy, name) != (getattr(old, name) if old else ""):
            line.put(code, [(code, getattr(copy, name))])


def _write_czech(line: Line, old: Copy | None, copy: Copy) -> None:
    _write_columns(line, CZECH_COLUMNS, old, copy)
    is_here = copy.state_id == ItemState.AVAILABLE
    if not old or (old.is_lendable, old.state_id) != (copy.is_lendable, copy.state_id):
        line.put("s", [("s", "N" if not is_here else "A" if copy.is_lendable else "P")])
    extras = {
        "branch": copy.branch,
        "accession_number": copy.accession_number,
        "price": "" if copy.price is None else f"{copy.price:.2f}",
        "state": copy.state_id if copy.state_id in EXTRA_STATES else "",
        "lendable": "" if is_here or copy.is_lendable else "no",
    }
    if old and old.branch == copy.branch and "branch" not in extras_of(line) and copy_in(line):
        del extras["branch"]
    foreign = [value for value in line.all(EXTRA) if not extras_of(Line.of("996", "  ", (EXTRA, value)))]
    values = foreign + [f"{name}={value}" for name, value in extras.items() if value]
    line.put(EXTRA, [(EXTRA, value) for value in values])


def _fits_koha(line: Line, old: Copy, copy: Copy) -> bool:
    if line.tag != "952":
        return False
    trial = Line(line.raw)
    _write_koha(trial, old, copy)
    return copy == old or copy_in(trial) == copy


def _write_koha(line: Line, old: Copy, copy: Copy) -> None:
    _write_columns(line, KOHA_COLUMNS, old, copy)
    if copy.price != old.price:
        line.put(
            "gv" if copy.price is None else "v", [("v", "" if copy.price is None else f"{copy.price:.2f}")]
        )
    if (copy.state_id, copy.is_lendable) != (old.state_id, old.is_lendable):
        for code, state in KOHA_STATES.items():
            line.put(code, [(code, "1" if copy.state_id == state else "0")])
        line.put("7", [("7", "-1" if copy.state_id == "in_processing" else "0" if copy.is_lendable else "1")])
