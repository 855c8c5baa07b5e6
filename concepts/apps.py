from django.utils.translation import gettext_lazy as _

from core import hooks


class ConceptsConfig(hooks.AppConfig):
    name = "concepts"
    verbose_name = _("Concepts")
