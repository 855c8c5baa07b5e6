from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class CatalogConfig(AppConfig):
    name = "catalog"
    verbose_name = _("Catalogue")

    def ready(self) -> None:
        from catalog import changes, data, documents, reasoning, views  # noqa: F401
        from entities import revision

        revision.watch(self.get_model("Branch"), self.get_model("ItemState"))
