import csv

from django.core.management import call_command

from catalog.models import Manifestation
from tests.exchange.marc import fixed, record


def test_csv_has_a_row_for_each_manifestation_and_no_formulas(library, tmp_path):
    library.take(
        record(
            "001 n1",
            fixed(),
            "020 __ $a0306406152",
            "100 1_ $aČapek, Karel",
            "245 10 $a@SUM(1;2)",
            "260 __ $bOdeon,$c1986",
            "700 1_ $aČapek, Josef$4aut",
            "996 __ $b1001",
            "996 __ $b1002",
        )
    )
    call_command("export", "--format", "csv", "--output", tmp_path / "out.csv")
    (row,) = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    edition = Manifestation.objects.get()
    assert (
        row.items()
        >= {
            "control_number": "n1",
            "work_id": str(edition.expression.work_id),
            "expression_id": str(edition.expression_id),
            "manifestation_id": str(edition.pk),
            "title": "'@SUM(1;2)",
            "authors": "Čapek, Karel; Čapek, Josef",
            "language": "cze",
            "year": "1986",
            "publisher": "Odeon",
            "isbn": "9780306406157",
            "items": "2",
        }.items()
    )
