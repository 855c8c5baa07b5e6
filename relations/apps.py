from django.utils.translation import gettext_lazy as _

from core import hooks


class RelationsConfig(hooks.AppConfig):
    name = "relations"
    verbose_name = _("Relations")
