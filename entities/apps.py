from django.utils.translation import gettext_lazy as _

from core import hooks


class EntitiesConfig(hooks.AppConfig):
    name = "entities"
    verbose_name = _("Classes and value lists")
