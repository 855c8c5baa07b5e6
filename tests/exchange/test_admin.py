import pytest

from entities.admin.base import admin_url
from entities.models import ImportBatch
from exchange.admin import readable_lines
from exchange.models import ImportProblem
from tests.admin_pages import delete, staff_client


@pytest.fixture
def problem(db):
    batch = ImportBatch.objects.create(file_name="old.mrc")
    return ImportProblem.objects.create(batch=batch, position=7, is_rejected=True, data=b"00\xff\x1d")


def test_a_rejected_record_downloads_byte_for_byte(admin_client, problem):
    response = admin_client.get(admin_url(ImportProblem, "download", problem.pk))
    assert response.content == b"00\xff\x1d"
    assert response["Content-Disposition"] == 'attachment; filename="record-7.mrc"'


def test_a_download_needs_the_permission(client, django_user_model, problem):
    url = admin_url(ImportProblem, "download", problem.pk)
    assert client.get(url).status_code == 302
    assert staff_client(client, django_user_model).get(url).status_code == 403


def test_not_even_an_administrator_rewrites_an_import(admin_client, problem):
    assert admin_client.post(admin_url(ImportBatch, "change", problem.batch_id)).status_code == 403
    assert delete(admin_client, ImportProblem, problem.pk).status_code == 403


def test_a_source_record_reads_as_lines():
    assert readable_lines("00000nam\x1e001cnb1\x1e2451 \x1faKrakatit /\x1fcČapek") == [
        "LDR 00000nam",
        "001 cnb1",
        "245 1# $a Krakatit / $c Čapek",
    ]
