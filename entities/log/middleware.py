from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

from entities.log.context import changing
from entities.models import Change

SOURCES = {"admin": Change.Source.ADMIN, "desk": Change.Source.DESK}


def name_the_author(respond: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """All that one request changes is one group. A reader is never named as an author."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.method in {"GET", "HEAD", "OPTIONS"}:
            return respond(request)
        source = SOURCES.get(request.path_info.split("/")[1])
        with changing(source=source or Change.Source.READER, user_id=request.user.pk if source else None):
            return respond(request)

    return middleware
