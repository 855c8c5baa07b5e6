from typing import Any

from django.apps import AppConfig
from django.db.backends.signals import connection_created
from django.db.models.signals import post_migrate, pre_migrate, pre_save
from django.utils.translation import gettext_lazy as _

from core.limits import hold_to_limits


class EntitiesConfig(AppConfig):
    name = "entities"
    verbose_name = _("Classes and value lists")

    def ready(self) -> None:
        from entities import attribute_guards, attributes, changes, data, revision  # noqa: F401
        from entities.log import triggers

        revision.watch(*map(self.get_model, ["EntityClass", "Term", "Language", "Attribute", "AttributeUse"]))
        pre_save.connect(hold_to_limits)
        changes.watch_entities()
        attributes.holds_attributes(self.get_model("Entity"))
        connection_created.connect(triggers.connected)
        pre_migrate.connect(triggers.remove, sender=self)
        post_migrate.connect(finish_migration, sender=self)


def finish_migration(**kwargs: Any) -> None:
    from core.db import planning
    from entities import shipped
    from entities.log import triggers

    if shipped.is_migrated():
        planning.describe_data()
        triggers.install()
        shipped.load()
