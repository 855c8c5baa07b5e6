"""The tree of facets, and under each facet its concepts from the broadest down."""

from django.db.models import Exists, OuterRef, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from catalog.browse.alphabet import page_of
from catalog.browse.lists import concept_lines, show
from concepts.hierarchy import Hierarchy
from concepts.models import Concept, Facet
from entities.pages import captioned


def tree(request: HttpRequest) -> HttpResponse:
    """A facet with no concept in it or under it is left out."""
    facets = list(Facet.objects.annotate(is_used=Exists(Concept.objects.filter(facet=OuterRef("pk")))))
    used = [facet for facet in facets if facet.is_used]
    shown = [facet for facet in facets if any(one.is_descendant_of(facet, include_self=True) for one in used)]
    return render(request, "browse/facets.html", {"facets": shown})


def branch(request: HttpRequest, code: str, digits: str = "") -> HttpResponse:
    facet = next((one for one in Facet.objects.all() if one.pk == code), None)
    if facet is None:
        raise Http404
    hierarchy = Hierarchy()
    parent = get_object_or_404(Concept, pk=int(digits)) if digits else None
    concepts = hierarchy.below(parent) if parent else _broadest(hierarchy, facet)
    has_narrower = Exists(hierarchy.links.filter(subject=OuterRef("pk")))
    page = page_of(request, concepts.annotate(has_narrower=has_narrower))
    lines = [
        line._replace(narrower=reverse("browse:facet", args=[code, one.pk]) if one.has_narrower else "")
        for one, line in zip(page.entities, concept_lines(page.entities), strict=True)
    ]
    trail = []
    if parent:
        paths = hierarchy.paths([parent])[parent.pk]
        trail = captioned([*min(paths, key=len, default=[]), parent])
    context = {
        "facet": facet,
        "parent": parent,
        "above": trail[:-1],
        "name": trail[-1][1] if trail else facet.label,
    }
    return show(request, "facet", page, lines, **context)


def _broadest(hierarchy: Hierarchy, facet: Facet) -> QuerySet[Concept]:
    """Unlike `Hierarchy.tops`, it starts from the facet, and so never walks through all concepts."""
    facets = facet.get_descendants(include_self=True).values("pk")
    above = hierarchy.links.filter(object=OuterRef("pk"), subject__as_concept__facet__in=facets)
    return Concept.objects.filter(facet__in=facets).exclude(Exists(above))
