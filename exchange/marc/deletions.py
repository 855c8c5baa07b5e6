"""A source's deletions are reported and never carried out: the library may own the book all the same."""

import re

from django.utils.translation import gettext as _

from core.db.batches import rows_where
from exchange.imports.report import Tally
from exchange.marc.identity import is_authority
from exchange.marc.mapping.copies import copies_of
from exchange.marc.record import Deletion, Record
from exchange.models import SourceRecord


def as_deletion(record: Record) -> Deletion | None:
    """By the status in its leader. A record that still lists copies describes stock, and is taken."""
    is_deleted = record.leader[5] == "d" and not is_authority(record) and not copies_of(record)
    return Deletion(record.control_number) if is_deleted else None


def report_deletions(deletions: dict[int, Deletion], tally: Tally) -> None:
    """Takes them by their position in the file."""
    if not deletions:
        return
    numbers = {number for one in deletions.values() for number in _control_numbers(one.number)}
    rows = rows_where(
        SourceRecord.objects.all(), "control_number", numbers, "control_number", "entity__label"
    )
    labels: dict[str, str] = dict(rows)
    for position, one in deletions.items():
        reason = str(one)
        if label := next(filter(None, map(labels.get, _control_numbers(one.number))), None):
            advice = _("“%(title)s” has this number; delete it by hand if it should go.")
            reason += " " + advice % {"title": label}
        tally.caution(position, one.number, one.code, reason)
    tally.report.deletions[tally.batch.pk] += len(deletions)


def _control_numbers(identifier: str) -> list[str]:
    """An OAI identifier ends in the control number, as in oai:aleph.mzk.cz:MZK01-000000117."""
    local = re.split("[:/]", identifier)[-1]
    return [number for number in (identifier, local, local.partition("-")[2]) if number]
