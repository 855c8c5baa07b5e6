from entities import pages
from entities.command import upgrades
from entities.log.reverting import reverted
from entities.log.tables import do_not_log
from entities.writing.changes import changed
from exchange.harvest import datestamps
from exchange.imports.uploads.kinds import KINDS
from exchange.marc.bases import backfill
from exchange.rdf.negotiation import entity_as_rdf
from exchange.rdf.owl import ontology_as_owl
from jobs import kinds
from relations.pages import ontology_pages

WORKING_STATE = [
    "chunk", "fieldcount", "harvestclock", "headingdigest", "importproblem", "job", "listing",
    "pendingchange", "reviewclock", "sparedrecord",
]  # fmt: skip


def register() -> None:
    do_not_log(*(f"exchange.{name}" for name in WORKING_STATE))
    kinds.add(*KINDS)
    upgrades.append(backfill.backfill)
    changed.connect(datestamps.note_change)
    reverted.connect(backfill.restore_versions)
    pages.formats.append(entity_as_rdf)
    ontology_pages.formats.append(ontology_as_owl)
