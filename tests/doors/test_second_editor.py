"""Two people have one form open. The later is stopped, and then neither loses anything."""

import pytest
from django.urls import reverse
from lxml import html

from agents.models import Agent
from catalog.covers.models import cover_urls
from relations.models import Relation
from tests.catalog.test_covers import encoded, upload
from tests.circulation.library import again
from tests.doors.doors import browser_of
from tests.entities.editors import Tab

STOP = "somebody changed this record while you were editing it"


class Page(Tab):
    def __init__(self, client, url):
        self.client, self.url = client, url
        self._read(client.get(url))


def relation(town):
    author, work = Agent.objects.create(label="Čapek, Karel"), town.book.expression.work
    row = Relation.objects.create(subject=author, type_id="author_of", object=work)
    return (
        row,
        town.browser,
        reverse("relation_edit", args=[work.pk, row.pk]),
        {"note": "jistě"},
        {"position": 3},
    )


def user(town):
    row = town.desk.user
    url = reverse("admin:users_user_change", args=[row.pk])
    return row, town.browser, url, {"first_name": "Eva"}, {"last_name": "Nová"}


def reader_at_the_desk(town):
    url = reverse("desk:edit_reader", args=[town.first_reader.pk])
    return town.first_reader, town.browser, url, {"phone": "555"}, {"staff_note": "neslyší"}


def reader_in_the_account(town):
    row = town.first_reader
    return (
        row,
        browser_of(row.user),
        reverse("account:details", args=[row.pk]),
        {"phone": "555"},
        {"address": "Brno"},
    )


FORMS = [relation, user, reader_at_the_desk, reader_in_the_account]


@pytest.mark.parametrize("form", FORMS)
def test_edits_of_two_fields_both_stay(town, form):
    row, browser, url, theirs, mine = form(town)
    first, second = Page(browser, url), Page(browser, url)
    assert first.save(**theirs)
    assert not second.save(**mine)
    assert STOP in second.response.text
    assert second.save()
    assert {name: getattr(again(row), name) for name in theirs | mine} == theirs | mine


@pytest.mark.parametrize("form", FORMS)
def test_two_edits_of_one_field_are_both_shown(town, form):
    row, browser, url, theirs, _mine = form(town)
    [(name, value)] = theirs.items()
    first, second = Page(browser, url), Page(browser, url)
    assert first.save(**theirs)
    assert not second.save(**{name: "777"})
    assert f"the saved value is “{value}”" in html.fromstring(second.response.text).text_content()
    assert (getattr(again(row), name), second.data[name]) == (value, ["777"])


def test_a_second_cover_does_not_replace_the_first_unseen(town):
    first, second = Tab(town.browser, town.book), Tab(town.browser, town.book)
    assert first.save(cover=upload(encoded(colour="red")))
    red = cover_urls([town.book.pk])
    assert not second.save(cover=upload(encoded(colour="blue")))
    assert (STOP in second.text, cover_urls([town.book.pk])) == (True, red)
    assert second.save(cover=upload(encoded(colour="blue")))
    assert cover_urls([town.book.pk]) != red
