from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from catalog.citations import bibtex, ris
from catalog.pages.edition import placed_or_404
from entities.models import Redirect

FORMATS = {
    "bib": (bibtex.entry, "application/x-bibtex"),
    "ris": (ris.entry, "application/x-research-info-systems"),
}


@require_safe
def download(request: HttpRequest, digits: str, suffix: str) -> HttpResponse:
    if merged := Redirect.objects.filter(old_id=int(digits)).first():
        return redirect("citation", merged.target_id, suffix, permanent=True)
    source = placed_or_404(int(digits)).source
    write, media_type = FORMATS[suffix]
    headers = {"Content-Disposition": f'attachment; filename="{bibtex.key(source)[:80]}.{suffix}"'}
    return HttpResponse(write(source), content_type=f"{media_type}; charset=utf-8", headers=headers)
