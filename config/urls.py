from django.contrib import admin
from django.urls import include, path
from django.utils.translation import gettext_lazy as _

from config.health import health

admin.site.site_header = admin.site.site_title = "Bibliograf"
admin.site.index_title = _("Administration")

urlpatterns = [
    path("", include("catalog.urls")),
    path("", include("entities.urls")),
    path("", include("relations.ontology_urls")),
    path("", include("relations.urls")),
    path("", include("circulation.urls")),
    path("", include("users.urls")),
    path("language/", include("django.conf.urls.i18n")),
    path("admin/", admin.site.urls),
    path("healthz", health),
]
