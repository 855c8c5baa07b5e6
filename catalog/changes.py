"""A level changes with what is below it, and a work's keys follow edits by hand."""

from typing import Any

from catalog.grouping.keys import derive_keys
from catalog.levels import LEVELS_UP, levels_above
from catalog.models import Work
from entities.models import Name
from entities.writing.changes import goes_with_its_entity, touch
from relations.models import Relation

PARENT_FIELDS = dict(LEVELS_UP)


def touch_former_parent(sender: Any, instance: Any, **kwargs: Any) -> None:
    field = PARENT_FIELDS[sender]
    former = instance.pk and sender.objects.filter(pk=instance.pk).values_list(field, flat=True).first()
    if former and former != getattr(instance, field):
        touch([former])


def touch_parent(sender: Any, instance: Any, **kwargs: Any) -> None:
    touch([getattr(instance, PARENT_FIELDS[sender])])


def title_saved(instance: Name, **kwargs: Any) -> None:
    if instance.is_preferred:
        _derive_for_catalogued(instance.entity_id)


def creator_changed(instance: Relation, origin: Any = None, **kwargs: Any) -> None:
    if not goes_with_its_entity(origin):
        _derive_for_catalogued(instance.object_id)


def _derive_for_catalogued(entity_id: int) -> None:
    """An imported work has the keys of its records, which know more than its title does."""
    works = Work.objects.filter(pk__in=levels_above([entity_id]), batch=None)
    if ids := list(works.values_list("pk", flat=True)):
        derive_keys(ids)
