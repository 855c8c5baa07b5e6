from itertools import islice

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exchange.tables.books.fields import FIELDS, FREE_TEXT, OTHER
from exchange.tables.books.importer import take
from exchange.tables.books.privacy import is_personal_column
from exchange.tables.books.programs import program_of
from exchange.tables.columns import IGNORE
from exchange.tables.file import ListKind, Table

REVIEWED = 2000  # rows; past them, personal data is found cell by cell


def review(table: Table) -> None:
    program, lines = program_of(table), list(islice(table.lines(), REVIEWED))
    chosen = {one.field for one in table.columns if one.is_chosen and one.field != IGNORE}
    for index, column in enumerate(table.columns):
        if column.is_chosen:
            continue
        if (field := program.field_of(column.name)) and field not in chosen:
            column.field = field
        values = [cells[index] for _number, cells in lines if index < len(cells) and cells[index]]
        if column.field in FREE_TEXT and is_personal_column(column.name, values):
            column.field, column.remark = IGNORE, gettext("It looks like personal data.")


BOOKS = ListKind(
    "books",
    _("books and copies"),
    FIELDS,
    (("title",),),
    take,
    unknown=OTHER,
    review=review,
    quoted=frozenset(FIELDS.keys() - FREE_TEXT - {"state", "location"}),  # those may say who has the book
)
