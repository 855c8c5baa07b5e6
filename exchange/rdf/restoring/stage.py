"""A file's triples in a temporary database on disk, so that neither their order nor their number matters."""

import sqlite3
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter

from exchange.rdf.rows import Properties
from exchange.rdf.triples import Text

# Subject, predicate, object, and whether the object is a literal.
Row = tuple[str, str, str, bool]
_LAST_CHARACTER = "\U0010ffff"


class Stage:
    def __init__(self) -> None:
        self._database = sqlite3.connect("")  # deleted when it is closed
        self._database.executescript(
            "PRAGMA journal_mode = OFF; CREATE TABLE file (s, p, o, t); CREATE TABLE other (s, p, o, t)"
        )

    def close(self) -> None:
        self._database.close()

    def add(self, rows: Iterable[Row]) -> None:
        self._database.executemany("INSERT INTO file VALUES (?, ?, ?, ?)", rows)

    def finish(self) -> None:
        self._database.execute("CREATE INDEX by_subject ON file (s)")

    def under(self, prefix: str) -> Iterator[tuple[str, Properties]]:
        """The subjects that start so, in the order of their URIs, with their values in the file's order."""
        return self._between(prefix, prefix + _LAST_CHARACTER)

    def about(self, subject: str) -> Properties:
        return next(self._between(subject, subject), (subject, {}))[1]

    def _between(self, first: str, last: str) -> Iterator[tuple[str, Properties]]:
        query = "SELECT s, p, o, t FROM file WHERE s BETWEEN ? AND ? ORDER BY s, rowid"
        for subject, rows in groupby(self._database.execute(query, (first, last)), itemgetter(0)):
            properties: Properties = {}
            for _subject, predicate, value, is_text in dict.fromkeys(rows):
                properties.setdefault(predicate, []).append(Text(value) if is_text else value)
            yield subject, properties

    def equals(self, rows: Iterable[Row]) -> bool:
        self._database.executemany("INSERT INTO other VALUES (?, ?, ?, ?)", rows)
        return not any(
            self._database.execute(f"SELECT * FROM {one} EXCEPT SELECT * FROM {two} LIMIT 1").fetchone()
            for one, two in (("file", "other"), ("other", "file"))
        )
