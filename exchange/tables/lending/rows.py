"""Takes rows one by one, so that a bad row spoils nothing else."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from django.db import OperationalError, transaction
from django.utils.translation import gettext as _

from circulation.models import Card
from circulation.operations import Actor
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.log.context import current
from entities.models import ImportBatch
from exchange.imports.report import Report, Tally
from exchange.tables.accounting import report_left_out
from exchange.tables.cells import code_of
from exchange.tables.file import Row, TableFile
from exchange.tables.lending import CIRCULATION
from users.models import User

logger = logging.getLogger(__name__)
ROWS_PER_TRANSACTION = 100  # the desk waits for each


def card_key(number: str) -> str:
    """The desk reads a card without regard to case, and a spreadsheet may have grouped its digits."""
    return (code_of(number) or number).casefold()


class Intake:
    def __init__(
        self, file: TableFile, report: Report, batch: ImportBatch, advance: Callable[[int], None]
    ) -> None:
        self.file, self.report, self.batch, self._advance = file, report, batch, advance
        self.by = Actor(User.objects.filter(pk=current().user_id or 0).first())
        self.cards = {card_key(number): pk for number, pk in Card.objects.values_list("number", "reader_id")}
        report_left_out(file, about_the_file := Tally(report, batch))
        about_the_file.save()
        self.tally = Tally(report, batch)
        self._share = file.path.stat().st_size // max(1, sum(1 for _row in file.rows()))
        batch.file_format += CIRCULATION
        batch.save(update_fields=["file_format"])

    def take(self, groups: Iterable[Sequence[Row]], take_group: Callable[[Sequence[Row]], None]) -> None:
        """A group stays in one transaction."""
        waiting = iter(groups)
        while some := _enough(waiting):
            with transaction.atomic():
                lock(Lock.CIRCULATION)
                for group in some:
                    take_group(group)
                self.tally.save()
            self.tally = Tally(self.report, self.batch)
            self._advance(self._share * sum(map(len, some)))

    def caution(self, row: Row, code: str, reason: str) -> None:
        self.tally.caution(row.line, row.sheet, code, reason)

    @contextmanager
    def attempt(self, row: Row) -> Iterator[None]:
        """A rejected row is not kept, since cataloguers may download what is."""
        try:
            with transaction.atomic():
                yield
        except Refused as refusal:
            self.tally.reject(row.line, row.sheet, str(refusal.code), str(refusal), b"")
        except OperationalError:
            raise
        except Exception as error:
            logger.exception("Line %s could not be imported.", row.line)
            reason = _("The record could not be read (%(error)r).") % {"error": type(error).__name__}
            self.tally.reject(row.line, row.sheet, "unexpected", reason, b"")


def refuse_if_ragged(row: Row) -> None:
    if row.is_ragged:
        raise Refused("ragged", _("The row has more cells than the header, so its values may be shifted."))


def _enough(groups: Iterator[Sequence[Row]]) -> list[Sequence[Row]]:
    some, rows = [], 0
    while rows < ROWS_PER_TRANSACTION and (group := next(groups, None)):
        some.append(group)
        rows += len(group)
    return some
