import codecs
import os
import shutil
import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from django.core.management import CommandError
from django.utils.translation import gettext as _

from core.errors import WRONG_USAGE
from entities.command import LibraryCommand
from exchange.exporting import FORMATS, Options, at_one_moment
from exchange.rdf.vocabularies import VOCABULARIES


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    """The old file stays until the new one is whole."""
    if path.exists() and not path.is_file():  # a pipe or a device
        with path.open("wb") as file:
            yield file
        return
    target = path.resolve()
    partial = target.with_name(f".export-{os.getpid()}.part")
    try:
        with partial.open("wb") as file:
            if target.exists():
                shutil.copymode(target, partial)
            yield file
            file.flush()
            os.fsync(file.fileno())
        partial.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        if partial.exists():
            partial.unlink()


class Command(LibraryCommand):
    help = "Write the whole catalogue to standard output or to a file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--format", required=True, choices=FORMATS, dest="file_format")
        parser.add_argument("--vocabulary", choices=VOCABULARIES, help="for RDF; native is the default")
        parser.add_argument("--output", metavar="FILE", type=Path)

    def run(self, *, file_format: str, vocabulary: str | None, output: Path | None, **options: Any) -> None:
        if vocabulary and not FORMATS[file_format].is_rdf:
            names = ", ".join(name for name, one in FORMATS.items() if one.is_rdf)
            message = _("--vocabulary goes only with these formats: %(formats)s.") % {"formats": names}
            raise CommandError(message, returncode=WRONG_USAGE)
        with at_one_moment():
            chunks = FORMATS[file_format].chunks(Options(vocabulary or "native", self.stderr.write))
            if output is None:
                sys.stdout.buffer.writelines(chunks)
                sys.stdout.buffer.flush()
                return
            with _replacing(output) as file:
                # Excel shows accents only with the mark; programs in a pipe do not want it.
                file.write(codecs.BOM_UTF8 if file_format == "csv" else b"")
                file.writelines(chunks)
