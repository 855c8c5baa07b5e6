import json
import unicodedata

import pytest
from django.core.management import CommandError, call_command

from catalog.models import Manifestation
from core.errors import Refused
from entities.models import Entity, ImportBatch
from exchange.imports.uploads.rejected import rejected_file
from exchange.models import ImportProblem
from search.query import search
from tests.exchange.forms import FORMS, book
from tests.exchange.marc import as_iso, as_xml, counts, record

CZECH = "Příliš žluťoučký kůň šíleně úpěl"


def titles():
    return list(Manifestation.objects.order_by("pk").values_list("label", flat=True))


@pytest.mark.parametrize(
    ("encoding", "title"),
    [("cp1250", CZECH), ("iso-8859-2", CZECH), ("cp1251", "Война и мир"), ("cp1252", "Déjà vu à Noël")],
)
def test_a_code_page_is_recognised_whatever_the_leader_says(library, encoding, title):
    report = library.take_bytes(as_iso(book(1, title)).decode().encode(encoding))
    assert (titles(), report["files"][0]["encoding"]) == ([title], encoding)


def test_marc8_accents_come_before_their_letters(library):
    library.take_bytes(as_iso(book(1, "XCapek, VYalka")).replace(b"X", b"\xe9").replace(b"Y", b"\xe2"))
    assert titles() == ["Čapek, Válka"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250"])
def test_xml_in_any_encoding(library, encoding):
    xml = as_xml(book(1, "TITLE")).decode().replace("TITLE", CZECH)
    library.take_bytes(xml.encode(encoding))
    assert titles() == [CZECH]


def test_text_is_stored_composed_and_without_control_characters(library):
    library.take(book(1, unicodedata.normalize("NFD", "Žá\x00ba\tx")))
    assert titles() == ["Žába x"]


def test_a_stated_encoding_is_obeyed_and_a_wrong_one_reported(library):
    data = as_iso(book(1, CZECH)).decode().encode("cp1250")
    assert library.take_bytes(data, encoding="utf-8")["problems"][0]["code"] == "wrong_encoding"
    with pytest.raises(Refused, match="“klingon” is unknown"):
        library.take_bytes(data, encoding="klingon")


def test_a_wrong_length_and_newlines_spoil_nothing(library):
    data = b"99999" + as_iso(book(1, "A"))[5:] + b"\r\n" + as_iso(book(2, "B")) + b"\n"
    assert counts(library.take_bytes(data)) == {"created": 2}


def test_bad_records_are_reported_and_kept_and_the_others_taken(library):
    damaged = as_iso(book(2))[:30] + b"???" + as_iso(book(2))[33:]
    data = as_iso(book(1)) + damaged + as_iso(record("001 x7", "500 __ $aNo title"), book(4), book(5))[:-9]
    report = library.take_bytes(data)
    assert counts(report) == {"created": 2, "rejected": 3}
    found = [(one["position"], one["code"], one["control_number"]) for one in report["problems"]]
    assert found == [(2, "bad_directory", ""), (3, "no_title", "x7"), (5, "truncated", "")]
    assert bytes(ImportProblem.objects.get(position=2).data) == damaged


def test_malformed_xml_costs_one_record(library):
    xml = as_xml(book(1, "A"), book(2, "BAD"), book(3, "C")).replace(b"BAD", b"Q & A")
    report = library.take_bytes(xml)
    assert (titles(), report["problems"][0]["position"]) == (["A", "C"], 2)


def test_xml_with_a_prefix_in_an_envelope_and_a_record_commented_out(library):
    fields = '<m:datafield tag="245" ind1="1" ind2="0"><m:subfield code="a">%s</m:subfield></m:datafield>'
    marc = f"<m:record><m:leader>nam a22</m:leader>{fields}</m:record>"
    one = f"<record><header/><metadata>{marc}</metadata></record>"
    library.take_bytes(f"<OAI-PMH xmlns:m='x'>{one % 'A'}<!-- {one % 'B'} -->{one % 'C'}</OAI-PMH>".encode())
    assert titles() == ["A", "C"]


def test_an_xml_entity_is_never_expanded(library, tmp_path):
    (tmp_path / "private").write_text("private")
    doctype = f'<!DOCTYPE collection [<!ENTITY x SYSTEM "{(tmp_path / "private").as_uri()}">]>'.encode()
    report = library.take_bytes(doctype + as_xml(book(1, "HERE")).replace(b"HERE", b"&x;"))
    assert (titles(), report["problems"][0]["code"]) == ([], "bad_xml")


def test_one_record_is_the_same_in_both_forms(library):
    library.take(book(1, CZECH))
    assert counts(library.take_bytes(as_xml(book(1, CZECH)))) == {"unchanged": 1}


def test_a_dry_run_reports_and_saves_nothing(library):
    assert counts(library.take(book(1), book(2), dry_run=True)) == {"created": 2}
    assert not Entity.objects.exists()
    assert not ImportBatch.objects.exists()


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"", "is empty"), (b"\x89PNG\r\n", "not in a format"), (b"<html></html>", "holds no records")],
)
def test_a_file_with_nothing_readable_fails_the_command(library, data, cause):
    library.path.write_bytes(data)
    with pytest.raises(CommandError, match=cause):
        call_command("import", library.path)


def test_rejected_records_do_not_fail_the_command(library, capsys):
    library.path.write_bytes(as_iso(book(1), record("001 2", "500 __ $ax")))
    call_command("import", library.path, "--json")
    report = json.loads(capsys.readouterr().out)
    assert (report["read"], report["created"], report["rejected"]) == (2, 1, 1)


def test_a_missing_file_stops_the_command_before_anything_is_written(library):
    library.path.write_bytes(as_iso(book(1)))
    with pytest.raises(CommandError, match="There is no file"):
        call_command("import", library.path, library.path.with_name("missing"))
    assert titles() == []


def test_deletions_are_counted_and_reported_and_delete_nothing(library, capsys):
    library.take(book("0017"))
    header = '<header status="deleted"><identifier>oai:x.cz:MZK01-%s</identifier></header>'
    sent_along = f"<metadata>{as_xml(book(18, 'Gone')).decode()}</metadata>"
    xml = f"<OAI-PMH><record>{header % '0017'}</record><record>{header % 18}{sent_along}</record></OAI-PMH>"
    library.path.write_text(xml)
    call_command("import", library.path, "--json")
    report = json.loads(capsys.readouterr().out)
    assert (report["read"], report["deletions"], counts(report), titles()) == (2, 2, {}, ["Krakatit"])
    assert ["Krakatit" in one["reason"] for one in report["problems"]] == [True, False]


def test_records_are_told_apart_by_source_number_and_content(library):
    def titled(title, *numbers):
        return record(*numbers, f"245 10 $a{title}")

    records = [
        titled("Krakatit", "001 1", "003 CZ PrNK"),
        titled("Krakatit", "001 1", "003 CZ-BrMZK"),
        titled("Babička", "001 1", "003 CZ-PrNK"),
        titled("Bez čísla"),
    ]
    report = library.take(*records)
    assert counts(report) == {"created": 4}
    assert [(one["position"], one["code"]) for one in report["problems"]] == [(3, "shared_number")]
    assert counts(library.take(*records)) == {"unchanged": 4}


def test_a_cancelled_isbn_is_searchable_and_joins_nothing(library):
    library.take(
        record("001 1", "020 __ $z0-306-40615-2", "245 10 $aKrakatit"),
        record("001 2", "245 10 $aBabička", "776 08 $z0-306-40615-2"),
    )
    first = Manifestation.objects.get(label="Krakatit")
    assert search("9780306406157", "work").ids == [first.expression.work_id]
    assert not first.incoming.exists()
    assert not first.outgoing.exists()


def test_a_doubtful_encoding_is_in_the_report(library):
    [problem] = library.take_bytes(as_iso(book(1, "Děti")).decode().encode("cp1250"))["problems"]
    assert (problem["code"], "Děti" in problem["reason"]) == ("doubtful_encoding", True)


@pytest.mark.parametrize("form", ["aleph", "mrk", "arl", "json array"])
def test_rejected_records_can_be_corrected_and_imported(library, form):
    library.take_bytes(FORMS[form](*(record(f"001 {n}", f"599 10 $aŽert {n}") for n in (1, 2))))
    _extension, content = rejected_file(ImportBatch.objects.get())
    library.take_bytes(b"".join(content).replace(b"599", b"245"))
    assert titles() == ["Žert 1", "Žert 2"]


def test_a_broken_byte_in_sound_text_is_reported(library):
    report = library.take_bytes(as_iso(book(1, f"{CZECH} X")).replace(b" X", b" \xeb"))
    assert (report["created"], [one["code"] for one in report["problems"]]) == (1, ["damaged_text"])
