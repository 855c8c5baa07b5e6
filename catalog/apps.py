from django.utils.translation import gettext_lazy as _

from core import hooks


class CatalogConfig(hooks.AppConfig):
    name = "catalog"
    verbose_name = _("Catalogue")
