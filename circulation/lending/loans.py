"""Lending and renewing."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cache
from typing import Any, NamedTuple

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Item
from circulation import events
from circulation.lending import states
from circulation.lending.demand import Copy, copy_of, describe, is_needed, waiting_for
from circulation.lending.holds import end_hold
from circulation.lending.opening import Calendar
from circulation.lending.routing import Outcome, end_transfer, hold_served_by, put_back_in_queue
from circulation.lending.rules import Rules
from circulation.lending.standing import obstacles_of
from circulation.models import Hold, HoldState, Loan, LoanRule, Reader
from circulation.models.policy import MOST_DAYS
from circulation.money.ledger import charge_price
from circulation.money.overdue import charge_lateness
from circulation.operations import Actor, Obstacle, authorise, fresh, operation, overcome, record
from circulation.wording import out_of_circulation, short_date
from core.db.keyed import insert_row
from core.db.prepared import prepared
from core.errors import Refused


@dataclass
class Granted:
    loan: Loan
    warnings: list[str]
    # Other copies that were set aside for this reader, and now go elsewhere.
    released: list[Outcome] = field(default_factory=list)


class Prospect(NamedTuple):
    due_on: date
    warnings: list[str]
    obstacles: list[Obstacle]


def due_date(branch_id: int, days: int, chosen: date | None = None) -> tuple[date, list[str]]:
    """The first open day on or after the end of the period, with what the librarian should know about it."""
    today, calendar, warnings = timezone.localdate(), Calendar(branch_id), []
    if chosen and not today <= chosen <= today + timedelta(MOST_DAYS):
        raise Refused("bad_due_date", _("The due date must be between today and ten years from now."))
    due_on = calendar.first_open_day(chosen or today + timedelta(days))
    if chosen and due_on != chosen:
        message = _("The branch is closed on %(chosen)s, so the loan is due on %(date)s.")
        warnings.append(message % {"chosen": short_date(chosen), "date": short_date(due_on)})
    if not calendar.weekdays:
        warnings.append(_("This branch has no opening hours, so a due date may fall on a closed day."))
    return due_on, warnings


@operation
def check_out(
    item: Item, reader: Reader, *, by: Actor, due_on: date | None = None, override: str | None = None
) -> Granted:
    """Lend the copy, or raise Obstructed with every reason against it."""
    authorise(by, "check_out")
    item, reader = fresh(item, "manifestation"), fresh(reader, "category")
    rules, copy, today = Rules(), copy_of(item), timezone.localdate()
    branch_id = by.branch.pk if by.branch else item.branch_id
    rule = rules.rule_for(copy.type, reader.category_id, branch_id)
    served = hold_served_by(item) if item.state_id in states.IN_CIRCULATION else None
    obstacles = [
        *_obstacles_of_copy(item, copy, reader, served, rules),
        *_obstacles_of_rule(reader, copy, rule, rules),
        *obstacles_of(reader),
    ]
    overridden = overcome(obstacles, by, override)

    due_on, warnings = due_date(branch_id, rule.loan_days, due_on)
    if served and served.reader_id != reader.pk:
        put_back_in_queue(served)
    end_transfer(item)
    states.move(item, states.ON_LOAN)
    loan = Loan(
        item=item,
        reader=reader,
        category_id=reader.category_id,
        branch_id=branch_id,
        plan_id=rule.plan_id,
        lent_on=today,
        granted_on=today,
        charged_until=today,
        due_on=due_on,
    )
    insert_row(loan)
    cause = record("check_out", by, reader=reader, item=item, loan=loan, branch_id=branch_id, **overridden)
    charge_price(reader, cause, "check_out", loan=loan)
    events.loan_created.publish(loan=loan)
    return Granted(loan, warnings, _fulfil_holds(reader, copy, by))


def _obstacles_of_copy(
    item: Item, copy: Copy, reader: Reader, served: Hold | None, rules: Rules
) -> Iterator[Obstacle]:
    if item.state_id == states.ON_LOAN:
        is_own = reader.loans.open().filter(item=item).exists()
        message = (
            _("This reader already has this copy.") if is_own else _("This copy is on loan. Return it first.")
        )
        yield Obstacle("already_lent", message, False)
    elif item.state_id not in {states.AVAILABLE, *states.IN_CIRCULATION}:
        yield Obstacle("unavailable", out_of_circulation(item), False)
    elif served and served.reader_id != reader.pk:
        yield Obstacle("set_aside", _("This copy is set aside for another reader."))
    elif not served and is_needed(copy, reader.pk, rules):
        yield Obstacle("wanted", _("Another reader is waiting for this copy."))
    if not item.is_lendable:
        yield Obstacle("in_house_only", _("This copy is for use in the library only."))


@prepared
def _types_on_loan(reader: Reader) -> Any:
    return Loan.objects.open().filter(reader=reader).values_list("item__manifestation__type_id", flat=True)


def _obstacles_of_rule(reader: Reader, copy: Copy, rule: LoanRule, rules: Rules) -> Iterator[Obstacle]:
    if not rules.offers("check_out", copy.type):
        yield Obstacle(
            "not_offered", _("This type of document is not lent. In-house use can be recorded."), False
        )
    if not rule.allows_loans:
        yield Obstacle(
            "rule_forbids", _("The loan rule “%(rule)s” does not allow this loan.") % {"rule": rule}
        )
    types = _types_on_loan(reader)
    of_this_type = [code for code in types if not rule.type_id or rule.type_id in rules.lineage(code)]
    for limit, count in ((reader.category.most_loans, len(types)), (rule.most_loans, len(of_this_type))):
        if limit is not None and count >= limit:
            yield Obstacle(
                "loan_limit", _("The limit of loans (%(limit)d) has been reached.") % {"limit": limit}
            )
            break


@prepared
def _holds_met(reader: Reader, item_id: int, targets: Collection[int]) -> Any:
    return Hold.objects.open().filter(Q(target_id__among=targets) | Q(item=item_id), reader=reader)


def _fulfil_holds(reader: Reader, copy: Copy, by: Actor) -> list[Outcome]:
    """The reader has chosen this copy, so it satisfies a hold even in a language that was not asked for."""
    released = []
    for hold in _holds_met(reader, copy.id, copy.targets):
        if hold.item_id == copy.id:
            hold.state = HoldState.WAITING  # its copy is no longer on the shelf to be released
        if outcome := end_hold(hold, HoldState.FULFILLED, by):
            released.append(outcome)
    return released


def prospects(reader: Reader, loans: list[Loan], chosen: date | None = None) -> dict[Loan, Prospect]:
    """What renewing each would do, apart from the reader's standing. Only a queue costs extra queries."""
    rules = Rules()
    copies = {copy.id: copy for copy in describe(one.item_id for one in loans)}
    wanted = {hold.target_id for hold in waiting_for(copies.values())}
    due_dates, found = cache(due_date), {}
    for loan in loans:
        copy, obstacles = copies[loan.item_id], []
        rule = rules.rule_for(copy.type, reader.category_id, loan.branch_id)
        due_on, warnings = due_dates(loan.branch_id, rule.renewal_days, chosen)
        if due_on <= loan.due_on:
            message = _("A renewal now would not move the due date any later.")
            obstacles.append(Obstacle("too_early", message, False))
        if not rules.offers("renew", copy.type) or loan.renewals >= rule.most_renewals:
            obstacles.append(Obstacle("renewal_limit", _("This loan cannot be renewed any more.")))
        if not wanted.isdisjoint(copy.targets) and is_needed(copy, reader.pk, rules):
            obstacles.append(Obstacle("wanted", _("Another reader is waiting for this copy.")))
        found[loan] = Prospect(due_on, warnings, obstacles)
    return found


@operation
def renew(loan: Loan, *, by: Actor, due_on: date | None = None, override: str | None = None) -> Granted:
    """The new period runs from today. What lateness has cost so far stays."""
    loan = fresh(loan, "reader__category", "item__manifestation")
    authorise(by, "renew", loan.reader)
    if loan.ended_on or loan.reader is None:
        raise Refused("loan_ended", _("This loan has already ended."))
    reader, today = loan.reader, timezone.localdate()
    charge_lateness(reader, today)
    loan.due_on, warnings, obstacles = prospects(reader, [loan], None if by.reader else due_on)[loan]
    overridden = overcome([*obstacles, *obstacles_of(reader)], by, override)

    loan.renewals, loan.granted_on, loan.charged_until = loan.renewals + 1, today, today
    loan.save()
    cause = record(
        "renew", by, reader=reader, item=loan.item, loan=loan, branch_id=loan.branch_id, **overridden
    )
    charge_price(reader, cause, "renew", loan=loan)
    events.loan_renewed.publish(loan=loan)
    return Granted(loan, warnings)
