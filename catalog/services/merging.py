"""A cataloguer's merge: the two records, the levels that it empties, and those that then coincide."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from agents.models import Agent
from catalog.decisions import AbsorbedRecord, FormerSignature
from catalog.grouping.expressions import Signature, stored_signatures
from catalog.models import Expression, Manifestation, Work, WorkKey
from concepts.models import Concept
from core.db.batches import rows_where
from core.db.checks import as_one_change
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.log.context import changing
from entities.models import Entity, EntityLanguage, KeptApart, Kind
from entities.writing.merging import merge, remember_heading
from relations.models import Relation
from relations.reasoning.rules import EMBODIED_IN
from relations.subjects import GENRE, UNCLASSIFIED

MODELS: dict[str, Any] = {model.KIND: model for model in (Agent, Concept, Work, Expression, Manifestation)}
# A level that is left empty goes too.
LEVELS_ABOVE = {"expression": ["work"], "manifestation": ["expression", "work"]}


def may_decide(user: Any, kind: str, *actions: str) -> bool:
    metas = [MODELS[one]._meta for one in (kind, *LEVELS_ABOVE.get(kind, ()))]
    return user.has_perms([f"{one.app_label}.{verb}_{one.model_name}" for one in metas for verb in actions])


@dataclass
class Outcome:
    group: str
    result: Any = None
    emptied: list[tuple[Any, Any]] = field(default_factory=list)  # each with the record that took it in
    coinciding: list[tuple[Any, Any]] = field(default_factory=list)


@contextmanager
def deciding(action: str) -> Iterator[Outcome]:
    """One transaction, and one group in the change log."""
    with changing(action=action) as group, transaction.atomic():
        lock(Lock.CATALOGUE)
        lock(Lock.CIRCULATION)
        yield Outcome(group)


def current(entity: Entity) -> Any:
    """As it is now that the lock is held."""
    if found := Entity.objects.filter(pk=entity.pk).first():
        return found.specific
    raise Refused("gone", _("“%(name)s” has been merged or deleted meanwhile.") % {"name": entity})


def merge_records(duplicate: Entity, survivor: Entity, *, with_coinciding: bool = True) -> Outcome:
    with deciding("merge") as outcome:
        duplicate, survivor = current(duplicate), current(survivor)
        if duplicate.pk == survivor.pk or duplicate.kind != survivor.kind or duplicate.kind == Kind.ITEM:
            message = _("Only two different records of one kind can be merged, and copies never.")
            raise Refused("cannot_merge", message)
        works = _works_of_both(duplicate.pk, survivor.pk) if duplicate.kind == Kind.AGENT else []
        with as_one_change():
            absorb(duplicate, survivor)
            if isinstance(duplicate, Manifestation) and isinstance(survivor, Manifestation):
                close_expression(duplicate.expression, survivor.expression, outcome)
            elif isinstance(duplicate, Expression) and isinstance(survivor, Expression):
                close_work(duplicate.work, survivor.work, outcome)
        if with_coinciding:
            _join_coinciding(survivor, works, outcome)
        outcome.result = survivor
    return outcome


def preview(duplicate: Entity, survivor: Entity) -> Outcome:
    """What the merge would do, or its refusal. Only trying it shows all that the rules object to."""
    with transaction.atomic():
        outcome = merge_records(duplicate, survivor)
        transaction.set_rollback(True)
    return outcome


def absorb(duplicate: Any, survivor: Any, *, is_same: bool = True) -> None:
    """Merge, and leave what imports need to agree. Unless `is_same`, the duplicate was only a wrong place."""
    KeptApart.between(duplicate.pk, survivor.pk).delete()
    if duplicate.kind in {Kind.AGENT, Kind.CONCEPT}:
        remember_heading(duplicate)
    elif duplicate.kind == Kind.MANIFESTATION:
        pin(pk=survivor.pk)
        for record in duplicate.source_records.values_list("pk", flat=True):
            AbsorbedRecord.objects.get_or_create(manifestation_id=duplicate.pk, record=record)
    else:
        if duplicate.kind == Kind.WORK:
            pin(expression__work=duplicate.pk)
            # Derived keys would be made again from the survivor's title alone.
            WorkKey.objects.filter(work=duplicate.pk).update(is_derived=False)
        else:
            pin(expression=duplicate.pk)
            _remember_signatures([duplicate, survivor] if is_same else [survivor])
        if EntityLanguage.objects.filter(entity=survivor.pk).exists():
            EntityLanguage.objects.filter(entity=duplicate.pk).delete()
    merge(duplicate, survivor)
    genres = Relation.objects.filter(subject=survivor.pk, type=GENRE)
    if genres.exclude(object__label=UNCLASSIFIED).exists():
        genres.filter(object__label=UNCLASSIFIED).delete()


def pin(**editions: Any) -> None:
    Manifestation.objects.filter(**editions).update(is_placed_by_hand=True)


def _remember_signatures(expressions: list[Expression]) -> None:
    found = dict(stored_signatures({one.work_id for one in expressions}))
    for one in expressions:
        if not (signature := found[one.pk]).version:
            values = {
                "expression_id": one.pk,
                "type_code": signature.type,
                "languages": sorted(signature.languages),
                "makers": sorted(signature.makers),
            }
            if not FormerSignature.objects.filter(**values).exists():  # merges may have brought several
                FormerSignature.objects.create(**values)


def is_empty(expression: Expression) -> bool:
    """A story that is only in anthologies has no edition of its own, and is not empty."""
    return not (expression.manifestations.exists() or expression.outgoing.filter(type=EMBODIED_IN).exists())


def close_expression(old: Expression, new: Expression, outcome: Outcome, *, is_same: bool = True) -> None:
    if old.pk != new.pk and is_empty(old):
        absorb(old, new, is_same=is_same)
        outcome.emptied.append((old, new))
        close_work(old.work, new.work, outcome)


def close_work(old: Work, new: Work, outcome: Outcome) -> None:
    if old.pk != new.pk and not old.expressions.exists():
        absorb(old, new)
        outcome.emptied.append((old, new))


def _works_of_both(duplicate: int, survivor: int) -> list[tuple[int, int]]:
    """Pairs of works that only their different creators kept apart."""
    keys: dict[str, list[tuple[int | None, int, bool]]] = defaultdict(list)
    rows = WorkKey.objects.filter(creator__in=[duplicate, survivor]).order_by("work_id")
    for title, creator, work, basis in rows.values_list("title", "creator_id", "work_id", "basis"):
        keys[title].append((creator, work, basis == WorkKey.Basis.ALIAS))
    pairs = []
    for found in keys.values():
        named = [row for row in found if not row[2]]
        translated = [row for row in found if row[2]]
        # As in grouping, a translated title counts only if a single work has it.
        if len(named) == 1 and len({row[1] for row in translated}) == 1:
            named = [*translated, *named]
        else:
            named.sort(key=lambda row: row[0] != survivor)
        pairs += [(work, named[0][1]) for creator, work, _alias in named[1:] if creator != named[0][0]]
    return pairs


def _join_coinciding(survivor: Entity, works: list[tuple[int, int]], outcome: Outcome) -> None:
    _join(works, outcome)
    joined = {kept.pk for _gone, kept in outcome.coinciding}
    if survivor.kind == Kind.WORK:
        joined.add(survivor.pk)
    made: set[int] = set()
    if survivor.kind == Kind.AGENT:
        targets = Relation.objects.filter(subject=survivor.pk).values_list("object_id", flat=True)
        made = {row[0] for row in rows_where(Expression.objects.all(), "pk", targets, "work_id")}
    first: dict[Signature, int] = {}
    pairs = [
        (one, first.setdefault(found, one))
        for one, found in stored_signatures(joined | made)
        if found.work in joined or survivor.pk in found.makers
    ]
    _join(pairs, outcome)


def _join(pairs: Iterable[tuple[int, int]], outcome: Outcome) -> None:
    """Nobody chose these, so a relation or a decision between the two leaves them as they are."""
    moved: dict[int, int] = {}
    for one, other in pairs:
        while one in moved or other in moved:
            one, other = moved.get(one, one), moved.get(other, other)
        if one == other or KeptApart.between(one, other).exists() or relations_between(one, other).exists():
            continue
        duplicate, survivor = (Entity.objects.get(pk=pk).specific for pk in (one, other))
        with suppress(Refused), transaction.atomic():
            absorb(duplicate, survivor)
            moved[one] = other
            outcome.coinciding.append((duplicate, survivor))


def relations_between(one: int, other: int) -> Any:
    return Relation.objects.filter(Q(subject=one, object=other) | Q(subject=other, object=one))
