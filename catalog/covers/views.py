from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from catalog.covers.models import Cover, CoverPicture


@require_safe
def cover(request: HttpRequest, digest: str, size: str) -> HttpResponse:
    """The address names the content, so it can be kept for ever. A removed cover is no longer served."""
    in_use = Cover.objects.filter(digest=digest).values("digest")
    data = CoverPicture.objects.filter(pk__in=in_use).values_list(size, flat=True).first()
    if data is None:
        raise Http404
    headers = {"Cache-Control": "public, max-age=31536000, immutable"}
    return HttpResponse(bytes(data), content_type="image/jpeg", headers=headers)
