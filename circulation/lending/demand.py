"""Which copies can serve which holds. There is one queue, by the time of placing, whatever a hold's level."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.db.models import Q
from django.utils import timezone

from catalog.models import Expression, Item, Manifestation
from circulation.lending import states
from circulation.lending.rules import Rules
from circulation.models import Hold
from core.db.batches import rows_where
from core.db.prepared import prepared
from entities.models.vocabulary import UNDETERMINED
from relations.models import Relation
from relations.reasoning.rules import EMBODIED_IN


@dataclass(frozen=True, eq=False)
class Copy:
    id: int
    branch: int
    state: str
    is_lendable: bool
    type: str | None
    # Everything that a hold on this copy may name, with the languages that the copy has it in.
    targets: dict[int, frozenset[str]]


@prepared
def _items(ids: Collection[int]) -> Any:
    own = ["pk", "branch_id", "state_id", "is_lendable"]
    edition = ["manifestation__type_id", "manifestation_id", "manifestation__expression_id"]
    return Item.objects.filter(pk__among=ids).order_by("pk").values_list(*own, *edition)


@prepared
def _contents(editions: Collection[int]) -> Any:
    embodied = Relation.objects.filter(type=EMBODIED_IN, object_id__among=editions)
    return embodied.values_list("object_id", "subject_id")


@prepared
def _works_and_languages(expressions: Collection[int]) -> Any:
    rows = Expression.objects.filter(pk__among=expressions).order_by()
    return rows.values_list("pk", "work_id", "language_rows__language_id")


def describe(item_ids: Iterable[int]) -> list[Copy]:
    """An anthology serves holds on each work in it."""
    rows, embodied, works, languages = _items(item_ids), defaultdict(list), {}, defaultdict(list)
    for edition, expression in _contents({row[5] for row in rows}):
        embodied[edition].append(expression)
    expressions = {row[6] for row in rows}.union(*embodied.values())
    for expression, work, language in _works_and_languages(expressions):
        works[expression] = work
        languages[expression].append(language or UNDETERMINED)
    copies = []
    for pk, branch, state, is_lendable, type_code, edition, main in rows:
        targets: dict[int, frozenset[str]] = defaultdict(frozenset)
        for expression in (main, *embodied[edition]):
            for target in (pk, edition, expression, works[expression]):
                targets[target] |= frozenset(languages[expression])
        copies.append(Copy(pk, branch, state, bool(is_lendable), type_code, dict(targets)))
    return copies


def copy_of(item: Item) -> Copy:
    return describe([item.pk])[0]


def copies_under(targets: Collection[int]) -> list[Copy]:
    """Those that are not gone for good."""
    expressions = {
        *targets,
        *(row[0] for row in rows_where(Expression.objects.all(), "work_id", targets, "pk")),
    }
    editions = {
        *targets,
        *(row[0] for row in rows_where(Manifestation.objects.all(), "expression_id", expressions, "pk")),
    }
    editions |= {
        row[0]
        for row in rows_where(
            Relation.objects.filter(type=EMBODIED_IN), "subject_id", expressions, "object_id"
        )
    }
    items = Item.objects.filter(Q(manifestation_id__among=editions) | Q(pk__among=set(targets)))
    return describe(items.exclude(state__in=[states.LOST, states.WITHDRAWN]).values_list("pk", flat=True))


@prepared
def _queue(targets: Collection[int]) -> Any:
    return Hold.objects.waiting().filter(target_id__among=targets).select_related("reader")


def waiting_for(copies: Iterable[Copy]) -> list[Hold]:
    return _queue({target for copy in copies for target in copy.targets})


def is_active(hold: Hold, today: date | None = None) -> bool:
    return not hold.is_suspended and hold.needed_until >= (today or timezone.localdate())


def serves(copy: Copy, hold: Hold, rules: Rules) -> bool:
    if hold.target_id not in copy.targets or not copy.is_lendable or hold.reader is None:
        return False
    if hold.languages and copy.targets[hold.target_id].isdisjoint(hold.languages):
        return False
    if hold.types and set(rules.lineage(copy.type) or [""]).isdisjoint(hold.types):
        return False
    rule = rules.rule_for(copy.type, hold.reader.category_id, hold.branch_id)
    return (
        rule.allows_loans
        and rule.allows_holds
        and all(rules.offers(one, copy.type) for one in ("check_out", "place_hold"))
    )


def first_in_queue(copy: Copy, rules: Rules, *, passing: Hold | None = None) -> Hold | None:
    holds = (hold for hold in waiting_for([copy]) if hold != passing)
    return next((hold for hold in holds if is_active(hold) and serves(copy, hold, rules)), None)


def _by_target(copies: Iterable[Copy]) -> dict[int, list[Copy]]:
    found = defaultdict(list)
    for copy in copies:
        for target in copy.targets:
            found[target].append(copy)
    return found


def assign(holds: Iterable[Hold], copies: Iterable[Copy], rules: Rules) -> dict[Hold, Copy]:
    """Serve as many as can be, earlier holds first, each from its own branch where possible."""
    under = _by_target(copies)
    options: dict[Hold, list[Copy]] = {}
    taken: dict[Copy, Hold] = {}

    def place(hold: Hold, tried: set[Copy]) -> bool:
        for copy in sorted(options[hold], key=lambda copy: (copy in taken, copy.branch != hold.branch_id)):
            if copy not in tried:
                tried.add(copy)
                if copy not in taken or place(taken[copy], tried):
                    taken[copy] = hold
                    return True
        return False

    for hold in filter(is_active, holds):
        options[hold] = [copy for copy in under[hold.target_id] if serves(copy, hold, rules)]
        place(hold, set())
    return {hold: copy for copy, hold in taken.items()}


def is_needed(copy: Copy, reader_id: int, rules: Rules) -> bool:
    """Whether somebody ahead of this reader would go without, if the reader had the copy."""
    waiting = [hold for hold in waiting_for([copy]) if is_active(hold) and serves(copy, hold, rules)]
    if all(hold.reader_id == reader_id for hold in waiting):
        return False
    # A loan fulfils the reader's own holds and frees their copies; a renewal does neither.
    own = list(Hold.objects.open().filter(reader=reader_id, target__in=copy.targets).select_related("reader"))
    own = own if copy.state == states.AVAILABLE else []
    freed = {hold.item_id for hold in own}
    others = (one for one in copies_under(copy.targets.keys()) if one.id != copy.id)
    free = [one for one in others if one.state == states.AVAILABLE or one.id in freed]
    rivals = [hold for hold in waiting_for([copy, *free]) if hold.reader_id != reader_id]
    if place := next(((hold.placed_at, hold.pk) for hold in own if serves(copy, hold, rules)), None):
        rivals = [hold for hold in rivals if (hold.placed_at, hold.pk) < place]
    return len(assign(rivals, [*free, copy], rules)) > len(assign(rivals, free, rules))


def copies_to_fetch() -> dict[Hold, Copy]:
    """The free copies that waiting holds can have now, at all branches."""
    holds = list(Hold.objects.waiting().select_related("reader"))
    copies = copies_under({hold.target_id for hold in holds})
    return assign(holds, (copy for copy in copies if copy.state == states.AVAILABLE), Rules())


def places_in_queue(holds: Iterable[Hold]) -> dict[Hold, tuple[int, int]]:
    """For each waiting hold, its place among those that want any of the same copies, and their number."""
    mine = {hold for hold in holds if hold.state == "waiting"}
    if not mine:
        return {}
    rules, targets = Rules(), {hold.target_id for hold in mine}
    copies = copies_under(targets)
    under = _by_target(copies)
    queue = _queue(targets | under.keys())
    wanted = {hold: {copy for copy in under[hold.target_id] if serves(copy, hold, rules)} for hold in queue}
    places = {}
    for hold in mine & wanted.keys():
        rivals = [other for other in queue if other == hold or wanted[other] & wanted[hold]]
        places[hold] = rivals.index(hold) + 1, len(rivals)
    return places
