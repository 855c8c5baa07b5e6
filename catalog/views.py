from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from catalog.models import Expression, Item, Manifestation, Work
from catalog.pages import browsing
from catalog.pages.availability import copies_of
from catalog.pages.outline import languages_of, outlines
from catalog.pages.titles import work_titles
from catalog.pages.work import work_context
from concepts.genres import UNCLASSIFIED
from entities import pages
from entities.models import Entity, Kind
from entities.paging import asked_page, page_of
from search.query import search

HITS_ON_A_PAGE = 20
COPIES_ON_A_PAGE = 50
LONGEST_QUERY = 500


def home(request: HttpRequest) -> HttpResponse:
    context = {
        "work_count": Work.objects.count(),
        "arrivals": outlines(browsing.new_arrivals(12)),
        "genres": pages.captioned(browsing.common_genres(16)),
        "creators": pages.captioned(browsing.common_creators(16)),
    }
    return render(request, "catalog/home.html", context)


def results(request: HttpRequest) -> HttpResponse:
    text = " ".join(request.GET.get("q", "")[:LONGEST_QUERY].replace("\0", " ").split())
    offset = (asked_page(request) - 1) * HITS_ON_A_PAGE
    hits = search(text, Kind.WORK, offset=offset, limit=HITS_ON_A_PAGE)
    page = page_of(request, range(hits.count), HITS_ON_A_PAGE)
    if hits.count and offset >= hits.count:
        hits = search(text, Kind.WORK, offset=page[0], limit=HITS_ON_A_PAGE)
    context = {"query": text, "page": page, "works": outlines(hits.ids), "is_ready": hits.is_ready}
    if text and hits.is_ready and page.number == 1:
        context |= {"agents": _also_found(text, Kind.AGENT), "concepts": _also_found(text, Kind.CONCEPT)}
    return render(request, "catalog/results.html", context)


def _also_found(text: str, kind: str) -> list[tuple[Entity, str]]:
    ids = search(text, kind, limit=5).ids
    found = Entity.objects.exclude(kind=Kind.CONCEPT, label=UNCLASSIFIED).in_bulk(ids)
    return pages.captioned(found[pk] for pk in ids if pk in found)


def work_page(request: HttpRequest, pk: int) -> HttpResponse:
    if not (found := outlines([pk])):
        raise Http404
    return render(request, "catalog/work.html", work_context(found[0]))


def edition_page(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(
        Manifestation.objects.select_related("expression", "type", "medium", "format", "structure"), pk=pk
    )
    [work] = outlines([record.expression.work_id])
    version = next(one for one in work.versions if one.record.pk == record.expression_id)
    edition = next(one for one in version.editions if one.record.pk == pk)
    context = {
        "record": record,
        "work": work,
        "version": version,
        "edition": edition,
        "languages": languages_of([pk])[pk] or version.languages,
        "credits": [*work.credits, *version.credits, *edition.credits],
        "copies": page_of(request, copies_of([pk])[pk], COPIES_ON_A_PAGE),
    }
    return render(request, "catalog/edition.html", context)


def expression_page(request: HttpRequest, pk: int) -> HttpResponse:
    work = get_object_or_404(Expression.objects.select_related("work"), pk=pk).work
    return redirect(f"{work.get_absolute_url()}#version-{pk}")


def item_page(request: HttpRequest, pk: int) -> HttpResponse:
    edition = get_object_or_404(Item.objects.select_related("manifestation"), pk=pk).manifestation
    return redirect(f"{edition.get_absolute_url()}#copies")


pages.views[Kind.WORK] = work_page
pages.views[Kind.EXPRESSION] = expression_page
pages.views[Kind.MANIFESTATION] = edition_page
pages.views[Kind.ITEM] = item_page
pages.captioners[Kind.WORK] = work_titles
