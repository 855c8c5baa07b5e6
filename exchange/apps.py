from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class ExchangeConfig(AppConfig):
    name = "exchange"
    verbose_name = _("Imports")

    def ready(self) -> None:
        from entities.log.tables import do_not_log

        do_not_log("exchange.importproblem", "exchange.job", "exchange.chunk", "exchange.sparedrecord")
