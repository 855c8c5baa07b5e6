from django.urls import include, path, re_path

from catalog.citations.views import download
from catalog.covers.views import cover

urlpatterns = [
    path("", include("catalog.browse.urls")),
    path("search/", include("catalog.finding.urls")),
    re_path(r"^covers/(?P<digest>[0-9a-f]{32})-(?P<size>thumbnail|large)\.jpg\Z", cover),
    re_path(r"^cite/(?P<digits>[0-9]{1,18})\.(?P<suffix>bib|ris)\Z", download, name="citation"),
]
