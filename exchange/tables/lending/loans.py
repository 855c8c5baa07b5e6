"""A list of open loans, of readers and copies that are here already."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from django.utils.translation import gettext as _

from catalog.models import Item
from circulation.lending.carrying_over import carry_over_loan
from circulation.models import Loan, Reader
from circulation.money.overdue import charge_carried_over
from core.db.batches import grouped
from core.errors import Refused
from entities.models import ImportBatch
from exchange.imports.report import Report
from exchange.tables.file import Row, TableFile
from exchange.tables.lending.rows import Intake, refuse_if_ragged
from exchange.tables.lending.values import Cells

COPY_NUMBERS = ("barcode", "accession_number")


def take_loans(file: TableFile, report: Report, batch: ImportBatch, advance: Callable[[int], None]) -> None:
    loans = _Loans(Intake(file, report, batch, advance))
    # A reader's late loans share their reminders, so they are charged together.
    by_reader = defaultdict(list)
    for row in file.rows():
        by_reader[row.get("card").casefold()].append(row)
    loans.intake.take(by_reader.values(), loans.take)


class _Loans:
    def __init__(self, intake: Intake) -> None:
        self.intake, self.cells = intake, Cells(intake.file, "lent_on", "due_on")
        self.copies = {
            field: grouped(
                Item.objects.all(), field, {row.get(field) for row in intake.file.rows()} - {""}, "pk"
            )
            for field in COPY_NUMBERS
        }

    def take(self, rows: Sequence[Row]) -> None:
        reader = Reader.objects.filter(pk=self.intake.cards.get(rows[0].get("card").casefold(), 0)).first()
        new = []
        for row in rows:
            with self.intake.attempt(row):
                loan = self._loan(row, reader)
                self.intake.tally.count("created" if loan else "unchanged")
                new += [loan] if loan else []
        if reader and new:
            charge_carried_over(reader, new)

    def _loan(self, row: Row, reader: Reader | None) -> Loan | None:
        refuse_if_ragged(row)
        self.cells.needed(row, "card")
        if reader is None:
            raise Refused("unknown_card", _("No reader has this card. Import the readers first."))
        if not row.get("lent_on"):
            self.cells.needed(row, "due_on")
        return carry_over_loan(
            self._copy(row),
            reader,
            by=self.intake.by,
            lent_on=self.cells.day(row, "lent_on"),
            due_on=self.cells.day(row, "due_on"),
            renewals=self.cells.count(row, "renewals"),
        )

    def _copy(self, row: Row) -> Item:
        found = next(filter(None, (self.copies[field].get(row.get(field)) for field in COPY_NUMBERS)), [])
        if len(found) > 1:
            raise Refused("several_copies", _("Several copies have this accession number. Give the barcode."))
        if not found:
            message = _("No copy has this barcode or accession number. Import the books first.")
            raise Refused("unknown_copy", message)
        return Item(pk=found[0])
