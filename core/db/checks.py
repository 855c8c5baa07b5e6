"""Checks that can only be made once a change is written, and that take it back by raising Refused."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.apps import apps
from django.db import transaction
from django.db.models.signals import post_save, pre_save

_waiting: ContextVar[list[Callable[[], None]] | None] = ContextVar("waiting_checks", default=None)


@contextmanager
def postponed() -> Iterator[list[Callable[[], None]]]:
    """Collects the checks instead of making them. The caller must, in the same transaction."""
    checks: list[Callable[[], None]] = []
    token = _waiting.set(checks)
    try:
        yield checks
    finally:
        _waiting.reset(token)


@contextmanager
def as_one_change() -> Iterator[None]:
    """Several writes that are valid only together: their checks wait until the last one is made."""
    with transaction.atomic():
        with postponed() as checks:
            yield
        for check in checks:
            before_commit(check)


def before_commit(check: Callable[[], None]) -> None:
    if (waiting := _waiting.get()) is None:
        check()
    else:
        waiting.append(check)


def on_change(base: Any, fields: Sequence[str], react: Callable[[Any], None]) -> None:
    """Call `react` when a stored row of the model or a subclass is saved with any of these changed."""
    mark = object()

    def compare(sender: Any, instance: Any, **kwargs: Any) -> None:
        stored = (
            None if instance._state.adding else sender.objects.filter(pk=instance.pk).values(*fields).first()
        )
        if stored and any(getattr(instance, name) != value for name, value in stored.items()):
            vars(instance).setdefault("_changes", set()).add(mark)

    def announce(instance: Any, **kwargs: Any) -> None:
        if mark in (marks := vars(instance).get("_changes", set())):
            marks.remove(mark)
            react(instance)

    for model in apps.get_models():
        if issubclass(model, base):
            pre_save.connect(compare, model, weak=False)
            post_save.connect(announce, model, weak=False)
