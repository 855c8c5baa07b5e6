"""The rejected rows of a list as CSV, to be corrected and imported again."""

import codecs
import json
from collections.abc import Iterable, Iterator
from contextlib import suppress

from core.spreadsheets import as_cell
from exchange.tables.export import encoded

LIST_FORMATS = {"CSV", "TSV", "XLSX", "XLS", "ODS"}


def rejected_rows(kept: Iterable[bytes]) -> Iterator[bytes]:
    """Each is a JSON object of cells by header, or empty if it could not be kept."""
    rows: list[dict[str, str]] = []
    for data in kept:
        with suppress(ValueError):
            rows.append(json.loads(data))
    header = list(dict.fromkeys(name for row in rows for name in row))
    table = [header, *([row.get(name, "") for name in header] for row in rows if row)]
    yield codecs.BOM_UTF8 + encoded([list(map(as_cell, row)) for row in table])
