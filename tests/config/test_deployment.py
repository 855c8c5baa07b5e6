"""Behind a proxy, and what reaches the log."""

import logging
from smtplib import SMTPRecipientsRefused

import pytest
from django.db import IntegrityError, transaction

from config.environment.logs import PrivateFormatter
from tests.config.test_command import in_the_sqlite_run, run
from users.models import User

BEHIND_A_PROXY = """
from django.core.management import call_command
from django.test import Client
call_command("check", "--deploy", "--fail-level", "WARNING")
for path, said in [("/desk", "http"), ("/healthz", "http"), ("/healthz", "https"), ("/admin/login/", None)]:
    answer = Client(HTTP_HOST="localhost").get(path, headers={"X-Forwarded-Proto": said} if said else {})
    print(answer.status_code, answer.get("Location"), answer.get("Strict-Transport-Security"))
"""
NAME = "Vomáčka"


@in_the_sqlite_run
@pytest.mark.once
def test_https_passes_the_checks_and_redirects_only_what_the_proxy_calls_plain(tmp_path):
    result = run(tmp_path, "shell", "-v0", "-c", BEHIND_A_PROXY, BIBLIOGRAF_URL="https://library.example.org")
    assert result.stdout.splitlines()[1:] == [
        "301 https://library.example.org/desk None",
        "200 None None",
        "200 None max-age=31536000",
        "200 None max-age=31536000",
    ], result.stderr


def test_plain_http_is_neither_redirected_nor_told_otherwise(client, db):
    answer = client.get("/", headers={"X-Forwarded-Proto": "https"})
    assert (answer.status_code, answer.get("Strict-Transport-Security")) == (200, None)


def test_a_failed_request_is_logged_without_its_address_or_the_row(client, db, caplog, monkeypatch):
    def clash(token):
        with transaction.atomic():
            User.objects.bulk_create([User(username=NAME), User(username=NAME)])

    monkeypatch.setattr("users.views.open_links", clash)
    caplog.handler.setFormatter(PrivateFormatter())
    client.raise_request_exception = False
    assert client.get("/setup/s3cret/?q=cancer").status_code == 500
    assert "500 for GET /setup/<str:token>/" in caplog.text
    assert "IntegrityError" in caplog.text
    assert "in clash" in caplog.text
    assert [word for word in (NAME, "s3cret", "cancer") if word in caplog.text] == []


def test_no_exception_is_quoted_however_it_is_logged(caplog):
    caplog.handler.setFormatter(PrivateFormatter())
    logger = logging.getLogger(__name__)
    logger.error("Sending failed: %s", SMTPRecipientsRefused({NAME: (550, b"")}))
    logger.error(IntegrityError(NAME))
    logger.error("Reading failed", exc_info=FileNotFoundError(2, "", NAME))
    assert NAME not in caplog.text
    assert "Sending failed: smtplib.SMTPRecipientsRefused" in caplog.text
    assert "FileNotFoundError: No such file or directory" in caplog.text
