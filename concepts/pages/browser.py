"""The hierarchy of concepts in the admin."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from concepts.hierarchy import MOST_PATHS, Hierarchy
from concepts.models import Concept, Facet, Scheme
from core.paging import page_of
from entities.admin.pages import admin_page, show
from entities.admin.panels import is_fragment
from entities.forms.finding import asked_id, asked_text, best_first, entity_matches

ON_A_PAGE = 50
FOUND_ON_A_PAGE = 15


@admin_page("concepts.view_concept")
def browse(request: HttpRequest) -> HttpResponse:
    hierarchy, text = Hierarchy(), asked_text(request)
    scheme = Scheme.objects.filter(pk=asked_text(request, "scheme")).first()
    facet = Facet.objects.filter(pk=asked_text(request, "facet")).first()
    parent = None
    if "concept" in request.GET:
        parent, text = get_object_or_404(Concept, pk=asked_id(request.GET["concept"])), ""
        rows = hierarchy.below(parent)
    elif text:
        matches = entity_matches(text, also=[Concept.objects.filter(notation__startswith=text)])
        rows = best_first(hierarchy.within(scheme, facet).filter(matches), text)
    else:
        rows = hierarchy.tops(scheme, facet)
    page = page_of(request, rows.prefetch_related("names"), FOUND_ON_A_PAGE if text else ON_A_PAGE)
    context: dict[str, Any] = {"page": page, "rows": hierarchy.rows(list(page)), "parent": parent}
    if is_fragment(request):
        return render(request, "admin/concepts/branch.html", context | {"is_fragment": True})

    traced = hierarchy.rows([parent]) if parent else context["rows"] if text else []
    paths = hierarchy.paths([row.concept for row in traced])
    context["traced"] = [
        (row, paths[row.concept.pk][:MOST_PATHS], bool(paths[row.concept.pk][MOST_PATHS:])) for row in traced
    ]
    context |= {"q": text, "scheme": scheme, "facet": facet}
    context |= {"schemes": Scheme.objects.all(), "facets": Facet.objects.all()}
    return show(request, "admin/concepts/page.html", _("Hierarchy of concepts"), **context)
