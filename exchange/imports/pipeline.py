"""The one way in for files."""

import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from pathlib import Path

from django.db import connection
from django.utils import timezone
from django.utils.translation import gettext as _

from core.db.planning import refresh_statistics
from core.db.rehearsal import rehearsal
from core.errors import Refused
from core.memory import with_rare_collections
from entities.log.context import changing
from entities.models import Change, ImportBatch
from entities.writing.bulk import with_a_large_cache
from exchange.imports.archives import NOT_FOR_IMPORT, unpacked
from exchange.imports.report import Report
from exchange.marc import remapping
from exchange.marc.importer import MarcImporter
from exchange.marc.mapping import versions
from exchange.marc.readers.encoding import known_encoding
from exchange.marc.readers.file import MarcFile
from exchange.rdf.restoring.file import NativeFile
from exchange.rdf.restoring.importer import restore
from exchange.skos.file import SkosFile
from exchange.skos.importer import SkosImporter
from exchange.tables.columns import Choices
from exchange.tables.file import TableFile
from exchange.tables.kinds import recognised_list
from search.indexes import launching
from search.indexes.indexing import catch_up

MANY_RECORDS = 1000
LARGE_IMPORT = 3 * 2**20  # bytes
# A dry run of a few records is over before a copy of the library could be made.
BRIEF_IMPORT = 5000  # bytes
REMAP = "remap"  # in place of a file's format

# Told a file's name and size, it returns the function that hears how many more bytes were read.
Progress = Callable[[str, int], Callable[[int], None]]


@with_rare_collections()
def import_files(
    paths: list[Path],
    *,
    encoding: str | None = None,
    dry_run: bool = False,
    choices: Choices | None = None,
    progress: Progress = lambda name, size: lambda count: None,
    started: Callable[[ImportBatch], object] = lambda batch: None,
) -> Report:
    """Every file is recognised before anything is written. A dry run does all the work and keeps none."""
    encoding = encoding and known_encoding(encoding)
    report = Report()
    with ExitStack() as stack:
        files = [
            file
            for path in paths
            for file in _files_in(
                stack.enter_context(_readable_twice(path)), encoding, stack, choices, report
            )
        ]
        for table in (file for file in files if isinstance(file, TableFile)):
            table.refuse_if_unmapped()
        size = sum(file.path.stat().st_size for file in files)
        if dry_run:
            stack.enter_context(rehearsal(is_brief=size <= BRIEF_IMPORT))
        stack.enter_context(_at_full_speed(size, is_indexed=not dry_run))
        marc, skos = MarcImporter(report), SkosImporter(report)
        for file in files:
            name = file.path.name.encode(errors="replace").decode()
            file_format = _format_of(file)
            batch = ImportBatch.objects.create(file_name=name, file_format=file_format)
            report.batches.append(batch)
            started(batch)
            advance = progress(name, file.path.stat().st_size)
            with changing(source=Change.Source.IMPORT, batch_id=batch.pk):
                if isinstance(file, NativeFile):
                    restore(file, report, batch, advance)
                elif isinstance(file, SkosFile):
                    skos.take(file, batch, advance)
                elif isinstance(file, TableFile):
                    file.kind.take(file, report, batch, advance)
                else:
                    marc.take(file, batch, advance)
                    skos.join_arrivals(batch)
            batch.encoding, batch.finished_at = file.encoding, timezone.now()
            batch.save(update_fields=["encoding", "finished_at"])
    if not dry_run:
        if report.total("created") >= MANY_RECORDS:
            refresh_statistics()
        catch_up(wait=True)
    return report


@with_rare_collections()
def remap(*, dry_run: bool = False, progress: Progress = lambda name, size: lambda count: None) -> Report:
    """Applies today's mapping to the stored records. It is an import, with a report and an undo."""
    report = Report()
    if not (count := remapping.outdated_records().count()):
        return report
    with rehearsal() if dry_run else nullcontext():
        name = _("Stored records under version %(version)d of the mapping") % {"version": versions.CURRENT}
        batch = ImportBatch.objects.create(file_name=name, file_format=REMAP)
        report.batches.append(batch)
        with changing(source=Change.Source.IMPORT, batch_id=batch.pk):
            remapping.remap(report, batch, progress(name, count))
        batch.finished_at = timezone.now()
        batch.save(update_fields=["finished_at"])
    if not dry_run:
        catch_up(wait=True)
    return report


@contextmanager
def _at_full_speed(size: int, *, is_indexed: bool) -> Iterator[None]:
    with ExitStack() as stack:
        if size > LARGE_IMPORT and not connection.in_atomic_block:
            stack.enter_context(with_a_large_cache())
            if is_indexed:
                stack.enter_context(launching.alongside())
        yield


def _format_of(file: SkosFile | MarcFile | TableFile) -> str:
    if isinstance(file, SkosFile):
        return f"{'Bibliograf' if isinstance(file, NativeFile) else 'SKOS'} {file.syntax}"
    return file.format if isinstance(file, TableFile) else file.reader.NAME


def _files_in(
    path: Path, encoding: str | None, stack: ExitStack, choices: Choices | None, report: Report
) -> list[SkosFile | MarcFile | TableFile]:
    """The file itself, or all that can be imported from an archive."""
    members, files = stack.enter_context(unpacked(path)), []
    for member in members:
        try:
            files.append(_recognised(member, encoding, stack, choices))
        except Refused as refusal:
            if refusal.code not in NOT_FOR_IMPORT or (member == members[-1] and not files):
                raise
            report.note_skipped(member.name, refusal.code, str(refusal))
    return files


def _recognised(
    path: Path, encoding: str | None, stack: ExitStack, choices: Choices | None
) -> SkosFile | MarcFile | TableFile:
    """RDF is asked first, since the MARCXML reader takes any XML."""
    if native := NativeFile.recognised(path, encoding):
        stack.callback(native.stage.close)
        return native
    return SkosFile.recognised(path, encoding) or marc_or_list(path, encoding, choices)


def marc_or_list(path: Path, encoding: str | None, choices: Choices | None) -> MarcFile | TableFile:
    try:
        return MarcFile(path, encoding)
    except Refused as refusal:
        if refusal.code == "unknown_format" and (table := recognised_list(path, encoding, choices)):
            return table
        raise


@contextmanager
def _readable_twice(path: Path) -> Iterator[Path]:
    if not path.exists():
        raise Refused("no_file", _("There is no file %(file)s.") % {"file": path})
    if path.is_dir():
        raise Refused("folder", _("%(file)s is a folder. Name the files in it.") % {"file": path})
    if path.is_file():
        yield path
        return
    with tempfile.TemporaryDirectory() as folder:  # a pipe
        copy = Path(folder) / path.name
        with path.open("rb") as source, copy.open("wb") as target:
            shutil.copyfileobj(source, target)
        yield copy
