import codecs
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from entities.command import LibraryCommand
from exchange.tables.export import csv_chunks

FORMATS = {"csv": csv_chunks}


class Command(LibraryCommand):
    help = "Write the whole catalogue to standard output or to a file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--format", required=True, choices=FORMATS, dest="file_format")
        parser.add_argument("--output", metavar="FILE", type=Path)

    def run(self, *, file_format: str, output: Path | None, **options: Any) -> None:
        chunks = FORMATS[file_format]()
        if output is None:
            sys.stdout.buffer.writelines(chunks)
            sys.stdout.buffer.flush()
            return
        with output.open("wb") as file:
            if file_format == "csv":
                file.write(
                    codecs.BOM_UTF8
                )  # Excel shows accents only with it; programs in a pipe do not want it
            file.writelines(chunks)
