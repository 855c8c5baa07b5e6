"""A look at the start of a file. It writes nothing, and is quick whatever the file's size."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext as _

from core.errors import Refused
from entities.writing.records import NameFact
from exchange.imports.archives import NOT_FOR_IMPORT, packing, unpacked
from exchange.imports.uploads import files
from exchange.imports.uploads.models import Job
from exchange.marc.authorities.mapping import authority_of
from exchange.marc.identity import is_authority
from exchange.marc.mapping.bibliographic import edition_of
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.readers.file import MarcFile
from exchange.marc.record import Deletion, Record, Unreadable
from exchange.skos import descriptions
from exchange.skos.claims import only
from exchange.skos.file import HEAD, SkosFile

SHOWN = 10
SAMPLED = 200  # records read to learn the encoding, since the first few may have no accents
CHUNKS_READ = 3
NATIVE_SIGN = "shipped_digest"  # among the first statements of every native export, and of no other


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
    notes: list[str] = field(default_factory=list)

    @property
    def has_editions(self) -> bool:
        return any(row.copies is not None for row in self.rows)


class _UnparsedSkos(SkosFile):
    """RDF can only be parsed whole, so of a large file only the syntax is told."""

    def __init__(self, path: Path, syntax: str, encoding: str) -> None:
        self.syntax, self.encoding = syntax, encoding


def preview(job: Job, encoding: str | None) -> Preview:
    """Of an archive, its first file that can be imported."""
    with _starts(job) as (paths, is_cut):
        for path in paths:
            is_whole = not is_cut(path)
            try:
                found = _preview(path, is_whole, encoding)
            except Refused as refusal:
                if refusal.code not in NOT_FOR_IMPORT or path == paths[-1]:
                    raise
            else:
                break
    if len(paths) > 1:
        note = _("Files in the archive: %(count)d. This is %(file)s. Each gets a report of its own.")
        found.notes.append(note % {"count": len(paths), "file": path.name})
    return found


@contextmanager
def _starts(job: Job) -> Iterator[tuple[list[Path], Callable[[Path], bool]]]:
    with files.on_disk(job, CHUNKS_READ) as path:
        if not packing(path):
            yield [path], lambda path: path.stat().st_size < job.size
            return
    # A zip has its list of files at the end.
    with files.on_disk(job) as archive, unpacked(archive, CHUNKS_READ) as paths:
        yield paths, lambda path: path.stat().st_size == CHUNKS_READ * files.MEGABYTE


def _preview(path: Path, is_whole: bool, encoding: str | None) -> Preview:
    if rdf := _UnparsedSkos.recognised(path, encoding):
        with path.open(encoding=rdf.encoding, errors="replace") as text:
            if NATIVE_SIGN in text.read(HEAD):
                note = _(
                    "This is a whole catalogue, as Bibliograf exports it. It is "
                    "checked when the import starts."
                )
                return Preview(f"Bibliograf {rdf.syntax}", rdf.encoding, notes=[note])
        concepts = _concepts(SkosFile(path, rdf.syntax, rdf.encoding)) if is_whole else []
        return Preview(f"SKOS {rdf.syntax}", rdf.encoding, concepts)
    marc = MarcFile(path, encoding)
    readings = list(islice(marc.read(lambda count: None), SAMPLED))
    if not is_whole:
        readings = readings[:-1]  # the sample's end may have cut it
    elif not readings:
        raise Refused("nothing_readable", _("It holds no records."))
    vocabulary, notes = Vocabulary(), marc.doubts
    results = [one.result for one in readings if not isinstance(one.result, Deletion)]
    if deletions := len(readings) - len(results):
        notes.append(_("Deleted at the source, and only reported: %(count)d") % {"count": deletions})
    return Preview(
        marc.reader.NAME, marc.encoding, [row_of(one, vocabulary) for one in results[:SHOWN]], notes
    )


def _concepts(file: SkosFile) -> list[Row]:
    described = descriptions.Vocabulary(file.about).descriptions.values()
    if not described:
        raise Refused("no_concepts", _("It is RDF, but it holds no SKOS concepts to import."))
    first = sorted(described, key=lambda one: one.position)[:SHOWN]
    return [Row(next((name.text for name in only(NameFact, one.claims)), one.uri)) for one in first]


def row_of(record: Record | Unreadable, vocabulary: Vocabulary) -> Row:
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
