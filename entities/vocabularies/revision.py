"""Caches what is read from the ontology and the library's settings until anybody edits them."""

from collections.abc import Callable
from contextvars import ContextVar
from functools import lru_cache, wraps
from typing import Any, TypeVar
from uuid import uuid4

from django.db.models.signals import post_delete, post_save
from django.http import HttpRequest, HttpResponse

from core.db.prepared import prepared
from entities.models import Revision

T = TypeVar("T")
View = Callable[[HttpRequest], HttpResponse]

# Holds the token once a request has read it. None where it must be read every time.
_remembered: ContextVar[list[str] | None] = ContextVar("revision", default=None)


def read_once(respond: View) -> View:
    """Middleware: a request asks for the token at most once."""

    def middleware(request: HttpRequest) -> HttpResponse:
        outside = _remembered.set([])
        try:
            return respond(request)
        finally:
            _remembered.reset(outside)

    return middleware


def look_again() -> None:
    """For a check that has waited for a lock, and must see what its holder edited."""
    if remembered := _remembered.get():
        remembered.clear()


def renew(**kwargs: Any) -> None:
    """A random token, not a counter: a rolled-back edit must not leave its number for the next one."""
    _remembered.set(None)  # for the rest of the request, since the edit may yet be rolled back
    Revision.objects.update_or_create(pk=1, defaults={"token": uuid4().hex})


def watch(*models: Any) -> None:
    for model in models:
        post_save.connect(renew, model)
        post_delete.connect(renew, model)


@prepared
def _tokens() -> Any:
    return Revision.objects.values_list("token", flat=True)


def _token() -> str:
    if (remembered := _remembered.get()) is None:
        remembered = []
    if not remembered:
        remembered.extend(_tokens() or [""])
    return remembered[0]


def until_edited(build: Callable[[], T]) -> Callable[[], T]:
    """For what is read from watched models. It is shared between requests: read it, never change it.

    All such calls of one request cost one query together. Outside a request each costs one.
    """
    cached = lru_cache(maxsize=2)(lambda _token: build())

    @wraps(build)
    def current() -> T:
        return cached(_token())

    return current
