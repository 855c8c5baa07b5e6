"""What the OAI-PMH and SRU servers share. They write XML as strings, which is far quicker than a tree."""

import re
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, QueryDict
from django.template.loader import render_to_string
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_UNSAFE = re.compile('[&<>"\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]')


def escaped(text: str) -> str:
    """Characters that XML cannot hold are dropped."""
    return _UNSAFE.sub(lambda found: _ENTITIES.get(found[0], ""), text)


def element(name: str, value: object) -> str:
    return f"<{name}>{escaped(str(value))}</{name}>"


def located(namespace: str, schema: str) -> str:
    return f'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="{namespace} {schema}"'


def library_name() -> str:
    return render_to_string("browse/library_name.txt").strip()


def xml_response(body: str) -> HttpResponse:
    return HttpResponse(
        f'<?xml version="1.0" encoding="UTF-8"?>\n{body}',
        "text/xml; charset=utf-8",
        headers={"Access-Control-Allow-Origin": "*"},
    )


def protocol_view(answer: Callable[[HttpRequest, QueryDict], HttpResponse]) -> Callable[..., HttpResponse]:
    """Public and read-only, so a POST needs no token. The view gets the arguments, however they came."""

    @csrf_exempt
    @require_http_methods(["GET", "HEAD", "POST"])
    def view(request: HttpRequest) -> HttpResponse:
        query = request.GET.copy()
        query.update(request.POST)
        return answer(request, query)

    return view
