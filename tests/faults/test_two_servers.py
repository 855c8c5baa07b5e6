"""Each has a home folder and a generated key of its own, and they share one PostgreSQL."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from tests.circulation.library import PASSWORD
from tests.config.test_command import eventually
from tests.exchange.marc import as_iso, fixed, record
from tests.faults.installation import on_postgresql

pytestmark = [pytest.mark.django_db, on_postgresql]


@pytest.fixture(params=[1, -1], ids=["there", "back"])
def pair(servers, request):
    visitors = [server.visitor() for server in servers][:: request.param]
    eventually(lambda: all(visitor.finds("krakatit") for visitor in visitors))
    return visitors


def test_an_edit_on_one_is_found_on_the_other(pair):
    one, other = pair
    title = f"Povetron{one.port}"
    assert one.api("works/", {"label": title}).status == 201
    assert other.finds(title) == [title]


def test_a_sign_in_holds_on_the_other(servers, pair):
    one, other = pair
    assert len({(server.installation.home / "secret-key").read_text() for server in servers}) == 2
    assert other.send("/desk/").status == 302
    assert one.submit("/account/sign-in/", username="desk", password=PASSWORD).status == 302
    other.cookies = one.cookies
    assert [other.send("/desk/").status, one.send("/desk/").status] == [200, 200]


def test_failed_sign_ins_add_up(servers):
    visitors = [server.visitor() for server in servers] * 3
    answers = [one.submit("/account/sign-in/", username="nobody", password="guess") for one in visitors]
    assert [answer.status for answer in answers] == [200] * 5 + [429]


def test_an_upload_is_imported_once_and_found_on_both(pair):
    one, other = pair
    title = f"Nahrano{one.port}"
    file = SimpleUploadedFile("export.mrc", as_iso(record(f"001 {title}", fixed(), f"245 10 $a{title}")))
    job = one.api("import-jobs/", encode_multipart(BOUNDARY, {"file": file}), MULTIPART_CONTENT).json["id"]
    eventually(lambda: other.api(f"import-jobs/{job}/").json["state"] == "done")
    assert other.api(f"import-jobs/{job}/").json["report"]["created"] == 1
    assert one.finds(title) == other.finds(title) == [title]


def test_daily_work_and_notices_happen_once(servers, mail):
    library = servers[0].installation
    eventually(lambda: library.count("circulation_notice WHERE state = 'sent'"))
    assert library.count("circulation_dailyrun") == 1
    assert library.rows("SELECT attempts FROM circulation_notice WHERE address = 'leaving@example.org'") == [
        (1,)
    ]
    assert [message["To"] for message in mail.messages].count("leaving@example.org") == 1
