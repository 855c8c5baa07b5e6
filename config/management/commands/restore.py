from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from config.backup.library import restore
from entities.command import LibraryCommand
from search.indexes.indexing import rebuild


class Command(LibraryCommand):
    help = "Load a backup, made on either database, into an empty library."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument(
            "--replace",
            action="store_true",
            help="replace a library that is not empty, keeping a safety copy",
        )

    def prepare(self) -> None:
        """The present database may be damaged, and a refused file must leave it as it is."""

    def run(self, *, file: Path, replace: bool, **options: Any) -> None:
        if safety_copy := restore(file, replace=replace):
            self.stdout.write(_("The library that was here is kept in %(file)s.") % {"file": safety_copy})
        self.stdout.write(_("The library is restored. Its search index is being built."))
        self.stdout.flush()
        rebuild()
