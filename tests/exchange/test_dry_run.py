"""A long dry run, on either database, while the library lends."""

from threading import Event

import pytest
from django.db import connection

from catalog.models import Manifestation
from circulation.models import Loan
from core.db import rehearsal
from core.errors import Refused
from entities.models import ImportBatch
from exchange.imports import pipeline
from tests.circulation.library import Library
from tests.exchange.marc import as_iso, counts, record
from tests.races import race

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def export(tmp_path, monkeypatch):
    monkeypatch.setattr(pipeline, "LARGE_IMPORT", 1000)
    books = (
        record(f"001 {number}", f"245 10 $aKniha {number}", f"996 __ $b7{number:03}") for number in range(99)
    )
    (path := tmp_path / "export.mrc").write_bytes(as_iso(*books))
    return path


def test_the_desk_lends_during_a_dry_run_and_the_report_is_whole(export, settings):
    library = Library()
    copy, reader = library.copy(barcode="7001"), library.reader()
    is_written, is_lent = Event(), Event()

    def wait_for_the_desk(batch):
        is_written.set()
        assert is_lent.wait(20), "The desk waits for the dry run."

    def lend():
        assert is_written.wait(60)
        library.lend(copy, reader)
        is_lent.set()

    report, _ = race(lambda: pipeline.import_files([export], dry_run=True, started=wait_for_the_desk), lend)
    assert counts(report.as_json()) == {"created": 99}
    assert [problem["code"] for problem in report.problems] == ["barcode_taken"]
    assert (Manifestation.objects.count(), ImportBatch.objects.count(), Loan.objects.count()) == (1, 0, 1)
    assert not (settings.HOME / "rehearsal").exists()


def test_a_dry_run_that_would_fill_the_disk_is_refused(export, monkeypatch):
    monkeypatch.setattr(rehearsal, "SPARE_ROOM", 10**18)
    vendor = connection.vendor
    with pytest.raises(Refused, match="MB free"):
        pipeline.import_files([export], dry_run=True)
    assert connection.vendor == vendor
