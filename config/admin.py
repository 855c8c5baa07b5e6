"""Puts the admin's index and sidebar in the order of daily work instead of the alphabet."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest

APPS = ["catalog", "agents", "concepts", "relations", "exchange", "entities", "users", "auth"]
FIRST_MODELS = ["Work", "Expression", "Manifestation", "Item", "Concept", "Relation", "ImportBatch"]


def _place(name: str, order: list[str]) -> int:
    return order.index(name) if name in order else len(order)


def app_list(request: HttpRequest, app_label: str | None = None) -> list[Any]:
    apps = admin.AdminSite.get_app_list(admin.site, request, app_label)
    _file_batches_under_imports(apps)
    for app in apps:
        app["models"].sort(key=lambda model: _place(model["object_name"], FIRST_MODELS))
    return sorted(apps, key=lambda app: _place(app["app_label"], APPS))


def _file_batches_under_imports(apps: list[Any]) -> None:
    """A batch lives beside Entity, which points to it, but nobody would look for it there."""
    models = {app["app_label"]: app["models"] for app in apps}
    if "exchange" in models:
        for batch in [model for model in models.get("entities", []) if model["object_name"] == "ImportBatch"]:
            models["entities"].remove(batch)
            models["exchange"].append(batch)


admin.site.get_app_list = app_list  # type: ignore[method-assign]
