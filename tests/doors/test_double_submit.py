"""A double click on Save."""

from functools import partial

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from agents.models import Agent
from catalog.models import Item
from circulation.models import Block, Card, OperationRecord, Reader
from concepts.models import Concept
from exchange.models import Job
from tests.circulation.library import PASSWORD
from tests.doors.doors import Town, browser_of, form_at
from tests.races import race
from users import submissions
from users.models import Submission

AGENT = "/admin/agents/agent/add/"


def token(browser):
    return {"csrfmiddlewaretoken": form_at(browser, AGENT)["csrfmiddlewaretoken"]}


@pytest.mark.parametrize(
    ("url", "typed", "model"),
    [
        (AGENT, {"label": "Čapek, Karel"}, Agent),
        (f"{AGENT}?_popup=1", {"label": "Čapek, Karel"}, Agent),
        ("/admin/concepts/concept/add/", {"label": "mloci"}, Concept),
        ("/admin/catalog/item/add/?manifestation={book}", {}, Item),
        ("/desk/readers/new/", {"name": "Nová", "is_another": "on"}, Reader),
    ],
)
def test_a_form_that_is_sent_twice_adds_one_record(town, url, typed, model):
    url, before = url.format(book=town.book.pk), model.objects.count()
    values = form_at(town.browser, url) | typed
    first, second = (town.browser.post(url, values) for _click in range(2))
    assert model.objects.count() == before + 1
    assert (second.status_code, second.get("Location"), second.content) == (
        first.status_code,
        first.get("Location"),
        first.content,
    )
    town.browser.post(url, form_at(town.browser, url) | typed)
    assert model.objects.count() == before + 2, "the form, opened again, adds another"


def test_the_desks_buttons_act_once(town):
    reader = town.first_reader.pk
    for url, values in [
        (reverse("desk:block", args=[reader]), {"reason": "test"}),
        (reverse("desk:issue_card", args=[reader]), {"replaces": "K1"}),
        (reverse("desk:scan"), {"mode": "in_house", "code": "7001"}),
    ]:
        values |= token(town.browser)
        assert town.browser.post(url, values).url == town.browser.post(url, values).url
    assert (Block.objects.count(), Card.objects.count()) == (1, 2)
    assert OperationRecord.objects.filter(operation="in_house_use").count() == 1


def test_a_file_is_uploaded_once(town):
    values = token(town.browser)
    for _click in range(2):
        town.browser.post("/admin/import/", values | {"file": SimpleUploadedFile("a.mrc", b"data")})
    assert Job.objects.count() == 1


def test_a_form_that_came_back_with_errors_can_be_sent_again(town):
    values = form_at(town.browser, AGENT)
    assert [town.browser.post(AGENT, values).status_code for _click in range(2)] == [200, 200]
    assert town.browser.post(AGENT, values | {"label": "Čapek, Karel"}).status_code == 302


def test_signing_in_twice_signs_in(town):
    browser, url = browser_of(None), "/account/sign-in/"
    values = form_at(browser, url) | {"username": "desk", "password": PASSWORD}
    cookies = browser.cookies.output()
    browser.post(url, values)
    browser.cookies.clear()  # the browser drops the first answer
    browser.cookies.load(cookies.removeprefix("Set-Cookie: "))
    assert "sessionid" in browser.post(url, values).cookies
    assert not Submission.objects.exists()


def test_a_repeat_of_a_form_that_was_never_answered_is_not_carried_out(town, monkeypatch):
    monkeypatch.setattr(submissions, "PATIENCE_SECONDS", 0)
    values = form_at(town.browser, AGENT) | {"label": "Čapek, Karel"}
    town.browser.post(AGENT, values)
    Submission.objects.update(answer=None)  # as if the server had died
    assert "already been sent" in town.browser.post(AGENT, values).text
    assert Agent.objects.count() == 1


@pytest.mark.django_db(transaction=True)
def test_two_clicks_at_the_same_moment_add_one_record(tmp_path):
    town = Town(tmp_path)
    values, twin = form_at(town.browser, AGENT) | {"label": "Čapek, Karel"}, browser_of(None)
    twin.cookies.update(town.browser.cookies)
    answers = race(*(partial(browser.post, AGENT, values) for browser in (town.browser, twin)))
    assert ([answer.status_code for answer in answers], Agent.objects.count()) == ([302, 302], 1)
