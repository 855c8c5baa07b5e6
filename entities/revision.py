"""Caches what is read from the ontology until anybody edits it."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, TypeVar
from uuid import uuid4

from django.db.models.signals import post_delete, post_save

from entities.models import Revision

T = TypeVar("T")


def renew(**kwargs: Any) -> None:
    """A random token, not a counter: a rolled-back edit must not leave its number for the next one."""
    Revision.objects.update_or_create(pk=1, defaults={"token": uuid4().hex})


def watch(*models: Any) -> None:
    for model in models:
        post_save.connect(renew, model)
        post_delete.connect(renew, model)


def until_edited(build: Callable[[], T]) -> Callable[[], T]:
    """Each call then costs one query."""
    cached = lru_cache(maxsize=2)(lambda _token: build())

    @wraps(build)
    def current() -> T:
        return cached(Revision.objects.values_list("token", flat=True).first())

    return current
