from argparse import ArgumentParser
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _

from entities import doctor
from entities.command import LibraryCommand
from entities.log.context import changing


class Command(LibraryCommand):
    help = "Examine the settings, the data and the search index, and say how to mend what is wrong."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--mend", action="store_true", help="mend what follows from other data")

    def run(self, *, mend: bool, **options: Any) -> None:
        faults = 0
        for title, examination in doctor.examinations():
            findings = doctor.findings_of(examination)
            mended = self.mend(findings) if mend else []
            if mended:
                findings = doctor.findings_of(examination)
            left = {finding.problem for finding in findings}
            self.report(title, findings, [finding for finding in mended if finding.problem not in left])
            faults += sum(not finding.is_advice for finding in findings)
        if faults:
            raise CommandError(_("Faults found: %(count)d") % {"count": faults})
        self.stdout.write(_("The library is sound."))

    def mend(self, findings: list[doctor.Finding]) -> list[doctor.Finding]:
        with changing():
            for finding in findings:
                if finding.mend:
                    finding.mend()
        return [finding for finding in findings if finding.mend]

    def report(self, title: str, findings: list[doctor.Finding], mended: list[doctor.Finding]) -> None:
        verdict = _("in order") if all(finding.is_advice for finding in findings) else _("not in order")
        self.stdout.write(f"{title}: {verdict}")
        for finding in mended:
            self.stdout.write("  " + _("Mended: %(problem)s") % {"problem": finding.problem})
        for finding in findings:
            line = _("Advice: %(problem)s") if finding.is_advice else _("Fault: %(problem)s")
            self.stdout.write("  " + line % {"problem": finding.problem})
            self.stdout.write("    " + (finding.remedy or _("Run bibliograf doctor --mend.")))
        self.stdout.flush()
