"""The one way out for files."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from django.db import connection

from exchange.marc.export import marc_chunks, marcxml_chunks
from exchange.rdf.serializers import SERIALIZERS
from exchange.rdf.whole import batches
from exchange.tables.export import csv_chunks


class Options(NamedTuple):
    vocabulary: str = "native"
    # Hears of each record that cannot be written.
    report: Callable[[str], None] = lambda message: None
    # RDF then leaves out what only the staff may see.
    public: bool = False


class Format(NamedTuple):
    media_type: str
    extension: str
    chunks: Callable[[Options], Iterator[bytes]]
    is_rdf: bool = False


def _rdf(name: str, extension: str) -> Format:
    serializer = SERIALIZERS[name]

    def chunks(options: Options) -> Iterator[bytes]:
        return serializer().chunks(batches(options.vocabulary, public=options.public))

    return Format(serializer.MEDIA_TYPE, extension, chunks, is_rdf=True)


FORMATS = {
    "csv": Format("text/csv", "csv", lambda options: csv_chunks()),
    "marc": Format("application/marc", "mrc", lambda options: marc_chunks(options.report)),
    "marcxml": Format("application/marcxml+xml", "xml", lambda options: marcxml_chunks(options.report)),
    "turtle": _rdf("turtle", "ttl"),
    "ntriples": _rdf("ntriples", "nt"),
    "jsonld": _rdf("jsonld", "jsonld"),
    "rdfxml": _rdf("rdfxml", "rdf"),
}


@contextmanager
def at_one_moment() -> Iterator[None]:
    """Reads see no later edit. `atomic` would stop SQLite's writers, and see those of PostgreSQL."""
    if connection.in_atomic_block:
        yield
        return
    is_postgresql = connection.vendor == "postgresql"
    with connection.cursor() as cursor:
        cursor.execute(
            "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" if is_postgresql else "BEGIN DEFERRED"
        )
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")
