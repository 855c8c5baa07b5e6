"""The rows of a workbook or of separated text, before anything is known of their meaning."""

import codecs
import csv
import re
import zipfile
import zlib
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext as _
from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from core.errors import Refused
from exchange.imports.archives import MEGABYTE
from exchange.marc.readers.encoding import CODE_PAGES, MARC8, UTF8, guess_code_page, is_utf8
from exchange.tables.cells import text_of

LARGEST_UNPACKED = 500 * MEGABYTE
LARGEST_TEXT = 200 * MEGABYTE
MOST_CELLS = 30_000_000
LONGEST_CELL = MEGABYTE
SEPARATORS = ",;\t|"
_MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,3})(\d{1,9})"[^>]*(?<!/)>')
_NO_TABLE = re.compile(r"\s*(?:<[?!a-zA-Z]|%PDF|\{\s*[\"\\]|\[\s*[{\[\"])|[^\x00\n]*\x00")
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t]*\r?$', re.IGNORECASE | re.MULTILINE)


class Line(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it
    cells: list[str]


class Sheet(NamedTuple):
    name: str
    lines: Callable[[], Iterator[Line]]  # without the empty ones


def workbook_format(path: Path) -> str | None:
    with path.open("rb") as file:
        start = file.read(4)
        if start == _COMPOUND_FILE:
            content = start + file.read(LARGEST_TEXT)
            return "XLS" if "Book".encode("utf-16-le")[2:] in content else None
    if start != b"PK\x03\x04":
        return None
    try:
        with zipfile.ZipFile(path) as archive:
            names = set(archive.namelist())
            if "mimetype" in names and b"spreadsheet" in archive.open("mimetype").read(100):
                return "ODS"
    except (zipfile.BadZipFile, zlib.error, RuntimeError, OSError, ValueError, EOFError):
        return None
    return "XLSX" if names & {"xl/workbook.xml", "xl/workbook.bin"} else None


def workbook_sheets(path: Path) -> list[Sheet]:
    """The visible ones."""
    with _refusing_damage(path), path.open("rb") as file:
        if file.read(4) != _COMPOUND_FILE:
            _refuse_if_huge(path)
        file.seek(0)
        workbook = CalamineWorkbook.from_filelike(file)  # by its path it would trust the extension
        sheets = [
            workbook.get_sheet_by_name(one.name)
            for one in workbook.sheets_metadata
            if one.typ == SheetTypeEnum.WorkSheet and one.visible == SheetVisibleEnum.Visible
        ]

    def lines(index: int) -> Iterator[Line]:
        with _refusing_damage(path):
            for number, values in enumerate(sheets[index].iter_rows(), 1):
                if any(cells := [text_of(value) for value in values]):
                    yield Line(number, cells)

    return [Sheet(one.name, partial(lines, index)) for index, one in enumerate(sheets) if one.start]


@contextmanager
def _refusing_damage(path: Path) -> Iterator[None]:
    try:
        yield
    except (Refused, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:  # a panic in the reader's Rust is no Exception
        message = _("The workbook %(file)s is damaged or has a password (%(error)s). Save it again.")
        raise Refused("damaged_workbook", message % {"file": path.name, "error": error}) from None


def _too_large(path: Path) -> Refused:
    message = _(
        "The list %(file)s is too large. Split it, and delete any stray cells far below or beside the table."
    )
    return Refused("too_large", message % {"file": path.name})


def _refuse_if_huge(path: Path) -> None:
    """The reader keeps a sheet as a full rectangle, so one far cell could take all the memory."""
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
            raise _too_large(path)
        cells = 0
        for name in archive.namelist():
            width = height = 0
            with archive.open(name) as member:  # reading fails if the stated size was untrue
                while chunk := member.read(8 * MEGABYTE):
                    if found := _FILLED_CELL.findall(chunk):
                        width = max(width, *map(_column_number, {letters for letters, row in found}))
                        height = max(height, *(int(row) for letters, row in found))
            cells += width * height
        if cells > MOST_CELLS:
            raise _too_large(path)


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def text_encoding(path: Path, forced: str | None) -> str:
    """A byte-order mark outweighs everything."""
    with path.open("rb") as file:
        start = file.read(400)
        if marked := next((name for mark, name in _MARKS.items() if start.startswith(mark)), None):
            return marked
        if start.startswith(codecs.BOM_UTF8):
            return UTF8
        if forced and forced != MARC8:
            return forced
        for name, half in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
            if half.count(0) * 2 > len(half) and start.count(0) < half.count(0) * 1.2:
                return name
        file.seek(0)
        sample = bytearray()
        while len(sample) < MEGABYTE and (line := file.readline(MEGABYTE)):
            if not line.isascii():
                sample += line
    return UTF8 if is_utf8(bytes(sample)) else guess_code_page(bytes(sample), (*CODE_PAGES, "cp852"))


def text_sheets(path: Path, encoding: str) -> dict[str, Sheet]:
    """The file as each likely separator would split it; nothing if it is plainly something else."""
    try:
        with path.open(encoding=encoding, errors="replace") as file:
            start = file.read(4000).lstrip("\ufeff")
    except UnicodeError:
        return {}
    if _NO_TABLE.match(start):
        return {}
    declared = _DECLARED_SEPARATOR.match(start)
    separators = declared[1] if declared else [one for one in SEPARATORS if one in start] or ","
    return {one: Sheet("", partial(_text_lines, path, encoding, one, bool(declared))) for one in separators}


def refuse_if_long(path: Path) -> None:
    if path.stat().st_size > LARGEST_TEXT:
        raise _too_large(path)


def _text_lines(path: Path, encoding: str, separator: str, skips_first: bool) -> Iterator[Line]:
    csv.field_size_limit(max(csv.field_size_limit(), LONGEST_CELL))
    number = 0
    with path.open(encoding=encoding, errors="replace") as file:
        try:
            for number, values in _split((line.lstrip("\ufeff") for line in file), separator):
                if any(cells := [text_of(value) for value in values]) and not (skips_first and number == 1):
                    yield Line(number, cells)
        except csv.Error:
            message = _("%(file)s, line %(line)d: a quotation mark is never closed, or a cell is too long.")
            raise Refused("broken_table", message % {"file": path.name, "line": number + 1}) from None


def _split(lines: Iterator[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """A quotation mark that is never closed is text. It must not swallow the rows after it."""
    reader = partial(csv.reader, delimiter=separator, skipinitialspace=True)
    taken: list[str] = []
    returned: deque[str] = deque()

    def source() -> Iterator[str]:
        while (line := returned.popleft() if returned else next(lines, None)) is not None:
            taken.append(line)
            yield line

    number = 1
    while (values := next(reader(source()), None)) is not None:
        if any("\n" in value for value in values):
            try:
                next(reader(taken, strict=True))
            except csv.Error:
                returned.extendleft(reversed(taken[1:]))
                del taken[1:]
                values = taken[0].split(separator)
        yield number, values
        number += len(taken)
        taken.clear()
