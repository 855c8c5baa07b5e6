"""What it takes to stand behind a proxy, and beside other servers."""

from collections.abc import Callable
from functools import cache

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.db import connection
from django.http import HttpRequest, HttpResponse

from users.models import SharedKey

Respond = Callable[[HttpRequest], HttpResponse]


def assume_https(respond: Respond) -> Respond:
    """Only what the proxy calls plain HTTP is redirected. Behind a silent proxy, the redirect would loop."""
    if not settings.SECURE_PROXY_SSL_HEADER:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponse:
        request.META.setdefault(*settings.SECURE_PROXY_SSL_HEADER)
        return respond(request)

    return middleware


def share_the_secret_key(respond: Respond) -> Respond:
    """With the first request, so that a worker can start while the database is away."""
    if not settings.SECRET_KEY_IS_GENERATED or connection.vendor == "sqlite":
        raise MiddlewareNotUsed

    @cache
    def take_over() -> None:
        settings.SECRET_KEY = SharedKey.objects.get_or_create(pk=1, defaults={"value": settings.SECRET_KEY})[
            0
        ].value

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path_info != "/healthz":  # it has its own answer for a lost database
            take_over()
        return respond(request)

    return middleware
