from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from config.backup.library import back_up, is_empty
from entities.command import LibraryCommand


class Command(LibraryCommand):
    help = "Write the whole library into one file. The server may go on serving."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("--overwrite", action="store_true", help="replace FILE if it exists")

    def run(self, *, file: Path, overwrite: bool, **options: Any) -> None:
        back_up(file, overwrite=overwrite)
        self.stdout.write(_("The library is backed up in %(file)s.") % {"file": file})
        if is_empty():
            self.stderr.write(_("The library is empty. Are BIBLIOGRAF_HOME and DATABASE_URL the server's?"))
