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
