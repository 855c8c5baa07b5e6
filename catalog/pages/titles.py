"""Readers know a work by its title in their own language."""

from collections.abc import Collection
from typing import Any

from catalog.models import Expression
from entities.models import Entity, Name
from entities.models.entity import user_language
from entities.prepared import prepared


@prepared
def _version_titles(works: list[int]) -> Any:
    versions = Expression.objects.filter(work_id__among=works, language_rows__language=user_language())
    return versions.order_by("pk").values_list("work_id", "label")


@prepared
def _preferred_titles(works: list[int]) -> Any:
    names = Name.objects.filter(entity_id__among=works, is_preferred=True, language=user_language())
    return names.order_by().values_list("entity_id", "text")


def work_titles(works: Collection[Entity]) -> dict[int, str]:
    """The preferred name in the reader's language, else that of a version in it, else the original."""
    originals = {work.pk: work.label for work in works}
    translated: dict[int, str] = {}
    for work, label in _version_titles(originals):
        if work not in translated or label == originals[work]:
            translated[work] = label
    return originals | translated | dict(_preferred_titles(originals))
