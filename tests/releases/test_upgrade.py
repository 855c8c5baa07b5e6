"""A small invented library, stored by the first release, opens whole."""

import re

from tests.releases.conftest import FORMAT_1


def records(marcxml):
    """Without the time of the last edit, whose second may differ."""
    return re.sub(r'<controlfield tag="005">[\d.]+</controlfield>', "<edited/>", marcxml).splitlines()


def test_the_library_is_sound(upgraded):
    assert "The library is sound" in upgraded.run("doctor")


def test_readers_keep_their_cards_debts_loans_and_holds(upgraded):
    assert upgraded.rows(
        "SELECT r.name, c.number, a.balance,"
        " (SELECT count(*) FROM circulation_loan WHERE reader_id = r.id AND ended_on IS NULL),"
        " (SELECT count(*) FROM circulation_hold WHERE reader_id = r.id AND ended_on IS NULL)"
        " FROM circulation_reader r JOIN circulation_account a ON a.id = r.account_id"
        " LEFT JOIN circulation_card c ON c.reader_id = r.id ORDER BY r.id"
    ) == [("Ukázková", "K1", -12000, 1, 0), ("Vzorový", "K2", -12000, 0, 1), ("Malý", None, 0, 0, 0)]


def test_the_export_has_the_same_edits(upgraded):
    expected = (FORMAT_1 / "exported.xml").read_text("utf-8")
    assert records(upgraded.run("export", "--format", "marcxml")) == records(expected)


def test_the_same_records_change_nothing(own_copy):
    report = own_copy.run("import", FORMAT_1 / "update.mrk", FORMAT_1 / "authorities.mrk")
    assert report.count("new 0, updated 0, unchanged 1") == 2


def test_an_upload_that_waited_is_imported(own_copy):
    own_copy.run("shell", "-c", "from exchange.imports.uploads.jobs import run_next; run_next()")
    assert own_copy.rows("SELECT kind, label, state FROM jobs_job") == [("import", "late.mrk", "done")]
    assert "Opožděná zásilka" in own_copy.run("export", "--format", "csv")
