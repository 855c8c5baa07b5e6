"""Counts the queries of every admin list, and of the form of each table's busiest row."""

from django.contrib import admin
from django.db import connection
from django.db.models import Count
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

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
    client.get(url)  # fills the caches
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
        name = model._meta.label
        urls[f"{name} list"] = admin_url(model, "changelist")
        urls[f"{name} add"] = admin_url(model, "add")
        if row:
            urls[f"{name} form"] = admin_url(model, "change", row.pk)
    return {name: _count(client, url) for name, url in urls.items()}
