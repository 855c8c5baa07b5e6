"""A clear error, nothing lost, and recovery without a restart."""

import psutil
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from tests.config.test_command import eventually
from tests.faults.installation import on_postgresql, on_sqlite

pytestmark = pytest.mark.django_db


def workers(server):
    return [
        one
        for one in psutil.Process(server.process.pid).children()
        if "search.indexes.indexer" not in one.cmdline()
    ]


@on_postgresql
def test_postgresql_goes_away_and_returns(server, relay):
    visitor = server.visitor()
    earlier, before = visitor.lend(2), workers(server)
    relay.cut()
    try:
        for path in ("/", "/search/?q=private", "/desk/x/", "/setup/private/", "/account/sign-in/"):
            page = visitor.send(path)
            assert (page.status, "database is not answering" in page.text) == (503, True), path
        refusal = visitor.lend(3)
        assert (refusal.status, refusal.json["code"]) == (503, "database_unavailable")
        assert visitor.send("/healthz").status == 503
    finally:
        relay.mend()
    assert [visitor.send("/").status for _thread in range(16)] == [200] * 16
    assert [visitor.give_back(loan).status for loan in (earlier, visitor.lend(3))] == [200, 200]
    assert workers(server) == before
    assert "OperationalError" in "".join(server.log)
    assert "private" not in "".join(server.log)


@on_sqlite
def test_the_disk_fills_up_and_is_cleared(server):
    visitor = server.visitor()
    eventually(lambda: visitor.finds("krakatit"))
    earlier, before = visitor.lend(4), workers(server)
    assert visitor.api("works/", {"label": "Hordubal"}).status == 201
    usual = before[0].rlimit(psutil.RLIMIT_FSIZE)
    for worker in before:
        worker.rlimit(psutil.RLIMIT_FSIZE, (0, usual[1]))
    try:
        refusal = visitor.lend(5)
        assert (refusal.status, refusal.json["code"]) == (503, "storage_full")
        page = visitor.submit("/account/sign-in/", username="desk", password="any")
        assert (page.status, "disk is full" in page.text) == (503, True)
        assert visitor.finds("krakatit") == ["Krakatit"]
        assert visitor.send("/").status == 200
    finally:
        for worker in before:
            worker.rlimit(psutil.RLIMIT_FSIZE, usual)
    assert [visitor.give_back(loan).status for loan in (earlier, visitor.lend(5))] == [200, 200]
    assert visitor.finds("hordubal") == ["Hordubal"]
    assert workers(server) == before
    assert server.installation.rows("PRAGMA integrity_check") == [("ok",)]


@on_sqlite
def test_a_database_that_cannot_grow_is_called_full(admin_client):
    admin_client.raise_request_exception = False
    with connection.cursor() as cursor:
        free = cursor.execute("PRAGMA freelist_count").fetchone()[0]
        usual = cursor.execute("PRAGMA max_page_count").fetchone()[0]
        cursor.execute("PRAGMA max_page_count = 1")
    try:
        file = SimpleUploadedFile("export.mrc", bytes(4096 * (free + 10)))
        answer = admin_client.post("/api/v1/import-jobs/", {"file": file})
    finally:
        connection.connection.execute(f"PRAGMA max_page_count = {usual}")
    assert (answer.status_code, answer.json()["code"], answer["Retry-After"]) == (503, "storage_full", "30")


@on_sqlite
def test_the_mail_server_goes_down_and_returns(server, mail):
    """That notices wait for it is among the tests of the outbox."""
    visitor = server.visitor()
    eventually(lambda: server.installation.count("circulation_notice WHERE state = 'sent'"))
    mail.stop()
    try:
        for _more_than_the_limit in range(6):
            page = visitor.submit("/account/password/reset/", email="private@example.org")
            assert (page.status, "The mail server did not take the message" in page.text) == (503, True)
        assert visitor.give_back(visitor.lend(6)).status == 200
    finally:
        mail.start()
    assert visitor.submit("/account/password/reset/", email="private@example.org").status == 302
    assert mail.messages[-1]["To"] == "private@example.org"
    assert "Connection refused" in "".join(server.log)
    assert "private" not in "".join(server.log)
