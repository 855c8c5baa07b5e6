from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any

from django.apps import apps
from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.db.batches import in_batches
from core.errors import Refused
from entities.doctor import Finding, examines, finding_about, from_a_backup
from entities.models import Entity, Kind, Name, TreeNode
from entities.vocabularies import revision, trees
from entities.writing.changes import refresh_label, touch


@examines(gettext_lazy("Trees"), order=30)
def tree_numbers() -> Iterator[Finding]:
    for model in apps.get_models():
        if issubclass(model, TreeNode):
            yield from _examine_tree(model)


def _examine_tree(model: Any) -> Iterator[Finding]:
    """Each tree is numbered again in memory. Which number a tree has does not matter, if it is its own."""
    nodes = list(model.objects.all())
    stored = {node.pk: (node.tree_id, node.lft, node.rght, node.level) for node in nodes}
    names = {"tree": model._meta.verbose_name_plural}
    for node in nodes:
        node.level = None
    try:
        trees.number(nodes)
    except Refused:
        yield from finding_about(
            (node.pk for node in nodes if node.level is None),
            _("In the tree “%(tree)s”, these do not lead up to a root") % names,
            _("Give them another parent in the admin."),
        )
        return
    roots = defaultdict(list)
    for node in nodes:
        if node.parent_id is None:
            roots[stored[node.pk][0]].append(node.tree_id)
    numbers = {sharing[0]: number for number, sharing in roots.items()}
    yield from finding_about(
        (
            one.pk
            for one in nodes
            if stored[one.pk] != (numbers.get(one.tree_id), one.lft, one.rght, one.level)
        ),
        _("In the tree “%(tree)s”, the positions of these do not follow from their parents") % names,
        mend=partial(_renumber, model),
    )


@transaction.atomic
def _renumber(model: Any) -> None:
    trees.renumber(model)
    revision.renew()


@examines(gettext_lazy("Records and their names"), order=40)
def records() -> Iterator[Finding]:
    halves = Q()
    for kind in Kind.values:
        halves |= Q(kind=kind, **{f"as_{kind}": None})
    yield from finding_about(
        _addresses(Entity.objects.filter(halves)), _("Records that lack a part"), from_a_backup()
    )
    yield from finding_about(
        _addresses(_named().filter(~Exists(_preferred_names()))),
        _("Records without a preferred name"),
        _("Open each in the admin and save it."),
    )
    yield from finding_about(
        _addresses(_mislabelled()), _("Records whose label is not their preferred name"), mend=_relabel
    )


def _addresses(entities: QuerySet[Entity]) -> Iterator[str]:
    return (f"/id/{pk}" for pk in entities.values_list("pk", flat=True).iterator())


def _named() -> QuerySet[Entity]:
    return Entity.objects.exclude(kind=Kind.ITEM)


def _preferred_names() -> QuerySet[Name]:
    return Name.objects.filter(entity=OuterRef("pk"), is_preferred=True)


def _mislabelled() -> QuerySet[Entity]:
    named = _named().alias(name=Subquery(_preferred_names().values("text")[:1]))
    return named.filter(Q(label__lt=F("name")) | Q(label__gt=F("name")))  # neither holds without a name


def _relabel() -> None:
    for some in in_batches(list(_mislabelled().values_list("pk", flat=True)), 200):
        with transaction.atomic():
            for pk in some:
                refresh_label(pk)
            touch(some, renamed=True)
