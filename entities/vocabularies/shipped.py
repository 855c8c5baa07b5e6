"""Loads the data that the product ships into its editable tables.

Each row is merged three ways: a field that the library has changed, and a row that it has deleted, stay so.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from hashlib import sha256
from inspect import getfile
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.dispatch import Signal

from core.db.locks import Lock, lock
from entities.log.context import unlogged
from entities.models import ShippedRow, TreeNode
from entities.vocabularies import revision, trees

DIGEST = "digest"

loaded = Signal()


class Row(NamedTuple):
    model: Any
    identity: dict[str, Any]
    values: dict[str, Any]

    @property
    def key(self) -> str:
        return shipped_key(self.model, *self.identity.values())


RowSource = Callable[[Path], Iterable[Row]]
_sources: dict[RowSource, Path] = {}


def add_source(source: RowSource) -> None:
    """Register a function that turns the YAML files beside its module into rows."""
    _sources[source] = Path(getfile(source)).parent


def ships(folder: Path) -> Callable[[RowSource], RowSource]:
    """The same as a decorator, for files in another folder."""

    def register(source: RowSource) -> RowSource:
        _sources[source] = folder
        return source

    return register


def shipped_key(model: Any, *identity: Any) -> str:
    return " ".join([model._meta.label_lower, *map(str, identity)])


def is_shipped(row: models.Model) -> bool:
    return ShippedRow.objects.filter(key=shipped_key(row, row.pk)).exists()


def read_yaml(path: Path) -> dict[str, Any]:
    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def flatten(nodes: dict[str, Any], parent: str | None = None) -> Iterator[tuple[str, dict[str, Any]]]:
    """Codes with their model fields: `label: {cs: …}` becomes `label_cs`, and nesting becomes `parent_id`."""
    for code, node in nodes.items():
        fields: dict[str, Any] = {}
        for name, value in node.items():
            if name not in {"children", "parent"}:
                fields |= (
                    {f"{name}_{key}": text for key, text in value.items()}
                    if isinstance(value, dict)
                    else {name: value}
                )
        if parent_code := node.get("parent", parent):
            fields["parent_id"] = parent_code
        yield code, fields
        yield from flatten(node.get("children", {}), code)


def coded_rows(model: Any, path: Path) -> Iterator[Row]:
    return (Row(model, {"code": code}, fields) for code, fields in flatten(read_yaml(path)))


@cache
def _shipped() -> list[Row]:
    return [row for source, folder in _sources.items() for row in source(folder)]


def load() -> None:
    """Costs one query when the files have not changed since the last time."""
    files = sorted(path for folder in _sources.values() for path in folder.glob("*.yaml"))
    digest = sha256(b"".join(path.read_bytes() for path in files)).hexdigest()
    if not ShippedRow.objects.filter(key=DIGEST, values=[digest]).exists():
        with unlogged(), transaction.atomic():
            merge_rows(_shipped())
            ShippedRow.objects.update_or_create(key=DIGEST, defaults={"values": [digest]})
            loaded.send(None)


def is_migrated() -> bool:
    executor = MigrationExecutor(connection)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())


@transaction.atomic
def merge_rows(rows: list[Row]) -> None:
    lock(Lock.SHIPPED)
    earlier = dict(ShippedRow.objects.values_list("key", "values"))
    by_model: dict[Any, list[Row]] = defaultdict(list)
    for row in rows:
        if row.values != earlier.get(row.key):
            by_model[row.model].append(row)
    for model, changed in by_model.items():
        _merge_table(model, changed, earlier)
    revision.renew()
    ShippedRow.objects.bulk_create(
        [ShippedRow(row.key, row.values) for changed in by_model.values() for row in changed],
        update_conflicts=True,
        unique_fields=["key"],
        update_fields=["values"],
    )


def _merge_table(model: Any, rows: list[Row], earlier: dict[str, Any]) -> None:
    is_tree = issubclass(model, TreeNode)
    if is_tree:
        lock(Lock.CATALOGUE)
    existing = list(model.objects.all())
    stored = {tuple(getattr(row, name) for name in rows[0].identity): row for row in existing}
    added = []
    for row in rows:
        current = stored.get(tuple(row.identity.values()))
        if current is None and row.key not in earlier:
            added.append(model(**row.identity, **row.values))
        elif current is not None and row.key in earlier:
            _update_unedited(current, earlier[row.key], row.values)
    added = _without_orphans(model, added)
    if is_tree:
        trees.number(existing + added)
        model.objects.bulk_update(existing, trees.TREE_FIELDS)
    model.objects.bulk_create(added)


def _update_unedited(row: Any, before: dict[str, Any], now: dict[str, Any]) -> None:
    blank = type(row)()
    changes = {
        name: now.get(name, getattr(blank, name))
        for name in before.keys() | now.keys()
        if getattr(row, name) == before.get(name, getattr(blank, name))
    }
    row.__dict__.update(changes)
    type(row).objects.filter(pk=row.pk).update(**changes)


def _without_orphans(model: Any, added: list[Any]) -> list[Any]:
    """Leave out a new row that hangs on one which the library has deleted."""
    for field in model._meta.concrete_fields:
        if field.is_relation:
            known = {None, *field.related_model.objects.values_list("pk", flat=True)}
            while True:
                coming = {row.pk for row in added} if field.related_model is model else set()
                kept = [row for row in added if (to := getattr(row, field.attname)) in known or to in coming]
                if len(kept) == len(added):
                    break
                added = kept
    return added
