from django.http import Http404, HttpRequest, HttpResponse, HttpResponsePermanentRedirect
from django.shortcuts import get_object_or_404

from entities import pages
from entities.models import Entity, Redirect


def entity_page(request: HttpRequest, digits: str) -> HttpResponse:
    """An entity's permanent URI."""
    pk = int(digits)
    kind = Entity.objects.filter(pk=pk).values_list("kind", flat=True).first()
    if kind is None:
        merged = get_object_or_404(Redirect.objects.select_related("target"), old_id=pk)
        return HttpResponsePermanentRedirect(merged.target.get_absolute_url())
    if kind not in pages.views:
        raise Http404
    return pages.views[kind](request, pk)
