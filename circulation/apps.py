from django.utils.translation import gettext_lazy as _

from core import hooks


class CirculationConfig(hooks.AppConfig):
    name = "circulation"
    verbose_name = _("Circulation")
