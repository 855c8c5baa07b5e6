"""The admin site: who is let in, and its index in the order of daily work instead of the alphabet."""

from typing import Any

from django.contrib import admin
from django.contrib.admin.forms import AdminAuthenticationForm
from django.http import HttpRequest, HttpResponse

from config.web.start_page import start_page, ways
from users.signing_in.guessing import LimitedSignIn, sign_in_page

APPS = ["catalog", "agents", "concepts", "relations", "circulation", "exchange", "entities", "users", "jobs"]
FIRST_MODELS = [
    "Work", "Expression", "Manifestation", "Item", "Concept", "Relation", "ImportBatch",
    "Policy", "Branch", "Closure", "LoanRule", "OverduePlan", "Operation", "OperationType", "ReaderCategory",
    "NoticeTemplate", "Reader", "Loan", "Hold", "LedgerEntry", "Notice", "OperationRecord",
    "Employee", "User",
]  # fmt: skip
# Models that live in one app, and that people look for in another.
FILED_UNDER = {"ImportBatch": "exchange", "Branch": "circulation", "Employee": "users", "Group": "users"}


def _place(name: str, order: list[str]) -> int:
    return order.index(name) if name in order else len(order)


def app_list(request: HttpRequest, app_label: str | None = None) -> list[Any]:
    apps = admin.AdminSite.get_app_list(admin.site, request, app_label)
    _refile(apps)
    for app in apps:
        app["models"].sort(key=lambda model: _place(model["object_name"], FIRST_MODELS))
    return sorted((app for app in apps if app["models"]), key=lambda app: _place(app["app_label"], APPS))


def _refile(apps: list[Any]) -> None:
    models = {app["app_label"]: app["models"] for app in apps}
    for listed in models.values():
        for model in list(listed):
            if (label := FILED_UNDER.get(model["object_name"])) in models:
                listed.remove(model)
                models[label].append(model)


def has_permission(request: HttpRequest) -> bool:
    user: Any = request.user
    return admin.AdminSite.has_permission(admin.site, request) and not user.has_left


def each_context(request: HttpRequest) -> dict[str, Any]:
    context = admin.AdminSite.each_context(admin.site, request)
    return context | {"ways": ways(request) if context["has_permission"] else []}


def index(request: HttpRequest, extra_context: Any = None) -> HttpResponse:
    return admin.AdminSite.index(admin.site, request, {"start": start_page(request)} | (extra_context or {}))


class SignInForm(LimitedSignIn, AdminAuthenticationForm):
    pass


admin.site.login_form = SignInForm
admin.site.login = sign_in_page(admin.site.login)  # type: ignore[method-assign]
admin.site.each_context = each_context  # type: ignore[method-assign]
admin.site.index = index  # type: ignore[method-assign, assignment]
admin.site.get_app_list = app_list  # type: ignore[method-assign]
admin.site.has_permission = has_permission  # type: ignore[method-assign]
