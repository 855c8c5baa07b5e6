"""A table as a CSV or XLSX file."""

import codecs
import csv
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import chain
from tempfile import TemporaryFile
from typing import IO, Any

from django.http import FileResponse
from django.utils.text import capfirst
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from circulation.statistics.frame import Link, Table
from core.spreadsheets import as_cell
from core.text import NOT_IN_XML

NUMBER_FORMATS = {date: "yyyy-mm-dd", Decimal: "#,##0.00"}


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, int | Decimal | date):
        return value
    return NOT_IN_XML.sub(" ", value.text if isinstance(value, Link) else str(value))


def _rows(table: Table) -> Iterator[list[Any]]:
    for row in chain([[capfirst(column) for column in table.columns]], table.rows()):
        yield [_plain(value) for value in row]


def _write_csv(table: Table, file: IO[bytes]) -> None:
    # Without the byte order mark, Excel does not take it for UTF-8.
    writer = csv.writer(codecs.getwriter("utf-8-sig")(file))
    writer.writerows(map(as_cell, row) for row in _rows(table))


def _write_xlsx(table: Table, file: IO[bytes]) -> None:
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Bibliograf")
    sheet.freeze_panes = "A2"
    for index in range(len(table.columns)):
        sheet.column_dimensions[get_column_letter(index + 1)].width = 22
    for number, row in enumerate(_rows(table)):
        cells = [WriteOnlyCell(sheet, value) for value in row]
        for cell, value in zip(cells, row, strict=True):
            if isinstance(value, str):
                cell.data_type = "s"  # or `=1+1` would be a formula, and `#N/A` an error
            elif type(value) in NUMBER_FORMATS:
                cell.number_format = NUMBER_FORMATS[type(value)]
            if number == 0:
                cell.font = Font(bold=True)
        sheet.append(cells)
    book.save(file)


FORMATS = {
    "csv": (_write_csv, "text/csv; charset=utf-8"),
    "xlsx": (_write_xlsx, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
}


def download(table: Table, name: str, extension: str) -> FileResponse:
    write, content_type = FORMATS[extension]
    file = TemporaryFile()  # noqa: SIM115 - the response closes it
    write(table, file)
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=f"{name}.{extension}", content_type=content_type)
