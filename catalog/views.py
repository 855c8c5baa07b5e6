from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from catalog.citations import iso690
from catalog.finding.similar import similar_works
from catalog.models import Expression, Item
from catalog.pages import editions
from catalog.pages.copies import copies_of
from catalog.pages.edition import placed_or_404
from catalog.pages.metadata import edition_metadata, work_metadata
from catalog.pages.outline import outlines
from catalog.pages.work import jacket, summary_of, work_context
from core.paging import page_of

COPIES_ON_A_PAGE = 50
SIMILAR_WORKS = 6


def work_page(request: HttpRequest, pk: int) -> HttpResponse:
    if not (found := outlines([pk])):
        raise Http404
    if editions.ALL in request.GET:
        return render(request, "catalog/editions.html", editions.list_context(request, found[0]))
    context = work_context(found[0])
    context |= {"metadata": work_metadata(context), "similar": similar_works(pk, SIMILAR_WORKS)}
    return render(request, "catalog/work.html", context)


def edition_page(request: HttpRequest, pk: int) -> HttpResponse:
    work, version, edition, source = placed_or_404(pk)
    context = {
        "record": source.record,
        "work": work,
        "version": version,
        "edition": edition,
        "jacket": jacket(work, edition.record.label, edition.record.cover),
        "languages": source.languages,
        "credits": source.credits,
        "copies": page_of(request, copies_of([pk])[pk], COPIES_ON_A_PAGE),
        "reference": iso690.reference(source),
        "metadata": edition_metadata(work, version, edition, source, summary_of([edition, version, work])),
    }
    return render(request, "catalog/edition.html", context)


def expression_page(request: HttpRequest, pk: int) -> HttpResponse:
    """The work's own page may have no room for it."""
    work = get_object_or_404(Expression.objects.select_related("work"), pk=pk).work
    is_crowded = work.expressions.count() > editions.MOST_VERSIONS
    url = editions.list_url(work.pk, version=pk) if is_crowded else work.get_absolute_url()
    return redirect(f"{url}#version-{pk}")


def item_page(request: HttpRequest, pk: int) -> HttpResponse:
    edition = get_object_or_404(Item.objects.select_related("manifestation"), pk=pk).manifestation
    return redirect(f"{edition.get_absolute_url()}#copies")
