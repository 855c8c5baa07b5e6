"""A list of loans, open or returned, of readers and copies that are here already."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import date

from django.utils.translation import gettext as _

from catalog.models import Item
from circulation.lending.carrying_over import carry_over_loan, carry_over_past_loan
from circulation.models import Loan, Reader
from circulation.money.overdue import charge_carried_over
from core.db.batches import grouped
from core.errors import Refused
from core.text import fold
from entities.models import ImportBatch
from exchange.imports.report import Report
from exchange.tables.cells import code_of, truth_of
from exchange.tables.columns import IGNORE, header_key
from exchange.tables.file import Row, Table, TableFile
from exchange.tables.lending.rows import Intake, card_key, refuse_if_ragged
from exchange.tables.lending.values import Cells

COPY_NUMBERS = ("barcode", "accession_number")
# Lists use these for the due date as well.
EITHER_DAY = set(map(header_key, ["datum vrácení", "vrácení", "return date"]))
_ENDED = re.compile(r"\b(?:vracen[aoy]?|ukoncen[aoy]?|uzavren[aoy]?|returned|closed|checked in)\b")
_OPEN = re.compile(
    r"pujc|nevrac|not returned|aktiv|prodlou|upomin|termin|loan|lent|out|open|activ|due|renew|^$"
)
_LOST = re.compile(r"\b(?:ztra[ct]|lost)")


def review_returns(table: Table) -> None:
    """Beside a due date, such a column is the return. Alone, only a person can say which it is."""
    for column in table.columns:
        is_guessed = column.field == "returned_on" and not column.is_chosen
        if is_guessed and header_key(column.name) in EITHER_DAY and not table.has("due_on"):
            column.field, column.is_unclear = IGNORE, True
            column.remark = _("It may be the due date (due_on) or the date of the return (returned_on).")


def take_loans(file: TableFile, report: Report, batch: ImportBatch, advance: Callable[[int], None]) -> None:
    loans = _Loans(Intake(file, report, batch, advance))
    # A reader's late loans share their reminders, so they are charged together.
    by_reader = defaultdict(list)
    for row in file.rows():
        by_reader[card_key(row.get("card"))].append(row)
    loans.intake.take(by_reader.values(), loans.take)


class _Loans:
    def __init__(self, intake: Intake) -> None:
        self.intake, self.cells = intake, Cells(intake.file, "lent_on", "due_on", "returned_on")
        self.copies = {}
        for field in COPY_NUMBERS:
            numbers = {form for row in intake.file.rows() for form in _forms(row.get(field))}
            self.copies[field] = grouped(Item.objects.all(), field, numbers, "pk")

    def take(self, rows: Sequence[Row]) -> None:
        reader = Reader.objects.filter(pk=self.intake.cards.get(card_key(rows[0].get("card")), 0)).first()
        new = []
        for row in rows:
            with self.intake.attempt(row):
                loan = self._loan(row, reader)
                self.intake.tally.count("created" if loan else "unchanged")
                new += [loan] if loan and not loan.ended_on else []
        if reader and new:
            charge_carried_over(reader, new)

    def _loan(self, row: Row, reader: Reader | None) -> Loan | None:
        refuse_if_ragged(row)
        self.cells.needed(row, "card")
        self.cells.code(row, "card")
        if reader is None:
            raise Refused("unknown_card", _("No reader has this card. Import the readers first."))
        if returned_on := self._returned_on(row):
            return carry_over_past_loan(
                self._copy(row),
                reader,
                by=self.intake.by,
                lent_on=self.cells.day(row, "lent_on"),
                due_on=self.cells.day(row, "due_on"),
                returned_on=returned_on,
                renewals=self.cells.count(row, "renewals"),
            )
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

    def _returned_on(self, row: Row) -> date | None:
        """None for an open loan. One that has ended must never be charged for as late."""
        state, is_returned = fold(row.get("state")), truth_of(row.get("returned_on"))
        if _LOST.search(state):
            reason = _("The list says that the copy is lost. Record the loss at the desk.")
            raise Refused("lost_loan", reason)
        if is_returned is None and (day := self.cells.day(row, "returned_on")):
            return day
        if is_returned or (_ENDED.search(state) and not re.search(r"\b(?:not|ne|neni)\b", state)):
            raise Refused("returned_loan", _("The loan has ended, and the list does not say when."))
        if not _OPEN.search(state):
            reason = _("The state of this loan was not understood, and it was taken for an open one.")
            self.intake.caution(row, "unknown_state", reason)
        return None

    def _copy(self, row: Row) -> Item:
        named = (self.copies[field].get(form) for field in COPY_NUMBERS for form in _forms(row.get(field)))
        found = next(filter(None, named), [])
        if len(found) > 1:
            raise Refused("several_copies", _("Several copies have this accession number. Give the barcode."))
        if not found:
            for field in COPY_NUMBERS:
                self.cells.code(row, field)
            message = _("No copy has this barcode or accession number. Import the books first.")
            raise Refused("unknown_copy", message)
        return Item(pk=found[0])


def _forms(number: str) -> list[str]:
    return [form for form in (number, code_of(number)) if form]
