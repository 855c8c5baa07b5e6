from django.contrib import admin
from django.urls import include, path, re_path
from django.utils.translation import gettext_lazy as _
from django.views.i18n import set_language

from config.web.health import health
from protocols.oai.views import oai
from protocols.sru.server import sru
from users.submissions import repeatable

admin.site.site_header = admin.site.site_title = "Bibliograf"
admin.site.index_title = _("Administration")

handler500 = "config.web.outages.server_error"
urlpatterns = [
    path("", include("catalog.urls")),
    path("", include("entities.urls")),
    path("", include("relations.pages.ontology_urls")),
    path("", include("relations.urls")),
    path("", include("circulation.urls")),
    path("", include("users.urls")),
    path("api/", include("config.api")),
    path("language/setlang/", repeatable()(set_language), name="set_language"),
    path("admin/copy/", include("exchange.sources.urls")),
    path("admin/add/", include("catalog.adding.urls")),
    path("admin/", include("catalog.workbench.urls")),
    path("admin/import/", include("exchange.imports.uploads.urls")),
    path("admin/relate/", include("relations.admin.urls")),
    path("admin/hierarchy/", include("concepts.urls")),
    path("admin/", admin.site.urls),
    re_path(r"^oai/?$", oai),
    re_path(r"^sru/?$", sru),
    path("healthz", health),
]
