"""Cataloguers, each in a browser of their own."""

from django.contrib.auth.models import Group
from django.test import Client
from lxml import html

from entities.admin.base import admin_url
from tests.admin_pages import ENGLISH
from users.models import User


def employee(name, role="cataloguer"):
    user = User.objects.create_user(name, is_staff=True)
    user.groups.add(Group.objects.get(name=role))
    client = Client(headers=ENGLISH)
    client.force_login(user)
    client.user = user
    return client


def text_of(response):
    assert response.status_code == 200
    return " ".join(html.fromstring(response.text).get_element_by_id("content").text_content().split())


class Tab:
    """A change form that stays open while others work."""

    def __init__(self, client, record):
        self.client, self.url = client, admin_url(type(record), "change", record.pk)
        self._read(client.get(self.url))

    def _read(self, response):
        self.response, self.data = response, {}
        for form in html.fromstring(response.text).xpath("//form[.//*[@name='_version']]"):
            for name, value in form.form_values():
                self.data.setdefault(name, []).append(value.removeprefix("\n"))

    def save(self, **changes):
        """Whether it was saved."""
        typed = {name.replace("__", "-"): value for name, value in changes.items()}
        response = self.client.post(self.url, self.data | typed)
        if response.status_code != 302:
            self._read(response)
        return response.status_code == 302

    @property
    def text(self):
        return text_of(self.response)
