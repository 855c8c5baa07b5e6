"""Dates, amounts and names of choices in such lists."""

import re
from collections import defaultdict
from datetime import date
from decimal import Decimal

from django.utils import timezone
from django.utils.translation import gettext as _

from core.errors import Refused
from exchange.tables.cells import amount_of, code_of, date_of
from exchange.tables.file import Row, TableFile

YEARS = range(1900, 2200)
# These cannot be in the future, which decides the century of a year of two digits.
PAST = {"born_on", "lent_on", "returned_on"}
YEARS_AHEAD = 30
NO_DATE = re.compile(r"0000-00-00.*|[-–]|NULL|\\N")
_EITHER_ORDER = re.compile(r"(\d\d?)[/-](\d\d?)[/-]\d\d")
_NEGATIVE = re.compile(r"^(\D*?)[-−–(](?=\D*\d)")


class Cells:
    def __init__(self, file: TableFile, *date_fields: str) -> None:
        self.labels = file.kind.labels
        orders = defaultdict(set)
        for row in file.rows():
            for field in date_fields:
                if found := _EITHER_ORDER.match(row.get(field)):
                    first, second = int(found[1]) > 12, int(found[2]) > 12
                    if first != second:
                        orders[row.sheet, field].add(first)

        self._day_first = {column: seen.pop() for column, seen in orders.items() if len(seen) == 1}

    def refusal(self, code: str, message: str, field: str) -> Refused:
        return Refused(code, message % {"column": self.labels[field]})

    def needed(self, row: Row, field: str) -> str:
        if not row.get(field):
            raise self.refusal("empty_cell", _("The column “%(column)s” is empty."), field)
        return row.get(field)

    def code(self, row: Row, field: str) -> str:
        if (code := code_of(row.get(field))) is None:
            message = _(
                "The number in “%(column)s” has lost digits: Excel shortens long numbers to a form such as "
                "2,61E+11. Export the list again, and do not save it in Excel unless that column is text."
            )
            raise self.refusal("rounded_number", message, field)
        return code

    def day(self, row: Row, field: str) -> date | None:
        if not (text := row.get(field)) or NO_DATE.fullmatch(text):
            return None
        latest = timezone.localdate().year + (0 if field in PAST else YEARS_AHEAD)
        day = date_of(text, day_first=self._day_first.get((row.sheet, field)), latest_year=latest)
        if day and day.year in YEARS:
            return day
        if not day and date_of(text, day_first=True, latest_year=latest):
            message = _(
                "The date in “%(column)s” may have the day or the month first, and the rest of the column "
                "does not tell which. Write the dates as 31. 1. 2024 or 2024-01-31."
            )
            raise self.refusal("ambiguous_date", message, field)
        message = _("The column “%(column)s” holds no valid date. Write it as 31. 1. 2024 or 2024-01-31.")
        raise self.refusal("bad_date", message, field)

    def amount(self, row: Row, field: str) -> Decimal:
        text, minus = _NEGATIVE.subn(r"\1", row.get(field))
        amount = amount_of(text) if text.strip("-–") else Decimal(0)
        if amount is None:
            raise self.refusal("bad_amount", _("The column “%(column)s” holds no amount of money."), field)
        return -amount if minus else amount

    def count(self, row: Row, field: str) -> int:
        if found := re.fullmatch(r"([0-9]{1,3}) ?[x×]?", row.get(field) or "0"):
            return int(found[1])
        raise self.refusal("bad_number", _("The column “%(column)s” holds no whole number."), field)
