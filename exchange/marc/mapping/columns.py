"""The columns of an edition that are the text of some subfields. The import and the export both read this."""

from collections.abc import Iterable
from typing import NamedTuple

from exchange.marc.mapping.punctuation import clean
from exchange.marc.mapping.versions import FIRST
from exchange.marc.record import Field

SEVERAL = "; "


class ColumnMapping(NamedTuple):
    column: str
    tag: str  # 264 stands for the statement of publication, be it there or in 260
    codes: str
    # The subfields that it stands before, when it is added to a field.
    before: str = ""
    # Between the subfields of one field. A space keeps their own punctuation.
    separator: str = SEVERAL
    since: int = FIRST

    def read(self, fields: list[Field]) -> str:
        if self.separator == SEVERAL:
            return joined(value for field in fields for value in field.all(self.codes))
        if self.separator == " ":
            return joined(field.text(self.codes) for field in fields)
        return joined(joined(field.all(self.codes), self.separator) for field in fields)


IMPRINT = "264"
COLUMNS = [
    ColumnMapping("responsibility", "245", "c"),
    ColumnMapping("edition", "250", "ab", separator=" "),
    ColumnMapping("place", IMPRINT, "a", before="bcefg"),
    ColumnMapping("publisher", IMPRINT, "b", before="cefg"),
    ColumnMapping("extent", "300", "afbe", before="c", separator=", "),
    ColumnMapping("dimensions", "300", "c", before="e"),
]


def joined(values: Iterable[str], separator: str = SEVERAL) -> str:
    return separator.join(dict.fromkeys(filter(None, map(clean, values))))
