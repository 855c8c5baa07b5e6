from typing import Any

from django.apps import apps
from django.db.backends.signals import connection_created
from django.db.models.signals import post_delete, post_migrate, post_save, pre_delete, pre_migrate, pre_save

from core.db import planning
from core.limits import hold_to_limits
from entities import data, events
from entities.log import triggers
from entities.models import Attribute, AttributeUse, Entity, EntityClass, Language, Name, Term
from entities.vocabularies import attribute_guards, attributes, revision, shipped
from entities.writing import changes


def register() -> None:
    shipped.add_source(data.rows)
    _follow_changes()
    pre_delete.connect(attribute_guards.keep_what_is_used, Attribute)
    pre_delete.connect(attribute_guards.keep_what_is_used, Term)
    pre_save.connect(attribute_guards.convert_values, Attribute)
    revision.watch(EntityClass, Term, Language, Attribute, AttributeUse)
    pre_save.connect(hold_to_limits)
    attributes.holds_attributes(Entity)
    connection_created.connect(triggers.connected)
    pre_migrate.connect(triggers.remove, apps.get_app_config("entities"))
    post_migrate.connect(finish_migration, apps.get_app_config("entities"))


def _follow_changes() -> None:
    post_delete.connect(changes.entity_deleted, Entity)
    post_save.connect(changes.name_changed, Name)
    post_delete.connect(changes.name_changed, Name)
    changes.watch_entities()
    changes.changed.connect(events.publish_changed)


def finish_migration(**kwargs: Any) -> None:
    if shipped.is_migrated():
        planning.describe_data()
        triggers.install()
        shipped.load()
