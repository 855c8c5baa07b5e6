"""The REST API's routes. Importing an app's resources registers them."""

from importlib import import_module

from django.urls import include, path, re_path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView
from rest_framework.permissions import AllowAny

from entities.api.problems import no_such_route
from entities.api.resources import router
from entities.api.schema import GeneratedOnce

RESOURCES = [
    "catalog.api.search",
    "catalog.api.levels",
    "catalog.api.workbench",
    "agents.api",
    "concepts.api",
    "relations.api",
    "entities.api.vocabulary",
    "entities.api.feeds",
    "entities.api.log",
    "entities.api.tokens",
    "circulation.api.readers",
    "circulation.api.loans",
    "circulation.api.holds",
    "circulation.api.money",
    "circulation.api.copies",
    "circulation.api.records",
    "circulation.api.stock",
    "circulation.api.reports",
    "circulation.api.policy",
    "circulation.api.employees",
    "exchange.api",
]
for name in RESOURCES:
    import_module(name)
router.APIRootView.permission_classes = [AllowAny]

urlpatterns = [
    path("v1/schema/", SpectacularAPIView.as_view(generator_class=GeneratedOnce), name="schema"),
    path("v1/", include((router.urls, "api"))),
    path(
        "docs/",
        SpectacularSwaggerSplitView.as_view(url_name="schema", template_name="api_docs.html"),
        name="api_docs",
    ),
    re_path(r"^v1/", no_such_route),
]
