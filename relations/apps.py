from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class RelationsConfig(AppConfig):
    name = "relations"
    verbose_name = _("Relations")

    def ready(self) -> None:
        from entities import revision
        from relations import changes, data, guard  # noqa: F401

        # In this order, so that a check reads the edited ontology.
        revision.watch(*map(self.get_model, ["RelationType", "ClassPair"]))
        guard.watch_rules()
