import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from core.errors import Refused
from entities.command import LibraryCommand
from exchange.imports.pipeline import import_files
from exchange.imports.report import Report
from exchange.management.terminal import printable, progress_bars
from exchange.models import FieldCount
from exchange.tables.columns import Choices
from exchange.tables.kinds import KINDS
from exchange.tables.lending import CIRCULATION
from exchange.tables.rejected import LIST_FORMATS

FIELDS_SHOWN = 15
PROBLEMS_SHOWN = 20


class Command(LibraryCommand):
    help = "Import MARC, SKOS and spreadsheets into the catalogue. Format and encoding are detected."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="+", metavar="FILE", type=Path)
        parser.add_argument(
            "--encoding", help="utf-8, cp1250, iso-8859-2, marc-8 or another, if the guess is wrong"
        )
        parser.add_argument(
            "--dry-run", action="store_true", help="report what would happen and change nothing"
        )
        parser.add_argument(
            "--kind", choices=KINDS, default="", help="what a spreadsheet lists, if the guess is wrong"
        )
        parser.add_argument(
            "--map",
            action="append",
            default=[],
            metavar="COLUMN=FIELD",
            help="what a spreadsheet's column holds, by its header or number; repeatable",
        )
        parser.add_argument("--json", action="store_true", dest="as_json", help="print the report as JSON")

    def run(
        self, *, files: list[Path], encoding: str | None, dry_run: bool, as_json: bool, **options: Any
    ) -> None:
        choices = Choices.written(options["kind"], options["map"])
        with progress_bars() as progress:
            report = import_files(
                files, encoding=encoding, dry_run=dry_run, choices=choices, progress=progress
            )
        if as_json:
            self.stdout.write(json.dumps(report.as_json()))
        else:
            self._print(report, dry_run)
        if failed := [
            batch
            for batch in report.batches
            if not batch.created + batch.updated + batch.unchanged + report.deletions[batch.pk]
        ]:
            name = failed[0].file_name
            problems = sorted(report.problems, key=lambda problem: not problem["rejected"])
            reason = next((problem["reason"] for problem in problems if problem["file"] == name), "")
            message = _("Nothing in %(file)s could be imported.") % {"file": name}
            reason = reason or _("It holds no records.")
            raise Refused("nothing_readable", printable(f"{message} {reason}"))

    def _print(self, report: Report, dry_run: bool) -> None:
        lists = {batch.file_name for batch in report.batches if batch.file_format in LIST_FORMATS}
        for problem in report.in_order()[:PROBLEMS_SHOWN]:
            number = f" ({problem['control_number']})" if problem["control_number"] else ""
            line = _("%(file)s, record %(position)d%(number)s: %(reason)s") % (problem | {"number": number})
            if problem["file"] in lists:
                line = _("%(file)s, line %(position)d%(number)s: %(reason)s") % (problem | {"number": number})
            if not problem["position"]:  # it is about the whole file
                line = f"{problem['file']}{number}: {problem['reason']}"
            self.stdout.write(printable(line))
        if (more := len(report.problems) - PROBLEMS_SHOWN) > 0:
            self.stdout.write(_("Further problems: %(count)d. --json lists them all.") % {"count": more})
        for batch in report.batches:
            line = _(
                "%(file_name)s (%(file_format)s, %(encoding)s): new %(created)d, updated %(updated)d, "
                "unchanged %(unchanged)d, rejected %(rejected)d"
            )
            self.stdout.write(printable(line % vars(batch)))
            self._print_unread([one for one in report.unread if one.batch is batch])
            if deletions := report.deletions[batch.pk]:
                self.stdout.write(
                    _("Deleted at the source, and only reported: %(count)d") % {"count": deletions}
                )
        if dry_run:
            self.stdout.write(_("This was a dry run: nothing was saved."))
        elif any(one.rejected and not one.file_format.endswith(CIRCULATION) for one in report.batches):
            self.stdout.write(
                _("The rejected records are kept in the administration, under Problems in imports.")
            )

    def _print_unread(self, unread: list[FieldCount]) -> None:
        """Columns that were left out are among the problems already."""
        kept = sorted((one for one in unread if one.fate == one.Fate.KEPT), key=lambda one: -one.count)
        if names := ", ".join(f"{one.name} ({one.count}×)" for one in kept[:FIELDS_SHOWN]):
            line = _("Kept only in the source records: %(names)s")
            self.stdout.write(printable(line % {"names": f"{names}, …" if kept[FIELDS_SHOWN:] else names}))
