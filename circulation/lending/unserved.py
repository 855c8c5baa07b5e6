"""Tells cataloguers which holds a move or a split would leave with no copy."""

from collections.abc import Collection

from circulation.lending.demand import copies_under, serves
from circulation.lending.rules import Rules
from circulation.models import Hold


def without_a_copy(targets: Collection[int]) -> dict[int, str]:
    holds = list(Hold.objects.waiting().filter(target__in=targets).select_related("reader", "target"))
    if not holds:
        return {}
    copies, rules = copies_under(targets), Rules()
    return {hold.pk: str(hold) for hold in holds if not any(serves(copy, hold, rules) for copy in copies)}
