"""SIGKILL at a chosen point of the work, and a rebuild that takes long."""

import json
import shutil
from random import Random
from string import ascii_lowercase

import pytest
from filelock import FileLock

from catalog.models import Manifestation
from search.indexes.indexing import SHORT_QUEUE
from tests.config.test_command import eventually
from tests.exchange.marc import as_iso, fixed, record
from tests.faults.installation import Server, on_sqlite

pytestmark = pytest.mark.django_db
LEND = """
from catalog.models import Item
from circulation import loans
from circulation.models import Reader
from circulation.operations import SYSTEM
loans.check_out(Item.objects.get(barcode="B0"), Reader.objects.get(cards__number="R0"), by=SYSTEM)
"""
CATALOGUE = """
SELECT copy.barcode, edition.label, work.label, author.label,
    (SELECT count(*) FROM catalog_manifestation sibling WHERE sibling.expression_id = m.expression_id)
FROM catalog_item copy
JOIN catalog_manifestation m ON m.{pk} = copy.manifestation_id
JOIN catalog_expression e ON e.{pk} = m.expression_id
JOIN entities_entity edition ON edition.id = m.{pk}
JOIN entities_entity work ON work.id = e.work_id
JOIN relations_relation role ON role.object_id = work.id
JOIN entities_entity author ON author.id = role.subject_id
ORDER BY copy.barcode
"""
RECORDS, WORKS = 600, 300
SHARED = 2  # the author, and the genre that field 008 gives


def title(number):
    """Too unlike the others to be taken for a misprint of one."""
    return "".join(Random(number).sample(ascii_lowercase, 12)).title()


def books(path, count=RECORDS, copies=1):
    """Two editions of each work, so far apart that a kill falls between them."""
    lines = [
        [
            f"001 {n}",
            fixed(),
            "100 1_ $aČapek, Karel",
            f"245 10 $a{title(n % WORKS)}",
            f"260 __ $c{1900 + n // WORKS}",
        ]
        + [f"996 __ $bC{n:04}x{copy}" for copy in range(copies)]
        for n in range(count)
    ]
    path.write_bytes(as_iso(*(record(*one) for one in lines)))
    return path


def catalogue(library):
    return library.rows(CATALOGUE.format(pk=Manifestation._meta.pk.column))


def test_a_killed_import_leaves_whole_records_and_can_be_run_again(installation, tmp_path):
    file, before = books(tmp_path / "books.mrc"), installation.count("entities_entity")
    installation.kill("import", file, after="exchange.marc.importer.MarcImporter._keep_sources", call=2)
    kept = installation.count("exchange_sourcerecord")
    assert 0 < kept == len(catalogue(installation)) < RECORDS
    assert installation.count("entities_entity") - before == 2 * kept + 2 * min(kept, WORKS) + SHARED

    report = json.loads(installation.run("import", file, "--json"))
    assert (report["unchanged"], report["created"]) == (kept, RECORDS - kept)
    assert catalogue(installation) == [
        (f"C{n:04}x0", title(n % WORKS), title(n % WORKS), "Čapek, Karel", 2) for n in range(RECORDS)
    ]
    assert installation.count("entities_entity") - before == 2 * RECORDS + 2 * WORKS + SHARED
    installation.run("doctor")


def test_a_killed_check_out_leaves_no_loan_no_fee_and_no_lock(server):
    library = server.installation

    def traces():
        tables = ("circulation_loan", "circulation_ledgerentry", "circulation_operationrecord")
        return [*map(library.count, tables), library.count("catalog_item WHERE state_id = 'on_loan'")]

    visitor = server.visitor()
    eventually(lambda: library.count("circulation_dailyrun"))
    before = traces()
    library.kill("shell", "-c", LEND, after="circulation.lending.loans.charge_price")
    assert traces() == before
    loan = visitor.lend(0)
    assert loan.status == 201
    assert all(now > then for now, then in zip(traces(), before, strict=True))
    assert visitor.give_back(loan).status == 200


@pytest.mark.parametrize("step", ["writing._write", "indexing.commit"])
def test_a_killed_index_write_loses_and_doubles_nothing(servers, step):
    """Before the index commits, and between that and the emptying of the queue."""
    library, visitor = servers[0].installation, servers[0].visitor()
    eventually(lambda: visitor.finds("krakatit"))
    library.kill("reindex", after=f"search.{step}")
    eventually(lambda: visitor.finds("krakatit") is not None)
    assert visitor.finds("krakatit") == ["Krakatit"]


@on_sqlite
def test_a_large_index_is_rebuilt_while_the_library_lends(installation, tmp_path):
    file = books(tmp_path / "books.mrc", count=SHORT_QUEUE // 100, copies=100)
    installation.run("import", file)
    shutil.rmtree(installation.home / "index")
    # Whoever holds this lock is writing the index, so the rebuild lasts as long as the test needs.
    with FileLock(installation.home / "index.lock") as writing, Server(installation) as server:
        visitor = server.visitor()
        assert "The search index is being built" in visitor.send("/search/?q=krakatit").text
        assert visitor.finds("krakatit") is None
        assert visitor.lend(0).status == 201
        writing.release()
        eventually(lambda: visitor.finds("krakatit") == ["Krakatit"])
        assert visitor.finds(title(1)) == [title(1)]
