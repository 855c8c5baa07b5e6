"""The step of an upload in which a person corrects what a list's columns mean."""

from dataclasses import dataclass
from itertools import islice

from core.errors import Refused
from exchange.imports.archives import unpacked
from exchange.imports.uploads import files
from exchange.imports.uploads.models import Job
from exchange.imports.uploads.preview import SHOWN, Preview, Row, row_of
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.tables.books.editions import BookList
from exchange.tables.books.kind import BOOKS
from exchange.tables.columns import Choices
from exchange.tables.file import TableFile
from exchange.tables.kinds import recognised_list

ROWS_READ = 5000  # enough to learn how the list writes names


@dataclass
class ListPreview:
    file: TableFile
    preview: Preview
    error: str = ""  # what has to be corrected before the import can start


def list_preview(job: Job, encoding: str | None, choices: Choices) -> ListPreview | None:
    """A workbook can only be read whole."""
    with files.on_disk(job) as path, unpacked(path) as members:
        found = (recognised_list(member, encoding, choices) for member in members)
        if (file := next(filter(None, found), None)) is None:
            return None
        shown = Preview(file.format, file.encoding)
        try:
            file.refuse_if_unmapped()
        except Refused as refusal:
            if refusal.code == "not_permitted":  # the columns' samples would show its rows
                raise
            return ListPreview(file, shown, str(refusal))
        if file.kind is BOOKS:
            shown.rows = _first_books(file)
        return ListPreview(file, shown)


def _first_books(file: TableFile) -> list[Row]:
    vocabulary = Vocabulary()
    books = BookList(file, vocabulary, first=ROWS_READ)
    rows = [
        (one.rows[0].row.line, row_of(one.record(one.copies), vocabulary))
        for one in islice(books.editions.values(), SHOWN)
    ]
    rows += [
        (row.line, Row(problem=reason)) for (row, _code, reason), _data in books.rejections[:SHOWN] if row
    ]
    return [row for _line, row in sorted(rows, key=lambda pair: pair[0])[:SHOWN]]
