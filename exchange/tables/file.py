"""A list in a spreadsheet, recognised by its content: its header, its kind and its rows."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from core.errors import Refused
from core.text import unscrambled
from entities.models import ImportBatch
from exchange.imports.report import Report
from exchange.tables import sheets
from exchange.tables.columns import IGNORE, Choices, Column, Meaning, header_key
from exchange.tables.sheets import Line, Sheet

HEADER_WITHIN = 30  # lines that are not empty
SAMPLED = 200
SAMPLES_SHOWN = 3
LONGEST_HEADER = 60
SCANNED_FIELDS = {"barcode", "card", "guardian"}


@dataclass(frozen=True, eq=False)
class ListKind:
    name: str
    label: StrOrPromise
    fields: Mapping[str, Meaning]
    # One field of each group must have a column.
    required: tuple[tuple[str, ...], ...]
    take: Callable[["TableFile", Report, ImportBatch, Callable[[int], None]], None]
    unknown: str = IGNORE  # the field of a column that is not recognised
    # Corrects the guesses, with the whole table at hand.
    review: Callable[["Table"], None] = lambda table: None
    is_unmistakable: bool = False  # its required columns outweigh any number of another kind's
    permissions: tuple[str, ...] = ()  # that an upload needs, beyond the right to import
    quoted: frozenset[str] = frozenset()  # the fields of which a report may show an example

    @cached_property
    def _aliases(self) -> dict[str, tuple[int, str]]:
        found = {header_key(name): (0, name) for name in self.fields}
        for name, meaning in self.fields.items():
            for rank, alias in enumerate(filter(None, meaning.aliases.split(",")), 1):
                found.setdefault(header_key(alias), (rank, name))
        return found

    @property
    def labels(self) -> dict[str, StrOrPromise]:
        return {name: meaning.label for name, meaning in self.fields.items()} | {IGNORE: _("leave out")}

    def guess(self, headers: list[str]) -> dict[int, str]:
        """The fields of the columns that it knows, by their index."""
        known = [
            (*alias, index)
            for index, header in enumerate(headers)
            # A bracket holds a unit or a hint: `Cena (Kč)`.
            if (alias := self._aliases.get(header_key(header)) or self._aliases.get(_bare_key(header)))
        ]
        guessed: dict[int, str] = {}
        for _rank, name, index in sorted(known):
            if self.fields[name].is_repeatable or name not in guessed.values():
                guessed[index] = name
        return guessed

    def missing(self, fields: Iterable[str]) -> list[tuple[str, ...]]:
        present = set(fields)
        return [group for group in self.required if present.isdisjoint(group)]


def _bare_key(header: str) -> str:
    return header_key(re.sub(r"[(\[].*", "", header))


class Row(NamedTuple):
    line: int
    cells: list[tuple[Column, str]]  # neither empty ones nor those that are left out
    sheet: str = ""  # named only if the file has several
    is_ragged: bool = False  # it has more cells than the header, so they may be shifted

    def get(self, field: str) -> str:
        return next((text for column, text in self.cells if column.field == field), "")

    def all(self, field: str) -> list[str]:
        return [text for column, text in self.cells if column.field == field]


@dataclass
class Table:
    sheet: Sheet
    header: Line  # number 0 if there is none
    columns: list[Column]
    name: str = ""
    has_known_header: bool = True  # else its first row may have been taken for one

    def lines(self) -> Iterator[Line]:
        """A header that is repeated on each page is no row."""
        header = self.header
        return (one for one in self.sheet.lines() if one.number > header.number and one.cells != header.cells)

    def rows(self) -> Iterator[Row]:
        for number, cells in self.lines():
            pairs = zip(self.columns, cells, strict=False)
            kept = [
                (column, unscrambled(text) if column.field in SCANNED_FIELDS else text)
                for column, text in pairs
                if text and column.field != IGNORE
            ]
            yield Row(number, kept, self.name, any(cells[len(self.columns) :]))

    def has(self, *fields: str) -> bool:
        return any(column.field in fields for column in self.columns)


class _Start(NamedTuple):
    """One way to read the start of a sheet."""

    score: tuple[bool, int]  # whether it has the required columns, and how many are known
    kind: ListKind
    sheet: Sheet
    header: Line
    sample: list[Line]


class TableFile:
    def __init__(
        self, path: Path, file_format: str, encoding: str, starts: list[_Start], choices: Choices
    ) -> None:
        self.path, self.format, self.encoding = path, file_format, encoding
        best = max(starts, key=lambda start: start.score)
        self.kind = best.kind
        taken = [one for one in starts if one.kind is best.kind and one.score[0]] or [best]
        self.skipped_sheets = [one.sheet.name for one in starts if one not in taken]
        self.tables = [_table(one, choices.mapping, is_named=len(taken) > 1) for one in taken]
        self._choices = choices
        for table in self.tables:
            self.kind.review(table)

    @classmethod
    def recognised(
        cls, path: Path, encoding: str | None, kinds: Mapping[str, ListKind], choices: Choices
    ) -> "TableFile | None":
        if choices.kind and choices.kind not in kinds:
            message = _("“%(kind)s” is no kind of list. The kinds are: %(kinds)s.")
            raise Refused("unknown_kind", message % {"kind": choices.kind, "kinds": ", ".join(kinds)})
        possible = [kinds[choices.kind]] if choices.kind else list(kinds.values())
        if file_format := sheets.workbook_format(path):
            found = [_start(sheet, possible, choices) for sheet in sheets.workbook_sheets(path)]
            if not (starts := [one for one in found if one]):
                raise Refused("empty_file", _("%(file)s is empty.") % {"file": path.name})
            return cls(path, file_format, "utf-8", starts, choices)
        encoding = sheets.text_encoding(path, encoding)
        readings = {}
        for separator, sheet in sheets.text_sheets(path, encoding).items():
            start = _start(sheet, possible, choices)
            if start and (start.score[0] or start.score[1] > 1 or _is_regular(start)):
                readings[separator] = start
        if not readings:
            return None
        sheets.refuse_if_long(path)
        separator = max(readings, key=lambda one: (readings[one].score, len(readings[one].header.cells)))
        return cls(path, "TSV" if separator == "\t" else "CSV", encoding, [readings[separator]], choices)

    @property
    def columns(self) -> list[Column]:
        """Those of one name in several sheets count once."""
        found: dict[str, Column] = {}
        for table in self.tables:
            for column in table.columns:
                found.setdefault(column.name, column)
        return list(found.values())

    def rows(self) -> Iterator[Row]:
        for table in self.tables:
            yield from table.rows()

    def refuse_if_unmapped(self) -> None:
        if (user := self._choices.user) and not user.has_perms(self.kind.permissions):
            message = _("You may not import a list of this kind (%(kind)s).")
            raise Refused("not_permitted", message % {"kind": self.kind.label})
        names = [column.name for column in self.columns]
        known = {"file": self.path.name, "columns": ", ".join(names), "fields": ", ".join(self.kind.labels)}
        for name, field in self._choices.mapping.items():
            if field not in self.kind.labels:
                message = _("“%(name)s” is no field of this kind of list. The fields are: %(fields)s.")
                raise Refused("unknown_field", message % (known | {"name": field}))
            if _index(name, names) is None:
                message = _("%(file)s has no column “%(name)s”. Its columns are: %(columns)s.")
                raise Refused("unknown_column", message % (known | {"name": name}))
        if unclear := next((one for one in self.columns if one.is_unclear), None):
            message = _(
                "The column “%(name)s” is unclear. %(remark)s Say which it is; "
                'the command takes --map "%(name)s=FIELD".'
            )
            raise Refused("unclear_column", message % {"name": unclear.name, "remark": unclear.remark})
        if missing := self.kind.missing(column.field for column in self.columns):
            message = _(
                "No column of %(file)s was recognised as “%(label)s”. Say which it is; "
                'the command takes --map "COLUMN=%(name)s". The columns are: %(columns)s.'
            )
            name = missing[0][0]
            raise Refused(
                "missing_column", message % (known | {"name": name, "label": self.kind.labels[name]})
            )


def _index(name: str, names: list[str]) -> int | None:
    keys = [header_key(one) for one in names]
    if name in names:
        return names.index(name)
    if header_key(name) in keys:
        return keys.index(header_key(name))
    return int(name) - 1 if name.isdecimal() and len(name) < 6 and 0 < int(name) <= len(names) else None


def _start(sheet: Sheet, kinds: list[ListKind], choices: Choices) -> _Start | None:
    lines: list[Line] = []
    with suppress(Refused):  # it may be the wrong separator; with the right one the rows will tell
        lines.extend(islice(sheet.lines(), SAMPLED))
    if not lines:
        return None
    mapped = {header_key(name): field for name, field in choices.mapping.items() if not name.isdecimal()}
    numbered = {int(name[:6]) - 1: field for name, field in choices.mapping.items() if name.isdecimal()}

    def score(line: Line, kind: ListKind) -> tuple[bool, int]:
        named = {i: mapped[key] for i, cell in enumerate(line.cells) if (key := header_key(cell)) in mapped}
        fields = kind.guess(line.cells) | named
        known = sum(field in kind.labels for field in fields.values())
        is_complete = bool(known) and not kind.missing((fields | numbered).values())
        return is_complete, len(line.cells) if is_complete and kind.is_unmistakable else known

    pairs = ((score(line, kind), kind, line) for line in lines[:HEADER_WITHIN] for kind in kinds)
    best, kind, header = max(pairs, key=lambda pair: (pair[0][1] + pair[0][0] * 2, pair[0][0]))
    usual = Counter(sum(map(bool, line.cells)) for line in lines).most_common(1)[0][0]
    # A lone known word is a header only at the top, or across the table's width.
    if not best[1] or (best[1] == 1 and sum(map(bool, header.cells)) < usual):
        header = next(line for line in lines if sum(map(bool, line.cells)) >= usual)
        best = (bool(numbered) and not kind.missing(numbered.values()), 0)
        if any(cell.replace("-", "").isdecimal() for cell in header.cells):
            header = Line(0, [""] * len(header.cells))
    elif best[1] == 1 and usual == 1 and header not in lines[:3]:
        return None
    return _Start(best, kind, sheet, header, [line for line in lines if line.number > header.number])


def _is_regular(start: _Start) -> bool:
    """Text with no known header is a table if its lines are as alike as those of prose never are."""
    cells, width = start.header.cells, len(start.header.cells)
    alike = sum(len(line.cells) == width for line in start.sample)
    is_wordy = any(len(cell) > LONGEST_HEADER or len(cell.split()) > 4 for cell in cells)
    is_sentence = cells[-1].endswith((".", "!", "?")) and len(cells[-1]) > 5
    return width > 1 and alike > 0 and alike >= len(start.sample) * 0.9 and not (is_wordy or is_sentence)


def _table(start: _Start, mapping: Mapping[str, str], is_named: bool) -> Table:
    guessed, columns, seen = start.kind.guess(start.header.cells), [], Counter[str]()
    for index, header in enumerate(start.header.cells):
        values = (line.cells[index] for line in start.sample if index < len(line.cells))
        samples = list(dict.fromkeys(filter(None, values)))[:SAMPLES_SHOWN]
        seen[header] += 1
        name = (f"{header} ({seen[header]})" if seen[header] > 1 else header) if header else str(index + 1)
        columns.append(Column(name, guessed.get(index, start.kind.unknown), samples=samples))
    names = [column.name for column in columns]
    for name, field in mapping.items():
        if (place := _index(name, names)) is None or field not in start.kind.fields.keys() | {IGNORE}:
            continue
        if field != IGNORE and not start.kind.fields[field].is_repeatable:
            for rival in columns:
                if rival.field == field and not rival.is_chosen:
                    rival.field = start.kind.unknown
        columns[place].field, columns[place].is_chosen = field, True
    is_known = bool(guessed) or any(not name.isdecimal() for name in mapping)
    return Table(start.sheet, start.header, columns, start.sheet.name if is_named else "", is_known)
