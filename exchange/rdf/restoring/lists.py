"""Makes the ontology, schemes, branches and states of this installation those of the file."""

from collections import defaultdict
from contextlib import suppress
from typing import Any

from django.db.models import ProtectedError

from core.db.locks import Lock, lock
from entities.models import TreeNode
from entities.vocabularies import revision, trees
from exchange.rdf.rows import Properties, Rows, literal
from exchange.rdf.terms import NODES, term_uri
from exchange.rdf.triples import TYPE
from exchange.rdf.whole import LISTS, SETTINGS


def restore_lists(nodes: list[Properties], *, is_same_release: bool) -> None:
    """A row that the file lacks was deleted by the library, unless it may be new in this release."""
    by_type = defaultdict(list)
    for node in sorted(nodes, key=lambda node: int(literal(node, term_uri("#order")) or 0)):
        for node_type in node.get(TYPE, ()):
            by_type[node_type].append(node)
    rows = Rows()
    stated = {
        model: [rows.values(model, node) for node in by_type[term_uri(NODES[model].type)]]
        for model in (*LISTS, *SETTINGS)
    }
    absent = {model: _restore_list(model, stated[model]) for model in LISTS}
    for model, owner in SETTINGS.items():
        new_owners = [] if is_same_release else absent[model._meta.get_field(owner).related_model]
        _restore_settings(model, f"{owner}_id", stated[model], set(new_owners))
    revision.renew()
    for model in reversed(LISTS) if is_same_release else ():
        for code in reversed(absent[model]):
            with suppress(ProtectedError):  # such as a branch that has readers here
                model.objects.filter(code=code).delete()
        if absent[model] and issubclass(model, TreeNode):
            trees.renumber(model)


def _restore_list(model: Any, stated: list[dict[str, Any]]) -> list[str]:
    """Returns the codes that the file does not have, parents first."""
    lock(Lock.CATALOGUE)
    stored = {row.code: row for row in model.objects.all()}
    before = {code: dict(vars(row)) for code, row in stored.items()}
    rows = {}
    for values in stated:
        row = rows[values["code"]] = stored.pop(values["code"], None) or model()
        vars(row).update(values)
    everything = [*rows.values(), *stored.values()]
    if issubclass(model, TreeNode):
        trees.number(everything)
    model.objects.bulk_create([row for row in everything if row.code not in before], batch_size=500)
    names = [field.name for field in model._meta.concrete_fields if not field.primary_key]
    edited = [row for row in everything if row.code in before and vars(row) != before[row.code]]
    for row in edited:
        values = {
            field: getattr(row, field) for field in (model._meta.get_field(one).attname for one in names)
        }
        model.objects.filter(pk=row.pk).update(**values)
    return list(stored)


def _restore_settings(model: Any, owner: str, stated: list[dict[str, Any]], untouched: set[str]) -> None:
    wanted, stored, ids = defaultdict(list), defaultdict(list), defaultdict(list)
    for values in stated:
        wanted[values[owner]].append(values)
    for values in model.objects.order_by("pk").values():
        ids[values[owner]].append(values.pop("id"))
        stored[values[owner]].append(values)
    for code in sorted((wanted.keys() | stored.keys()) - untouched):
        if wanted[code] != stored[code]:
            model.objects.filter(pk__in=ids[code]).delete()
            model.objects.bulk_create([model(**values) for values in wanted[code]])
