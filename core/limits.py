"""How long a text may be. A column states its limit as `max_length`, and every save is held to it."""

from functools import cache
from typing import Any

from django.db.models import CharField, TextField
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from core.errors import Invalid

# A title, a name or the like. No field of an ISO 2709 record is longer.
LINE = 10_000
TEXT = 100_000
ADDRESS = 500
REASON = 300
PASSWORD = 1000
# Names, notes or values of one kind on one record.
ROWS = 2000


def refuse_if_long(text: str, limit: int, label: object, field: str = "") -> None:
    if len(text) > limit:
        message = _("%(label)s: the text has %(length)d characters, and the limit is %(limit)d.")
        names = {"label": capfirst(str(label)), "length": len(text), "limit": limit}
        raise Invalid(field, "max_length", message % names)


def refuse_long_values(model: Any, values: dict[str, Any]) -> None:
    """Values go by the names of their columns."""
    for field in _limited(model):
        if isinstance(text := values.get(field.attname), str):
            refuse_if_long(text, field.max_length, field.verbose_name, field.name)


def hold_to_limits(sender: Any, instance: Any, raw: bool, **kwargs: Any) -> None:
    """Before every save, since SQLite takes any length. A longer text that is already stored may stay."""
    try:
        refuse_long_values(sender, vars(instance))
    except Invalid:
        stored = sender._base_manager.filter(pk=instance.pk).values().first() or {}
        refuse_long_values(
            sender, {name: one for name, one in vars(instance).items() if stored.get(name) != one}
        )


@cache
def _limited(model: Any) -> list[Any]:
    return [
        one
        for one in model._meta.concrete_fields
        if isinstance(one, CharField | TextField) and one.max_length
    ]
