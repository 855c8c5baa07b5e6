"""Gathers the rows of a list into one MARC record for each edition."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby, islice
from typing import NamedTuple

from django.utils.translation import gettext as _

from core.errors import Refused
from core.text import fold, sort_key
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.record import FIELD_END, Record
from exchange.tables.books import values
from exchange.tables.books.fields import FREE_TEXT, OTHER
from exchange.tables.books.marc import Described, Describer
from exchange.tables.books.privacy import has_personal_header, is_personal
from exchange.tables.books.programs import Program, plain_cell, program_of
from exchange.tables.books.swapping import swapped_rows, turned
from exchange.tables.cells import truth_of
from exchange.tables.columns import IGNORE
from exchange.tables.file import Row, Table, TableFile

SOURCE = "spreadsheet"
MOST_ROWS = 250_000
TOTALS = {"celkem", "soucet", "celkovy soucet", "total", "grand total"}
# Of these, an edition takes what any of its rows says; of the rest, what most of them say.
GATHERED_TAGS = ("020", "080", "082", "500", "546", "653", "655", "856", "955")


class Remark(NamedTuple):
    row: Row | None  # none if it is about the whole file
    code: str
    reason: str


class Rejection(NamedTuple):
    remark: Remark
    data: bytes


@dataclass
class ListedEdition:
    number: str
    program: Program
    rows: list[Described] = field(default_factory=list)

    @property
    def copies(self) -> list[str]:
        return sorted((copy for row in self.rows for copy in row.copies), key=sort_key)

    def record(self, copies: list[str]) -> Record:
        versions: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
        for row in self.rows:
            for tag, same in groupby(sorted(row.fields, key=lambda raw: raw[:3]), lambda raw: raw[:3]):
                versions[tag][tuple(same)] += 1
        fields = [f"001{self.number}", f"003{SOURCE}"]
        for tag, said in sorted(versions.items()):
            if tag in GATHERED_TAGS:
                fields += sorted({raw for version in said for raw in version})
            else:
                fields += max(said.items(), key=lambda one: (one[1], len(one[0]), one[0]))[0]
        return Record(FIELD_END.join([f"00000n{self.rows[0].type} a22000007c 4500", *fields, *copies]))


class BookList:
    def __init__(self, file: TableFile, vocabulary: Vocabulary, first: int | None = None) -> None:
        """`first` limits the rows of each sheet, for a preview."""
        self.editions: dict[str, ListedEdition] = {}
        self.rejections: list[Rejection] = []
        self.remarks: list[Remark] = []
        self.row_count = 0
        self._seen: dict[tuple[str, str], Row] = {}
        for table in file.tables:
            rows = list(islice(table.rows(), first or MOST_ROWS + 1))
            self.row_count += len(rows)
            if self.row_count > MOST_ROWS:
                message = _("%(file)s has more than %(most)d rows. Split it.")
                raise Refused("too_large", message % {"file": file.path.name, "most": MOST_ROWS})
            program = program_of(table)
            self._add(table, [self._cleaned(row, program) for row in rows], program, vocabulary)
        for edition in self.editions.values():
            if len(edition.rows) > 1:
                reason = _("The lines %(lines)s were taken as one edition.")
                lines = line_ranges(one.row for one in edition.rows)
                self.remarks.append(Remark(edition.rows[0].row, "same_edition", reason % {"lines": lines}))

    def _cleaned(self, row: Row, program: Program) -> Row:
        cells = []
        for column, written in row.cells:
            if not (text := plain_cell(program, column.name, written)):
                continue
            is_named = column.field == OTHER and not column.is_chosen and has_personal_header(column.name)
            if (is_named and truth_of(text) is None) or (column.field in FREE_TEXT and is_personal(text)):
                reason = _("The cell in the column “%(column)s” looks like personal data, and was left out.")
                self.remarks.append(Remark(row, "personal_data", reason % {"column": column.name}))
            elif column.field == "title" or not values.is_nothing(text):
                cells.append((column, text))
        return row._replace(cells=cells)

    def _add(self, table: Table, rows: list[Row], program: Program, vocabulary: Vocabulary) -> None:
        swapped = swapped_rows(rows) if table.has("author") else set()
        as_written, rows = rows, [turned(row) if index in swapped else row for index, row in enumerate(rows)]
        if swapped:
            reason = _(
                "Author and title were in each other's columns, and were changed "
                "over, on the lines %(lines)s."
            )
            self.remarks.append(
                Remark(None, "swapped", reason % {"lines": line_ranges(rows[i] for i in swapped)})
            )
        describer = Describer(rows, program, vocabulary)
        for row, written in zip(rows, as_written, strict=True):
            if fault := _fault(row):
                # Shifted cells may have brought anything into the columns that are kept.
                is_safe = not (row.is_ragged and any(column.remark for column in table.columns))
                self.rejections.append(
                    Rejection(Remark(row, *fault), row_data(written, table) if is_safe else b"{}")
                )
                continue
            found = describer.describe(row)
            self._check_numbers(found)
            self.remarks += [Remark(row, *caution) for caution in found.cautions]
            self.editions.setdefault(found.number, ListedEdition(found.number, program)).rows.append(found)

    def _check_numbers(self, found: Described) -> None:
        """A row that repeats another, number and all, is no further copy."""
        row = found.row
        for name in ("barcode", "accession_number"):
            number = row.get(name)
            if not any(map(str.isdecimal, number)) or values.codes_in(number) is None:
                continue
            earlier = self._seen.setdefault((name, number), row)
            if earlier is row:
                continue
            if earlier.cells == row.cells:
                found.copies = []
                reason = _("It repeats the line %(line)d, so it adds no copy.")
            else:
                reason = _("The line %(line)d has the number %(number)s too.")
            found.cautions.append(("repeated_number", reason % {"line": earlier.line, "number": number}))
            return


def row_data(row: Row, table: Table | None = None) -> bytes:
    """What is kept of a rejected row."""
    empty = {column.name: "" for column in (table.columns if table else []) if column.field != IGNORE}
    return json.dumps(empty | {column.name: text for column, text in row.cells}, ensure_ascii=False).encode()


def _fault(row: Row) -> tuple[str, str] | None:
    if row.is_ragged:
        return "ragged_row", _("The row has more cells than the header. Is a separator in a cell not quoted?")
    if not values.is_title(row.get("title")):
        return "no_title", _("The row has no title.")
    if fold(row.get("title")) in TOTALS and not row.get("author"):
        return "total_row", _("The row is a total, not a book.")
    return None


def line_ranges(rows: Iterable[Row]) -> str:
    """`2–5, 9`."""
    places, parts = sorted((row.sheet, row.line) for row in rows), []
    for (sheet, _offset), run in groupby(enumerate(places), lambda one: (one[1][0], one[1][1] - one[0])):
        first, *rest = (line for _index, (_sheet, line) in run)
        parts.append((f"{sheet}!" if sheet else "") + (f"{first}–{rest[-1]}" if rest else str(first)))
    return ", ".join(parts)
