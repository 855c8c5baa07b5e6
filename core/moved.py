"""Keeps each released module importable under its old name, as the very same module."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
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
    "config.sessions": "core.db.sessions",
    "config.sqlite3": "core.db.sqlite3",
    "config.templating": "core.templating",
    "entities.batches": "core.db.batches",
    "entities.bulk_tables": "core.db.bulk_tables",
    "entities.checks": "core.db.checks",
    "entities.errors": "core.errors",
    "entities.keyed": "core.db.keyed",
    "entities.locks": "core.db.locks",
    "entities.memory": "core.memory",
    "entities.paging": "core.paging",
    "entities.planning": "core.db.planning",
    "entities.prepared": "core.db.prepared",
    "entities.processes": "core.processes",
    "entities.spreadsheets": "core.spreadsheets",
    "entities.text": "core.text",
    "exchange.uploads.worker": "jobs.child",
}


def new_name(name: str) -> str | None:
    if name in MOVED:
        return MOVED[name]
    package, _dot, last = name.rpartition(".")
    moved = new_name(package) if package else None
    return moved and f"{moved}.{last}"


class _OldNames(MetaPathFinder, Loader):
    def find_spec(self, fullname: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        name = new_name(fullname)
        return ModuleSpec(fullname, self, loader_state=name) if name and find_spec(name) else None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        sys.modules[module.__name__] = import_module(module.__spec__.loader_state)


def keep_old_names() -> None:
    """Each package that a module has left calls it, since a script may import one before anything else."""
    if not any(isinstance(finder, _OldNames) for finder in sys.meta_path):
        sys.meta_path.insert(0, _OldNames())
