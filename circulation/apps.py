from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.translation import gettext_lazy as _

from core.db.locks import Lock, guard


class CirculationConfig(AppConfig):
    name = "circulation"
    verbose_name = _("Circulation")

    def ready(self) -> None:
        from circulation import data, logged  # noqa: F401
        from circulation.inventory import guards  # noqa: F401
        from circulation.lending import changes, unserved  # noqa: F401
        from circulation.readers import rated  # noqa: F401
        from circulation.staff import roles
        from circulation.stock import receiving  # noqa: F401
        from entities import revision
        from entities.attributes import holds_attributes

        guard("circulation", by=(Lock.CIRCULATION,))
        guard("circulation.employee", by=(Lock.SIGN_INS,))
        # The settings share the token of the ontology's caches, and a branch has opening hours.
        guard("catalog.item", "catalog.branch", "circulation.policy", by=(Lock.CATALOGUE, Lock.CIRCULATION))
        holds_attributes(self.get_model("Reader"))
        revision.watch(self.get_model("Policy"))
        post_migrate.connect(roles.install_when_migrated, sender=self)
