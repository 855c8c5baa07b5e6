"""What a renewal would do, for a whole page of loans at once."""

from datetime import date, timedelta
from typing import NamedTuple

from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Item
from circulation.demand import describe, is_needed, waiting_for
from circulation.models import Loan, Reader
from circulation.opening import Calendar
from circulation.rules import Rules


class Prospect(NamedTuple):
    due_on: date
    reasons_against: list[str]


def prospects(reader: Reader, loans: list[Loan]) -> dict[Loan, Prospect]:
    """Agrees with `loans.obstacles_to_renewal`, but only a title with a queue costs queries of its own."""
    rules, today = Rules(), timezone.localdate()
    copies = {copy.id: copy for copy in describe(Item.objects.filter(pk__in=[one.item_id for one in loans]))}
    wanted = {hold.target_id for hold in waiting_for(copies.values())}
    calendars = {branch: Calendar(branch) for branch in {loan.branch_id for loan in loans}}
    found = {}
    for loan in loans:
        copy, reasons = copies[loan.item_id], []
        rule = rules.rule_for(copy.type, reader.category_id, loan.branch_id)
        due_on = calendars[loan.branch_id].first_open_day(today + timedelta(rule.renewal_days))
        if due_on <= loan.due_on:
            reasons.append(_("A renewal now would not move the due date any later."))
        if not rules.offers("renew", copy.type) or loan.renewals >= rule.most_renewals:
            reasons.append(_("This loan cannot be renewed any more."))
        if not wanted.isdisjoint(copy.targets) and is_needed(copy, reader.pk, rules):
            reasons.append(_("Another reader is waiting for this copy."))
        found[loan] = Prospect(due_on, reasons)
    return found
