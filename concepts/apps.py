from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class ConceptsConfig(AppConfig):
    name = "concepts"
    verbose_name = _("Concepts")

    def ready(self) -> None:
        from concepts import changes, data, documents, reasoning, views  # noqa: F401
