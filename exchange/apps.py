from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class ExchangeConfig(AppConfig):
    name = "exchange"
    verbose_name = _("Imports")

    def ready(self) -> None:
        from entities import pages
        from entities.command import upgrades
        from entities.log.reverting import reverted
        from entities.log.tables import do_not_log
        from exchange.marc.bases import backfill
        from exchange.oai import datestamps  # noqa: F401
        from exchange.rdf.negotiation import entity_as_rdf
        from exchange.rdf.owl import ontology_as_owl
        from relations import ontology_pages

        do_not_log("exchange.importproblem", "exchange.job", "exchange.chunk", "exchange.sparedrecord")
        do_not_log(
            "exchange.pendingchange", "exchange.listing", "exchange.headingdigest", "exchange.harvestclock"
        )
        do_not_log("exchange.reviewclock")
        upgrades.append(backfill.backfill)
        reverted.connect(backfill.restore_versions)
        pages.formats.append(entity_as_rdf)
        ontology_pages.formats.append(ontology_as_owl)
