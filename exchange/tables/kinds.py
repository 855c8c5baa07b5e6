"""The kinds of list that can be imported. The first wins when the columns leave a doubt."""

from pathlib import Path

from exchange.tables.books.kind import BOOKS
from exchange.tables.columns import Choices
from exchange.tables.file import ListKind, TableFile
from exchange.tables.lending.kinds import LOANS, READERS

KINDS: dict[str, ListKind] = {kind.name: kind for kind in (BOOKS, READERS, LOANS)}


def recognised_list(path: Path, encoding: str | None, choices: Choices | None = None) -> TableFile | None:
    return TableFile.recognised(path, encoding, KINDS, choices or Choices())
