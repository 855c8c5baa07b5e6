from argparse import ArgumentParser
from typing import Any

from django.utils.translation import gettext as _

from entities.command import LibraryCommand
from exchange.imports.pipeline import remap
from exchange.management.terminal import printable, progress_bars


class Command(LibraryCommand):
    help = "Apply today's MARC mapping to the stored source records. Edits are kept."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--dry-run", action="store_true", help="report what would happen and change nothing"
        )

    def run(self, *, dry_run: bool, **options: Any) -> None:
        with progress_bars() as progress:
            report = remap(dry_run=dry_run, progress=progress)
        if not report.batches:
            self.stdout.write(_("Every stored record has today's mapping."))
            return
        for problem in report.problems:
            self.stdout.write(printable(f"{problem['control_number'] or '–'}: {problem['reason']}"))
        line = _("%(file_name)s: updated %(updated)d, unchanged %(unchanged)d, rejected %(rejected)d")
        self.stdout.write(line % vars(report.batches[0]))
        if dry_run:
            self.stdout.write(_("This was a dry run: nothing was saved."))
