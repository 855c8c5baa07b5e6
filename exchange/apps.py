from django.utils.translation import gettext_lazy as _

from core import hooks


class ExchangeConfig(hooks.AppConfig):
    name = "exchange"
    verbose_name = _("Imports")
