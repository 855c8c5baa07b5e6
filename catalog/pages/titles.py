"""Readers know a work by its title in their own language."""

from collections.abc import Collection

from catalog.models import Expression
from entities.models import Entity
from entities.models.entity import user_language
from entities.pages import preferred_names


def work_titles(works: Collection[Entity]) -> dict[int, str]:
    """The preferred name in the reader's language, else that of a version in it, else the original."""
    originals = {work.pk: work.label for work in works}
    versions = Expression.objects.filter(work__in=list(originals), language_rows__language=user_language())
    translated: dict[int, str] = {}
    for work, label in versions.order_by("pk").values_list("work_id", "label"):
        if work not in translated or label == originals[work]:
            translated[work] = label
    return originals | translated | preferred_names(list(originals))
