"""Keeps each released module, class and function importable under its old name, as the very same object."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import find_spec
from types import ModuleType
from typing import Any

# A package brings its modules with it, unless they are listed too.
MOVED: dict[str, str] = {
    "catalog.adding.numbers": "catalog.services.numbers",
    "catalog.branches": "catalog.services.branches",
    "catalog.workbench.merging": "catalog.services.merging",
    "catalog.workbench.moving": "catalog.services.moving",
    "catalog.workbench.review": "catalog.services.review",
    "catalog.workbench.review_doubts": "catalog.services.review_doubts",
    "catalog.workbench.review_finding": "catalog.services.review_finding",
    "catalog.workbench.stranding": "catalog.services.stranding",
    "circulation.account.own_data": "circulation.readers.own_data",
    "circulation.account.passwords": "circulation.readers.passwords",
    "circulation.amounts": "circulation.money.amounts",
    "circulation.carrying_over": "circulation.lending.carrying_over",
    "circulation.changes": "circulation.lending.changes",
    "circulation.demand": "circulation.lending.demand",
    "circulation.desk.scanning": "circulation.lending.scanning",
    "circulation.desk.sign_ins": "circulation.readers.sign_ins",
    "circulation.holds": "circulation.lending.holds",
    "circulation.ledger": "circulation.money.ledger",
    "circulation.loans": "circulation.lending.loans",
    "circulation.opening": "circulation.lending.opening",
    "circulation.outbox": "circulation.notices.outbox",
    "circulation.overdue": "circulation.money.overdue",
    "circulation.payments": "circulation.money.payments",
    "circulation.permissions": "circulation.staff.permissions",
    "circulation.privacy": "circulation.readers.privacy",
    "circulation.rated": "circulation.readers.rated",
    "circulation.ratings": "circulation.readers.ratings",
    "circulation.reports.activity": "circulation.statistics.activity",
    "circulation.reports.charts": "circulation.statistics.charts",
    "circulation.reports.downloads": "circulation.statistics.downloads",
    "circulation.reports.forms": "circulation.statistics.forms",
    "circulation.reports.frame": "circulation.statistics.frame",
    "circulation.reports.holdings": "circulation.statistics.holdings",
    "circulation.reports.offered": "circulation.statistics.offered",
    "circulation.reports.pages": "circulation.statistics.pages",
    "circulation.returns": "circulation.lending.returns",
    "circulation.roles": "circulation.staff.roles",
    "circulation.routing": "circulation.lending.routing",
    "circulation.rules": "circulation.lending.rules",
    "circulation.standing": "circulation.lending.standing",
    "circulation.states": "circulation.lending.states",
    "circulation.stock.codes": "circulation.inventory.codes",
    "circulation.stock.guards": "circulation.inventory.guards",
    "circulation.stock.lists": "circulation.inventory.lists",
    "circulation.stock.stocktaking": "circulation.inventory.stocktaking",
    "circulation.unserved": "circulation.lending.unserved",
    "concepts.browser": "concepts.pages.browser",
    "concepts.profiles": "concepts.pages.profiles",
    "concepts.views": "concepts.pages.views",
    "config.database": "config.environment.database",
    "config.health": "config.web.health",
    "config.home": "config.environment.home",
    "config.logs": "config.environment.logs",
    "config.mail": "config.environment.mail",
    "config.middleware": "config.web.middleware",
    "config.outages": "config.web.outages",
    "config.sessions": "core.db.sessions",
    "config.sqlite3": "core.db.sqlite3",
    "config.start_page": "config.web.start_page",
    "config.templating": "core.templating",
    "entities.addresses": "entities.values.addresses",
    "entities.admin.finding": "entities.forms.finding",
    "entities.admin.form_state": "entities.forms.form_state",
    "entities.admin.forms": "entities.forms.base",
    "entities.admin.pickers": "entities.forms.pickers",
    "entities.admin.rebasing": "entities.forms.rebasing",
    "entities.admin.tree_edits": "entities.vocabularies.tree_edits",
    "entities.attribute_guards": "entities.vocabularies.attribute_guards",
    "entities.attribute_values": "entities.vocabularies.attribute_values",
    "entities.attributes": "entities.vocabularies.attributes",
    "entities.batches": "core.db.batches",
    "entities.bulk": "entities.writing.bulk",
    "entities.bulk_tables": "core.db.bulk_tables",
    "entities.changes": "entities.writing.changes",
    "entities.checks": "core.db.checks",
    "entities.dates": "entities.values.dates",
    "entities.deletions": "entities.writing.deletions",
    "entities.editing": "entities.writing.editing",
    "entities.errors": "core.errors",
    "entities.headings": "entities.writing.headings",
    "entities.isbns": "entities.values.isbns",
    "entities.keyed": "core.db.keyed",
    "entities.locks": "core.db.locks",
    "entities.memory": "core.memory",
    "entities.merging": "entities.writing.merging",
    "entities.paging": "core.paging",
    "entities.planning": "core.db.planning",
    "entities.prepared": "core.db.prepared",
    "entities.processes": "core.processes",
    "entities.records": "entities.writing.records",
    "entities.revision": "entities.vocabularies.revision",
    "entities.shipped": "entities.vocabularies.shipped",
    "entities.spreadsheets": "core.spreadsheets",
    "entities.text": "core.text",
    "entities.timeline": "entities.values.timeline",
    "entities.trees": "entities.vocabularies.trees",
    "entities.vocabulary": "entities.vocabularies.vocabulary",
    "exchange.archives": "exchange.imports.archives",
    "exchange.dublin_core": "protocols.dublin_core",
    "exchange.importing": "exchange.imports.pipeline",
    "exchange.management.commands.demo": "sample.management.commands.demo",
    "exchange.oai.arguments": "protocols.oai.arguments",
    "exchange.oai.datestamps": "exchange.harvest.datestamps",
    "exchange.oai.models": "exchange.harvest.models",
    "exchange.oai.sets": "exchange.harvest.sets",
    "exchange.oai.verbs": "protocols.oai.verbs",
    "exchange.oai.views": "protocols.oai.views",
    "exchange.pacing": "exchange.imports.pacing",
    "exchange.report": "exchange.imports.report",
    "exchange.responses": "protocols.responses",
    "exchange.sample": "sample",
    "exchange.sru.admin": "exchange.sources.admin",
    "exchange.sru.client": "exchange.sources.client",
    "exchange.sru.copying": "exchange.sources.copying",
    "exchange.sru.cql": "protocols.sru.cql",
    "exchange.sru.diagnostics": "protocols.sru.diagnostics",
    "exchange.sru.explain": "protocols.sru.explain",
    "exchange.sru.indexes": "protocols.sru.indexes",
    "exchange.sru.models": "exchange.sources.models",
    "exchange.sru.results": "protocols.sru.results",
    "exchange.sru.server": "protocols.sru.server",
    "exchange.sru.urls": "exchange.sources.urls",
    "exchange.undoing": "exchange.imports.undoing",
    "exchange.uploads": "exchange.imports.uploads",
    "relations.changes": "relations.statements.changes",
    "relations.drawing": "relations.maps.drawing",
    "relations.editing": "relations.statements.editing",
    "relations.ends": "relations.reasoning.ends",
    "relations.events": "relations.pages.events",
    "relations.graph": "relations.reasoning.graph",
    "relations.guard": "relations.reasoning.guard",
    "relations.inference": "relations.reasoning.inference",
    "relations.markup": "relations.maps.markup",
    "relations.neighbourhood": "relations.maps.neighbourhood",
    "relations.neighbours": "relations.maps.neighbours",
    "relations.ontology_pages": "relations.pages.ontology_pages",
    "relations.ontology_urls": "relations.pages.ontology_urls",
    "relations.ontology_wording": "relations.pages.ontology_wording",
    "relations.phrases": "relations.pages.phrases",
    "relations.rules": "relations.reasoning.rules",
    "relations.views": "relations.pages.views",
    "relations.writing": "relations.statements.writing",
    "search.checksums": "search.indexes.checksums",
    "search.finder": "search.querying.finder",
    "search.index": "search.indexes.index",
    "search.indexer": "search.indexes.indexer",
    "search.indexing": "search.indexes.indexing",
    "search.matching": "search.querying.matching",
    "search.spelling": "search.querying.spelling",
    "search.syntax": "search.querying.syntax",
    "search.writing": "search.indexes.writing",
    "users.forms": "users.signing_in.forms",
    "users.guessing": "users.signing_in.guessing",
    "users.limits": "users.signing_in.limits",
}

# Packages whose modules have all left, for more than one place.
EMPTIED = {"exchange.oai", "exchange.sru"}
# What has left a module that is still there: by the module's present name, where each name is now.
MOVED_NAMES: dict[str, dict[str, str]] = {
    "catalog.adding.forms": {"LONGEST_BARCODE": "catalog.services.copies.LONGEST_BARCODE"},
    "catalog.workbench.merging_pages": {"LEVELS_ABOVE": "catalog.services.merging.LEVELS_ABOVE"},
    "circulation.account.forms": {"LONGEST_POSTAL_ADDRESS": "core.limits.ADDRESS"},
    # The checks of these two forms and of the serializer are in the models' `clean`.
    "circulation.admin.policy": {
        "ClosureForm": "entities.forms.base.BaseForm",
        "NoticeTemplateForm": "entities.forms.base.BaseForm",
    },
    "circulation.api.policy": {"CheckedByForm": "circulation.api.policy.Row"},
    "circulation.api.loans": {"barred_by_the_rules": "circulation.lending.rules.barred_by_the_rules"},
    "circulation.api.reader_details": {"OWN": "circulation.readers.details.OWN_DETAILS"},
    "circulation.desk.enrolment": {"MOST_DUPLICATES": "circulation.readers.details.MOST_DUPLICATES"},
    "circulation.desk.lists": {"HANDLING": "circulation.lending.shelf.HANDLING"},
    "config.apps": {"back_up_first": "config.hooks.back_up_first"},
    "entities.admin.attributes": {
        name: f"entities.forms.attributes.{name}" for name in ("PREFIX", "AttributeField", "Row", "Type")
    },
    "entities.apps": {"finish_migration": "entities.hooks.finish_migration"},
    "exchange.imports.uploads.jobs": {
        "PICKED_UP_WITHIN": "jobs.queue.PICKED_UP_WITHIN",
        "SECONDS_BETWEEN_BEATS": "jobs.running.SECONDS_BETWEEN_BEATS",
    },
    "exchange.marc.export.edits": {
        name: f"exchange.marc.export.logged_edits.{name}" for name in ("BY_HAND", "Edit", "Edits")
    },
    "exchange.tables.columns": {"ListKind": "exchange.tables.file.ListKind"},
    "search.indexes.indexer": {name: f"search.indexes.launching.{name}" for name in ("start", "alongside")},
}


def new_name(name: str) -> str | None:
    if name in MOVED:
        return MOVED[name]
    package, _dot, last = name.rpartition(".")
    moved = new_name(package) if package else None
    return moved and f"{moved}.{last}"


class _WithMovedNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        vars(module)["__getattr__"] = self.find

    def find(self, name: str) -> Any:
        if name not in MOVED_NAMES[self.name]:
            raise AttributeError(f"module {self.name!r} has no attribute {name!r}")
        module, _dot, attribute = MOVED_NAMES[self.name][name].rpartition(".")
        return getattr(import_module(module), attribute)


class _OldNames(MetaPathFinder, Loader):
    def find_spec(self, fullname: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if fullname in EMPTIED:
            return ModuleSpec(fullname, None, is_package=True)
        if fullname in MOVED_NAMES and (spec := PathFinder.find_spec(fullname, path)) and spec.origin:
            spec.loader = _WithMovedNames(fullname, spec.origin)
            return spec
        name = new_name(fullname)
        return ModuleSpec(fullname, self, loader_state=name) if name and find_spec(name) else None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        sys.modules[module.__name__] = import_module(module.__spec__.loader_state)


def keep_old_names() -> None:
    """Each package that a module has left calls it, since a script may import one before anything else."""
    if not any(isinstance(finder, _OldNames) for finder in sys.meta_path):
        sys.meta_path.insert(0, _OldNames())
