"""robots.txt, and a sitemap in parts. A part is a range of ids, so nothing is counted or skipped over."""

from collections.abc import Iterable
from datetime import datetime

from django.conf import settings
from django.db.models import Max
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.cache import cache_control
from lxml import etree

from entities.models import Entity, Kind
from relations.subjects import UNCLASSIFIED

IDS_IN_A_PART = 10_000
NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"
# The lists can be entered at any word, and the sitemap already names all that they lead to.
NOT_FOR_CRAWLERS = ["/search/", "/account/", "/desk/", "/admin/", "/language/", "/browse/*?"]
LISTS = ["overview", "authors", "titles", "genres", "subjects", "facets", "arrivals"]
# Their addresses only redirect.
WITHOUT_A_PAGE = [Kind.EXPRESSION, Kind.ITEM]

cached_for_an_hour = cache_control(public=True, max_age=3600)


@cached_for_an_hour
def robots(request: HttpRequest) -> HttpResponse:
    lines = ["User-agent: *", *(f"Disallow: {path}" for path in NOT_FOR_CRAWLERS)]
    lines += ["", f"Sitemap: {settings.PUBLIC_URL}{reverse('sitemap')}", ""]
    return HttpResponse("\n".join(lines), content_type="text/plain; charset=utf-8")


@cached_for_an_hour
def sitemap(request: HttpRequest) -> HttpResponse:
    parts = ((reverse("sitemap_part", args=[number]), None) for number in range(_part_count()))
    return _document("sitemapindex", "sitemap", parts)


@cached_for_an_hour
def sitemap_part(request: HttpRequest, digits: str) -> HttpResponse:
    number = int(digits)
    if number >= _part_count():
        raise Http404
    rows = Entity.objects.filter(pk__gte=number * IDS_IN_A_PART, pk__lt=(number + 1) * IDS_IN_A_PART)
    rows = rows.exclude(kind__in=WITHOUT_A_PAGE).exclude(kind=Kind.CONCEPT, label=UNCLASSIFIED)
    pages: list[tuple[str, datetime | None]] = [
        (one.get_absolute_url(), one.updated_at) for one in rows.only("updated_at").order_by("pk")
    ]
    # The format does not allow an empty part, which an undone import would leave.
    if number == 0 or not pages:
        pages += [(reverse(name), None) for name in ["home", *(f"browse:{name}" for name in LISTS)]]
    return _document("urlset", "url", pages)


def _part_count() -> int:
    return (Entity.objects.aggregate(last=Max("pk"))["last"] or 0) // IDS_IN_A_PART + 1


def _document(name: str, entry_name: str, entries: Iterable[tuple[str, datetime | None]]) -> HttpResponse:
    root = etree.Element(f"{{{NAMESPACE}}}{name}", nsmap={None: NAMESPACE})
    for path, changed_at in entries:
        entry = etree.SubElement(root, f"{{{NAMESPACE}}}{entry_name}")
        etree.SubElement(entry, f"{{{NAMESPACE}}}loc").text = settings.PUBLIC_URL + path
        if changed_at:
            etree.SubElement(entry, f"{{{NAMESPACE}}}lastmod").text = changed_at.isoformat(timespec="seconds")
    return HttpResponse(
        etree.tostring(root, encoding="UTF-8", xml_declaration=True), content_type="application/xml"
    )
