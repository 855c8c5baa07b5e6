"""Counts the queries of every admin list, and of the form of each table's busiest row."""

from contextlib import suppress

from django.contrib import admin
from django.db import connection
from django.db.models import Count
from django.test.utils import CaptureQueriesContext
from django.urls import NoReverseMatch, reverse

from agents.models import Agent
from catalog.models import Expression, Manifestation, Work
from concepts.models import Concept
from entities.admin.base import admin_url

BUSIEST_BY = {
    Work: "expressions__manifestations",
    Expression: "manifestations",
    Manifestation: "items",
    Agent: "outgoing",
    Concept: "incoming",
}


def _count(client, url):
    with CaptureQueriesContext(connection) as captured:
        assert client.get(url, follow=True).status_code in {200, 403}, url  # some tables take no new rows
    return len(captured)


def busiest_rows():
    rows = {}
    for model in admin.site._registry:
        found = model._default_manager.order_by("pk")
        if model in BUSIEST_BY:
            found = found.annotate(load=Count(BUSIEST_BY[model])).order_by("-load", "pk")
        rows[model] = found.first()
    return rows


def query_counts(client, rows):
    urls = {"concept browser": reverse("concept_browser")}
    for model, row in rows.items():
        for page, *args in [("changelist",), ("add",), *([("change", row.pk)] if row else [])]:
            with suppress(NoReverseMatch):  # the log has no forms
                urls[f"{model._meta.label} {page}"] = admin_url(model, page, *args)
    client.get(admin_url(Work, "change", rows[Work].pk))  # fills the caches
    return {name: _count(client, url) for name, url in urls.items()}
