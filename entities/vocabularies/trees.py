"""Numbers a django-mptt tree from its parents. Its own rebuild would lose the order of siblings."""

from collections import defaultdict
from typing import Any

from django.utils.translation import gettext as _

from core.db.locks import Lock, lock
from core.errors import Refused

TREE_FIELDS = ["tree_id", "lft", "rght", "level"]


def number(nodes: list[Any]) -> None:
    """In memory. Siblings keep the order of the list."""
    children = defaultdict(list)
    for node in nodes:
        children[node.parent_id].append(node)

    def visit(node: Any, tree_id: int, level: int, left: int) -> int:
        right = left + 1
        for child in children.pop(node.pk, ()):
            right = visit(child, tree_id, level + 1, right)
        node.tree_id, node.level, node.lft, node.rght = tree_id, level, left, right
        return right + 1

    for tree_id, root in enumerate(children.pop(None, ()), 1):
        visit(root, tree_id, 0, 1)
    if children:
        raise Refused("cycle", _("It cannot be placed under itself or under anything below it."))


def renumber(model: Any) -> None:
    lock(Lock.CATALOGUE)
    nodes = list(model.objects.all())
    before = [[getattr(node, name) for name in TREE_FIELDS] for node in nodes]
    number(nodes)
    moved = (
        node
        for node, old in zip(nodes, before, strict=True)
        if old != [getattr(node, name) for name in TREE_FIELDS]
    )
    model.objects.bulk_update(list(moved), TREE_FIELDS)
