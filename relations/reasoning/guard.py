"""Holds the rules on every write: of a relation, and of anything that stored relations depend on."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from django.db import transaction
from django.db.models import Q
from django.db.models.signals import post_delete, post_save
from django.utils.translation import gettext as _

from core.db.batches import in_batches, union_all
from core.db.checks import before_commit, on_change
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.models import Change, Entity, EntityClass, Term
from entities.vocabularies.revision import look_again
from entities.writing.bulk import BulkWriter
from relations.models import ClassPair, Relation, RelationType
from relations.ontology import ontology
from relations.reasoning.graph import Edge
from relations.reasoning.rules import objections

LOCK = Lock.CATALOGUE
MOST_LISTED = 20
PLACING_COLUMNS = ["entity_class_id", "facet_id", "work_id"]
RULE_FIELDS = [
    "parent_id", "is_grouping", "is_symmetric", "is_transitive", "is_hierarchy", "allows_cycles",
    "needs_same_work", "needs_different_works", "needs_same_facet", "subject_category", "object_category",
]  # fmt: skip


def _lock_relations() -> None:
    lock(LOCK)
    look_again()


def check_before_saving(instance: Relation, **kwargs: Any) -> None:
    # Of two requests that would close a cycle together, the second sees the first's relation.
    _lock_relations()
    if refusal := objections([Edge(instance.subject_id, instance.type_id, instance.object_id, instance.pk)])[
        0
    ]:
        raise refusal


@transaction.atomic
def relate_many(edges: Sequence[Edge], *, positions: Sequence[int] | None = None) -> list[Refused | None]:
    """Store those that the rules allow, and answer for each. Both ends must be in the database."""
    _lock_relations()
    answers = objections(edges)
    writer = BulkWriter()
    for edge, position, refusal in zip(edges, positions or [0] * len(edges), answers, strict=True):
        if refusal is None:
            writer.add(
                Relation, subject_id=edge.subject, type_id=edge.type, object_id=edge.object, position=position
            )
            writer.touch(edge.subject)
            writer.touch(edge.object)
    writer.flush()
    return answers


def broken(which: Q) -> Iterator[tuple[Edge, Refused]]:
    """The stored relations among these that the rules would not allow now."""
    rows = (
        Relation.objects.filter(which).order_by("pk").values_list("subject_id", "type_id", "object_id", "id")
    )
    for some in in_batches((Edge(*row) for row in rows.iterator()), 5000):
        yield from ((edge, refusal) for edge, refusal in zip(some, objections(some), strict=True) if refusal)


def recheck(which: Q) -> None:
    """Refuse the change being made if it breaks any of these relations."""
    before_commit(lambda: _refuse_if_broken(which))


def _refuse_if_broken(which: Q) -> None:
    _lock_relations()
    if found := list(islice(broken(which), MOST_LISTED + 1)):
        relations = Relation.objects.select_related("subject", "type", "object").in_bulk(
            [edge.id for edge, _why in found]
        )
        lines = [f"{relations[edge.id]}: {why}" for edge, why in found[:MOST_LISTED]]
        lines += ["…"] if found[MOST_LISTED:] else []
        heading = _("This change would break stored relations. Change or remove them first:")
        raise Refused("breaks_relations", "\n".join([heading, *lines]))


def touching(**entities: Any) -> Q:
    """Relations with either end among the entities that these filters select."""
    ends = Entity.objects.filter(**entities).values("pk")
    ids = Relation.objects.values("pk")
    return Q(pk__in=union_all(ids.filter(subject__in=ends), ids.filter(object__in=ends)))


def _recheck_type(code: str) -> None:
    before_commit(lambda: _refuse_if_broken(Q(type__in=ontology().family(code))))


def watch_rules() -> None:
    on_change(RelationType, RULE_FIELDS, lambda row: _recheck_type(row.code))
    on_change(Entity, ["entity_class_id"], lambda row: recheck(touching(pk=row.pk)))
    on_change(EntityClass, ["parent_id"], _recheck_class)
    on_change(ClassPair, ["domain_id", "range_id"], lambda row: _recheck_type(row.type_id))
    post_save.connect(_pair_added, ClassPair)
    post_delete.connect(_pair_deleted, ClassPair)


def _recheck_class(row: EntityClass) -> None:
    codes = [code for code, lineage in ontology().class_lineage.items() if row.code in lineage]
    recheck(touching(entity_class__in=codes))


def _pair_added(instance: ClassPair, created: bool, **kwargs: Any) -> None:
    # A type's first pair replaces those that it inherited; any further one only allows more.
    if created and ClassPair.objects.filter(type=instance.type_id).count() == 1:
        _recheck_type(instance.type_id)


def _pair_deleted(instance: ClassPair, **kwargs: Any) -> None:
    _recheck_type(instance.type_id)


def recheck_survivor(survivor: Entity, **kwargs: Any) -> None:
    recheck(touching(pk=survivor.pk))


def recheck_after_revert(changes: Sequence[Change], entities: set[int], **kwargs: Any) -> None:
    """Only what the revert can have broken: a subject may have a great many relations."""
    rows = defaultdict(set)
    for change in changes:
        rows[change.table].add(change.row)
    recheck(Q(pk__among={int(row) for row in rows[Relation._meta.db_table]} or {0}))
    placed = {
        change.entity_id
        for change in changes
        if change.old
        and change.new
        and any(change.old.get(one) != change.new.get(one) for one in PLACING_COLUMNS)
    }
    if placed:
        recheck(touching(pk__in=placed))
    pairs = (change.old or change.new for change in changes if change.table == ClassPair._meta.db_table)
    for code in rows[RelationType._meta.db_table] | {pair["type_id"] for pair in pairs}:
        _recheck_type(code)
    if any(_moves_a_node(change) for change in changes):
        recheck(Q())


def _moves_a_node(change: Change) -> bool:
    """A class or a facet, on which any relation may depend."""
    is_moved = change.old and change.new and change.old.get("parent_id") != change.new.get("parent_id")
    return bool(is_moved) and change.table not in {RelationType._meta.db_table, Term._meta.db_table}
