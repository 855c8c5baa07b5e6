from typing import Any

from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.translation import gettext_lazy as _


class EntitiesConfig(AppConfig):
    name = "entities"
    verbose_name = _("Classes and value lists")

    def ready(self) -> None:
        from entities import attribute_guards, attributes, changes, data, revision  # noqa: F401

        revision.watch(*map(self.get_model, ["EntityClass", "Term", "Attribute", "AttributeUse"]))
        changes.watch_entities()
        attributes.holds_attributes(self.get_model("Entity"))
        post_migrate.connect(load_shipped_data, sender=self)


def load_shipped_data(**kwargs: Any) -> None:
    from entities import shipped

    if shipped.is_migrated():
        shipped.load()
