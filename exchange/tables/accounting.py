"""What became of each column of a list."""

import re
from collections import Counter

from django.utils.translation import gettext as _

from core.text import fold
from exchange.imports.accounting import Account, Fate
from exchange.imports.report import Tally
from exchange.tables.columns import IGNORE, Column
from exchange.tables.file import TableFile

# Parts of a header, without accents, that speak of a block, a return, a state or a copy.
_WEIGHTY = re.compile(
    r"blok|block|debar|barred|zakaz|suspend|restrict|vrac|vratil|return|check ?in|stav|status|\bstate\b"
    r"|ztra[ct]|lost|withdraw|vyraz|barcode|carovy|exemplar|dluh|debt|fine|poplat|pokut"
)


def account_for_columns(file: TableFile, tally: Tally, *, may_quote: bool) -> list[Column]:
    """Gives the columns that hold something and were left out. No example is taken from those."""
    account, left_out = Account(), {}
    for table in file.tables:
        filled = Counter(index for line in table.lines() for index, cell in enumerate(line.cells) if cell)
        for index, column in enumerate(table.columns):
            name = column.name if may_quote or table.has_known_header else str(index + 1)
            if column.field == IGNORE and filled[index]:
                left_out[name] = Column(name, is_chosen=column.is_chosen, remark=column.remark)
            is_quoted = may_quote and column.field in file.kind.quoted
            example = column.samples[0] if is_quoted and column.samples else ""
            account.add(name, Fate.LEFT_OUT if column.field == IGNORE else Fate.USED, filled[index], example)
    account.save(tally.report, tally.batch)
    return list(left_out.values())


def report_left_out(file: TableFile, tally: Tally) -> None:
    """For a list of readers or loans, of which no cell is ever quoted."""
    left_out = account_for_columns(file, tally, may_quote=False)
    for column in left_out:
        if not column.is_chosen and _WEIGHTY.search(fold(column.name.replace("_", " "))):
            reason = _(
                "The column “%(name)s” was not read, though it seems to hold a block, a return, a debt, a "
                "state or a copy. Check it before you rely on this import."
            )
            tally.caution(0, "", "unread_warning", reason % {"name": column.name})
    if names := ", ".join(column.name for column in left_out):
        tally.caution(
            0, "", "columns_left_out", _("These columns were left out: %(names)s.") % {"names": names}
        )
    if names := ", ".join(file.skipped_sheets):
        tally.caution(
            0, "", "sheets_left_out", _("These sheets were left out: %(names)s.") % {"names": names}
        )
