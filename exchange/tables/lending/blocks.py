"""The blocks that a row of readers states."""

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from django.conf import settings
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from core import limits
from core.text import fold, truncated
from exchange.tables.cells import date_of, truth_of
from exchange.tables.file import Row
from exchange.tables.lending.values import NO_DATE, Cells

# Koha ends a block for good on 31 December 9999.
_FOR_GOOD = re.compile(r".*\b9999\b.*")
_NO_BLOCK = re.compile(r"ne ?blok\w*|bez blok\w*|neni|zadn[ay]|none|not blocked|aktivni|active|ok|")


class ListedBlock(NamedTuple):
    reason: str
    until: date | None = None


def blocks_in(row: Row, cells: Cells) -> list[ListedBlock]:
    """In the library's language, so that who runs the import does not matter."""
    block = _stated(row, cells)
    with translation.override(settings.LANGUAGE_CODE):
        usual = _("Blocked in the earlier system")
        flagged = [ListedBlock(reason) for field, reason in _flags() if truth_of(row.get(field))]
    return [block._replace(reason=block.reason or usual), *flagged] if block else flagged


def _flags() -> Iterator[tuple[str, str]]:
    yield "card_lost", _("The card was reported lost")
    yield "address_unknown", _("The address is not valid")


def _stated(row: Row, cells: Cells) -> ListedBlock | None:
    """The cell says yes or no, or the last day, or the reason itself."""
    text, reason, until = row.get("blocked"), row.get("block_reason"), None
    if truth_of(text) is False or NO_DATE.fullmatch(text) or _NO_BLOCK.fullmatch(fold(text)):
        return None
    if not (truth_of(text) or _FOR_GOOD.fullmatch(text)):
        if date_of(text, day_first=True, latest_year=date.max.year):
            until = cells.day(row, "blocked")
        else:
            reason = "; ".join(filter(None, [text, reason]))
    if until and until < timezone.localdate():
        return None
    return ListedBlock(truncated(reason, limits.REASON), until)
