"""The rules for what a library decides for itself: its policy, loan rules and prices."""

from datetime import date

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from circulation.lending.changes import move_off_closed_days
from circulation.models import LoanRule, Policy, Price
from core.db.locks import lock_for
from core.text import sort_key

# The operations that ask whether they are offered. A return or a loss must always be possible.
REFUSABLE = {"check_out", "renew", "in_house_use", "place_hold", "transfer"}


@transaction.atomic
def save_policy(policy: Policy) -> None:
    lock_for(Policy)
    country = Policy.current().holiday_country
    policy.save()
    if policy.holiday_country != country:
        move_off_closed_days(lambda day: day >= timezone.localdate())


def is_default(rule: LoanRule | None) -> bool:
    """It fits everything, so it keeps its empty conditions and is never deleted."""
    return rule is not None and not (rule.type_id or rule.category_id or rule.branch_id)


def in_force(prices: QuerySet[Price], day: date) -> list[Price]:
    """For each service and category the last one that has started, and that for everybody first."""
    started = prices.filter(valid_from__lte=day).select_related("category").order_by("valid_from", "pk")
    last = {(price.service_id, price.category_id): price for price in started}
    return sorted(last.values(), key=lambda price: sort_key(str(price.category or "")))
