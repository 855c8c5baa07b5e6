"""Tells the rest of the product that entities have changed, and keeps a label equal to its preferred name."""

from collections.abc import Collection
from typing import Any

from django.apps import apps
from django.db.models.signals import post_delete, post_save
from django.dispatch import Signal
from django.utils import timezone

from core.db.keyed import update_rows
from core.text import match_key, sort_key
from entities.models import Entity, EntityDate, EntityLanguage, Identifier, Kind, Link, Name, Note
from entities.writing.deletions import note_deleted

# Sent with `ids`, in the transaction that made the change. `renamed` says that others may show it too.
changed = Signal()

NAME_TYPES = {
    "person": "name.personal_name",
    "family": "name.family_name",
    "corporate_body": "name.corporate_name",
    "place": "name.geographic_name",
}


def name_type(kind: str, entity_class: str) -> str:
    fallbacks: dict[str, str] = {Kind.CONCEPT: "name.term", Kind.AGENT: "name.variant_name"}
    return NAME_TYPES.get(entity_class) or fallbacks.get(kind, "name.title")


def touch(ids: Collection[int], *, renamed: bool = False, is_routine: bool = False) -> None:
    """For a change that did not go through the entity's own `save`. A loan or a return is routine."""
    update_rows(Entity, ids, updated_at=timezone.now())
    changed.send(Entity, ids=ids, renamed=renamed, is_routine=is_routine)


def refresh_label(entity_id: int) -> None:
    if name := Name.objects.filter(entity=entity_id, is_preferred=True).first():
        Entity.objects.filter(pk=entity_id).update(
            label=name.text, sort_key=sort_key(name.text, name.nonfiling)
        )


def watch_entities() -> None:
    for model in apps.get_models():
        if issubclass(model, Entity):
            post_save.connect(_entity_saved, model)
    for detail in (Identifier, Note, EntityDate, Link, EntityLanguage):
        post_save.connect(_detail_changed, detail)
        post_delete.connect(_detail_changed, detail)


def _entity_saved(instance: Entity, raw: bool, **kwargs: Any) -> None:
    if instance.kind != Kind.ITEM and not raw:
        _name_after_label(instance)
    changed.send(Entity, ids=[instance.pk], renamed=True)


def _name_after_label(entity: Entity) -> None:
    name = Name.objects.filter(entity=entity.pk, is_preferred=True).first()
    if name is None:
        type_id = name_type(entity.kind, entity.entity_class_id)
        Name.objects.create(entity_id=entity.pk, text=entity.label, type_id=type_id, is_preferred=True)
    elif name.text != entity.label:
        # The article to skip holds only while the title still starts with it.
        if match_key(name.text[: name.nonfiling]) != match_key(entity.label[: name.nonfiling]):
            name.nonfiling = 0
        name.text = entity.label
        name.save()
    entity.sort_key = sort_key(entity.label, name.nonfiling if name else 0)


def entity_deleted(instance: Entity, **kwargs: Any) -> None:
    note_deleted([(instance.pk, instance.kind)])
    changed.send(Entity, ids=[instance.pk], renamed=False)


def name_changed(instance: Name, origin: Any = None, **kwargs: Any) -> None:
    if not goes_with_its_entity(origin):
        refresh_label(instance.entity_id)
        touch([instance.entity_id], renamed=True)


def _detail_changed(instance: Any, origin: Any = None, **kwargs: Any) -> None:
    if not goes_with_its_entity(origin):
        touch([instance.entity_id])


def goes_with_its_entity(origin: Any) -> bool:
    return issubclass(getattr(origin, "model", type(origin)), Entity)
