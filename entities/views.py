from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, HttpResponsePermanentRedirect
from django.shortcuts import get_object_or_404
from django.utils.cache import patch_vary_headers

from core.db.prepared import prepared
from entities import pages
from entities.models import Entity, Redirect


@prepared
def _kinds(pk: int) -> Any:
    return Entity.objects.filter(pk=pk).values_list("kind", flat=True)


def entity_page(request: HttpRequest, digits: str) -> HttpResponse:
    """An entity's permanent URI."""
    pk = int(digits)
    kind = next(iter(_kinds(pk)), None)
    if kind is None:
        merged = get_object_or_404(Redirect.objects.select_related("target"), old_id=pk)
        address = request.get_full_path().replace(request.path, merged.target.get_absolute_url(), 1)
        return HttpResponsePermanentRedirect(address, headers={"Access-Control-Allow-Origin": "*"})
    if kind not in pages.views:
        raise Http404
    response = pages.in_another_format(request, pk, "text/html") or pages.views[kind](request, pk)
    patch_vary_headers(response, ["Accept"])
    return response
