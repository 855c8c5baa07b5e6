"""A look at the start of a file. It writes nothing, and is quick whatever the file's size."""

from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext as _

from entities.errors import Refused
from entities.records import NameFact
from exchange.marc.authorities.mapping import authority_of
from exchange.marc.identity import is_authority
from exchange.marc.mapping.bibliographic import edition_of
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.readers.file import MarcFile
from exchange.marc.record import Record, Unreadable
from exchange.skos import descriptions
from exchange.skos.claims import only
from exchange.skos.file import SkosFile
from exchange.uploads import files
from exchange.uploads.models import Job

SHOWN = 10
SAMPLED = 200  # records read to learn the encoding, since the first few may have no accents
CHUNKS_READ = 3


class Row(NamedTuple):
    title: str = ""
    author: str = ""
    year: str = ""
    copies: int | None = None
    problem: str = ""


@dataclass
class Preview:
    format: str
    encoding: str
    rows: list[Row] = field(default_factory=list)

    @property
    def has_editions(self) -> bool:
        return any(row.copies is not None for row in self.rows)


class _UnparsedSkos(SkosFile):
    """RDF can only be parsed whole, so of a large file only the syntax is told."""

    def __init__(self, path: Path, syntax: str, encoding: str) -> None:
        self.syntax, self.encoding = syntax, encoding


def preview(job: Job, encoding: str | None) -> Preview:
    is_whole = job.size <= CHUNKS_READ * files.CHUNK
    with files.on_disk(job, CHUNKS_READ) as path:
        if skos := (SkosFile if is_whole else _UnparsedSkos).recognised(path, encoding):
            return Preview(f"SKOS {skos.syntax}", skos.encoding, _concepts(skos) if is_whole else [])
        marc = MarcFile(path, encoding)
        readings = list(islice(marc.read(lambda count: None), SAMPLED))
    if not is_whole:
        readings = readings[:-1]  # the sample's end may have cut it
    elif not readings:
        raise Refused("nothing_readable", _("It holds no records."))
    vocabulary = Vocabulary()
    return Preview(
        marc.reader.NAME, marc.encoding, [_row(one.result, vocabulary) for one in readings[:SHOWN]]
    )


def _concepts(file: SkosFile) -> list[Row]:
    described = descriptions.Vocabulary(file.about).descriptions.values()
    if not described:
        raise Refused("no_concepts", _("It is RDF, but it holds no SKOS concepts to import."))
    first = sorted(described, key=lambda one: one.position)[:SHOWN]
    return [Row(next((name.text for name in only(NameFact, one.claims)), one.uri)) for one in first]


def _row(record: Record | Unreadable, vocabulary: Vocabulary) -> Row:
    if isinstance(record, Unreadable):
        return Row(problem=str(record))
    try:
        if is_authority(record):
            return Row(authority_of(record, vocabulary).heading.text)
        edition = edition_of(record, vocabulary)
    except Unreadable as problem:
        return Row(problem=str(problem))
    except Exception as error:  # the import rejects such a record too, and goes on
        return Row(problem=_("The record could not be read (%(error)r).") % {"error": error})
    author = edition.creator.text if edition.creator else ""
    return Row(edition.title.text, author, edition.columns.get("date_text", ""), len(edition.copies))
