from datetime import timedelta

import pytest
from django.contrib.auth.models import Group
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone
from lxml import html

from catalog.models import Manifestation
from entities.models import Change, Entity, ImportBatch
from exchange.imports.uploads import files, jobs
from exchange.imports.uploads.models import Chunk, Job
from jobs import queue
from jobs.models import Job as Queued
from tests.exchange.marc import as_iso, as_xml, counts, fixed, record
from tests.exchange.test_skos import PREFIXES, TREES

BOOK = record("001 1", fixed(), "100 1_ $aČapek, Karel", "245 10 $aVěc <b>", "260 __ $c1993", "996 __ $b1001")


@pytest.fixture
def cataloguer(client, django_user_model):
    client.user = django_user_model.objects.create_user("cataloguer", is_staff=True)
    client.user.groups.add(Group.objects.get(name="cataloguer"))
    client.force_login(client.user)
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    return client


def upload(client, data, name="export.mrc"):
    return client.post("/admin/import/", {"file": SimpleUploadedFile(name, data)})


def page(client, url, **query):
    return html.fromstring(client.get(url, query, follow=True).content.decode()).get_element_by_id("content")


def imported(client, data):
    url = upload(client, data).url
    client.post(url, {"start": ""})
    assert jobs.run_next()
    return url


def age(**time):
    Job.objects.update(heard_at=timezone.now() - timedelta(**time))


def test_a_file_is_previewed_imported_reported_and_undone(cataloguer, monkeypatch):
    monkeypatch.setattr(files, "CHUNK", 100)
    url = upload(cataloguer, as_iso(BOOK) + b"junk\x1d").url
    assert page(cataloguer, url).xpath("//tbody/tr[1]/td/text()") == ["Věc <b>", "Čapek, Karel", "1993", "1"]
    assert not jobs.run_next()
    assert not Entity.objects.exists()
    assert not ImportBatch.objects.exists()
    cataloguer.post(url, {"start": ""})
    assert cataloguer.get(url)["Refresh"] == "2"
    assert jobs.run_next()
    assert not jobs.run_next()
    assert not Chunk.objects.exists()
    report = page(cataloguer, url)
    assert report.xpath("//dd/text()") == ["1", "0", "0", "1"]
    assert "directory of fields is damaged" in report.text_content()
    undo = f"/admin/import/{ImportBatch.objects.get().pk}/undo/"
    assert "To be deleted" in page(cataloguer, undo).text_content()
    assert Entity.objects.exists()
    assert cataloguer.post(undo).url == cataloguer.post(undo).url
    assert jobs.run_next()
    assert not Entity.objects.exists()
    assert "already been undone" in cataloguer.post(undo, follow=True).content.decode()


def test_an_update_is_logged_under_the_uploader(cataloguer, library):
    library.take(record("001 1", fixed(), "245 10 $aVěc <b>"))
    imported(cataloguer, as_iso(BOOK))
    changes = Change.objects.filter(batch_id=ImportBatch.objects.latest("pk").pk)
    assert set(changes.values_list("user", "source")) == {(cataloguer.user.pk, "import")}


def test_the_encoding_can_be_overridden(cataloguer):
    url = upload(cataloguer, as_xml(BOOK).replace(b"V&#283;c", "Věc".encode("cp852"))).url
    assert "Věc" not in page(cataloguer, url).text_content()
    assert "Věc" in page(cataloguer, url, encoding="cp852").text_content()
    cataloguer.post(url, {"start": "", "encoding": "cp852"})
    jobs.run_next()
    assert Manifestation.objects.get().label == "Věc <b>"


def test_concepts_are_previewed_unless_the_file_is_large(cataloguer, monkeypatch):
    data = (PREFIXES + TREES).encode()
    assert "strom" in page(cataloguer, upload(cataloguer, data).url).xpath("//td/text()")
    monkeypatch.setattr(files, "CHUNK", 100)
    assert "too large for a preview" in page(cataloguer, upload(cataloguer, data).url).text_content()


@pytest.mark.parametrize(
    ("data", "fault", "correction"),
    [
        (as_xml(BOOK).replace(b"1993<", b"19&93<"), b"19&93", b"1993"),
        (as_iso(BOOK).replace(b"1993\x1e", b"19\x1e3\x1e"), b"19\x1e3", b"1993"),
        (f"{PREFIXES} :a s:broader :b .".encode(), b"/b> ", b'/b> a skos:Concept; skos:prefLabel "b"; '),
    ],
    ids=["xml", "iso", "skos"],
)
def test_rejected_records_can_be_corrected_and_imported(cataloguer, library, data, fault, correction):
    imported(cataloguer, data)
    download = cataloguer.get(f"/admin/import/{ImportBatch.objects.get().pk}/rejected/").getvalue()
    assert counts(library.take_bytes(download.replace(fault, correction))) == {"created": 1}


def test_bad_uploads_are_refused_with_the_reason(cataloguer, monkeypatch):
    assert "Choose a file" in cataloguer.post("/admin/import/").content.decode()
    assert "is empty" in upload(cataloguer, b"").content.decode()
    url = upload(cataloguer, b"%PDF", "ž" * 250).url
    assert "not in a format" in page(cataloguer, url).text_content()
    cataloguer.post(url, {"discard": ""})
    monkeypatch.setattr(files, "LARGEST_FILE", 10)
    assert [upload(cataloguer, b"x" * size).status_code for size in (11, 20_000)] == [413, 413]
    assert not Job.objects.exists()
    assert not Chunk.objects.exists()
    assert cataloguer.get(f"/admin/import/{10**30}/").status_code == 404


def test_a_missing_worker_a_dead_job_and_an_abandoned_upload(cataloguer):
    url = upload(cataloguer, as_iso(BOOK)).url
    cataloguer.post(url, {"start": ""})
    assert "No server" not in page(cataloguer, url).text_content()
    age(seconds=30)
    assert "No server" in page(cataloguer, url).text_content()
    queue.claim("imports")
    Job.objects.update(state=Job.State.RUNNING)
    cataloguer.post(upload(cataloguer, as_iso(BOOK)).url, {"start": ""})
    assert not jobs.run_next()  # one at a time
    upload(cataloguer, as_iso(BOOK))
    age(days=2)
    Queued.objects.update(heard_at=timezone.now() - queue.LONGEST_SILENCE * 2)
    assert jobs.run_next()
    assert "The server stopped" in page(cataloguer, url).text_content()
    assert (Job.objects.count(), Chunk.objects.count()) == (2, 0)


def test_permissions_and_the_token_are_required(cataloguer, library):
    library.take(BOOK)
    strict = Client(enforce_csrf_checks=True)
    strict.force_login(cataloguer.user)
    assert upload(strict, as_iso(BOOK)).status_code == 403
    cataloguer.user.groups.clear()
    pk = ImportBatch.objects.get().pk
    for path in ("", "job/1/", f"{pk}/", f"{pk}/rejected/", f"{pk}/undo/"):
        assert cataloguer.post(f"/admin/import/{path}").status_code == 403
