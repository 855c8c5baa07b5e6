import pytest
from django.template.loader import render_to_string
from django.test import Client

from entities.models import Redirect
from tests.catalog.shelves import book, copy

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("pk", ["0", "999999", "9" * 18, "9" * 5000, "-1", "x"], ids=lambda pk: pk[:20])
def test_an_unknown_id_is_not_found(client, pk):
    response = client.get(f"/id/{pk}", headers={"accept-language": "en"})
    assert response.status_code == 404
    assert "Try searching" in response.text


def test_a_merged_entity_redirects_for_good(client):
    edition = book("Krakatit")
    Redirect.objects.create(old_id=999999, target=edition)
    response = client.get("/id/999999")
    assert (response.status_code, response["Location"]) == (301, f"/id/{edition.pk}")


def test_a_version_and_a_copy_lead_to_the_page_that_shows_them(client):
    edition = book("Krakatit")
    version = edition.expression
    places = {
        version: f"/id/{version.work_id}#version-{version.pk}",
        copy(edition): f"/id/{edition.pk}#copies",
    }
    for entity, place in places.items():
        response = client.get(entity.get_absolute_url())
        assert (response.status_code, response["Location"]) == (302, place)


def test_a_stale_form_says_what_to_do():
    client = Client(enforce_csrf_checks=True, headers={"accept-language": "en"})
    response = client.post("/language/setlang/")
    assert response.status_code == 403
    assert "reload the page" in response.text


def test_the_server_error_page_needs_no_request_or_database(django_assert_num_queries):
    with django_assert_num_queries(0):
        assert "Try again in a moment" in render_to_string("500.html")
