"""Takes a list of books into the catalogue by way of MARC, and accounts for each of its rows."""

from collections.abc import Callable, Iterator

from django.utils.translation import gettext as _

from entities.models import ImportBatch
from exchange.imports.pacing import in_turns
from exchange.imports.report import Report, Tally
from exchange.marc.importer import MarcImporter
from exchange.marc.record import Reading
from exchange.tables.accounting import account_for_columns
from exchange.tables.books import stored
from exchange.tables.books.editions import BookList, ListedEdition, Remark, row_data
from exchange.tables.books.fields import OTHER
from exchange.tables.columns import Column
from exchange.tables.file import TableFile


def take(file: TableFile, report: Report, batch: ImportBatch, advance: Callable[[int], None]) -> None:
    importer, tally = MarcImporter(report), Tally(report, batch)
    books = BookList(file, importer.vocabulary)
    editions = stored.without_own(list(books.editions.values()))
    stored.follow_corrections(editions)
    tally.count("unchanged", len(books.editions) - len(editions))
    left_out = account_for_columns(file, tally, may_quote=True)
    remarks = [*_about_the_file(file, books, left_out), *books.remarks, *_taken_numbers(editions)]
    for row, code, reason in remarks:
        tally.caution(row.line if row else 0, row.sheet if row else "", code, reason)
    for (row, code, reason), data in books.rejections:
        tally.reject(row.line if row else 0, row.sheet if row else "", code, reason, data)
    tally.save()
    late, share = Tally(report, batch), file.path.stat().st_size // max(len(editions), 1)

    def readings() -> Iterator[tuple[int, Reading]]:
        for some in in_turns(editions):
            earlier = stored.stored_records(some)
            yield from (_reading(edition, earlier.get(edition.number), late) for edition in some)
            advance(share * len(some))

    importer.take_readings(readings(), batch)
    late.save()


def _reading(edition: ListedEdition, earlier: str | None, tally: Tally) -> tuple[int, Reading]:
    row = edition.rows[0].row
    record, unlisted = stored.revised(edition, earlier) if earlier else (edition.record(edition.copies), [])
    if unlisted:
        reason = _("These copies are not on the list. They stay; withdraw any that are gone: %(copies)s.")
        names = (
            one.barcode or one.accession_number or one.shelf_mark or row.get("title") for one in unlisted
        )
        tally.caution(row.line, row.sheet, "copy_not_listed", reason % {"copies": ", ".join(names)})
    return row.line, Reading(row_data(row), record)


def _taken_numbers(editions: list[ListedEdition]) -> Iterator[Remark]:
    reason = _("A copy of “%(title)s” already has the accession number %(number)s. Both keep it.")
    for row, number, title in stored.taken_accession_numbers(editions):
        yield Remark(row, "accession_number_taken", reason % {"title": title, "number": number})


def _about_the_file(file: TableFile, books: BookList, left_out: list[Column]) -> Iterator[Remark]:
    if books.row_count:
        reason = _(
            "Rows: %(rows)d, of which rejected: %(rejected)d. Editions: %(editions)d. Copies: %(copies)d."
        )
        counts = {
            "rows": books.row_count,
            "rejected": len(books.rejections),
            "editions": len(books.editions),
            "copies": sum(len(row.copies) for one in books.editions.values() for row in one.rows),
        }
        yield Remark(None, "rows", reason % counts)
    filled = [column for column in file.columns if column.samples]
    lists = {
        "personal_data": (
            _("These columns look like personal data, and were left out: %(names)s."),
            [one.name for one in file.columns if one.remark],
        ),
        "columns_as_notes": (
            _("These columns were kept as notes: %(names)s."),
            [one.name for one in filled if one.field == OTHER],
        ),
        "columns_left_out": (
            _("These columns were left out: %(names)s."),
            [one.name for one in left_out if not one.remark],
        ),
        "sheets_left_out": (
            _("These sheets are no lists of books, and were left out: %(names)s."),
            file.skipped_sheets,
        ),
    }
    for code, (reason, names) in lists.items():
        if names:
            yield Remark(None, code, reason % {"names": ", ".join(names)})
