"""On which days a branch is open."""

from datetime import date, timedelta
from functools import lru_cache
from typing import Any

import holidays
from django.db.models import Q

from circulation.models import Closure, OpeningHours, Policy
from core.db.prepared import prepared

LONGEST_CLOSURE = 730


@lru_cache
def _public_holidays(country: str, year: int) -> frozenset[date]:
    return frozenset(holidays.country_holidays(country, years=year)) if country else frozenset()


def covers(closure: Closure, day: date) -> bool:
    first, last = closure.first_day, closure.last_day or closure.first_day
    if not closure.is_yearly:
        return first <= day <= last
    start, end, asked = ((one.month, one.day) for one in (first, last, day))
    return start <= asked <= end if first.year == last.year else asked >= start or asked <= end


@prepared
def _weekdays(branch: int) -> Any:
    return OpeningHours.objects.filter(branch=branch).order_by().values_list("weekday", flat=True)


@prepared
def _closures(branch: int) -> Any:
    return Closure.objects.filter(Q(branch=branch) | Q(branch=None))


class Calendar:
    def __init__(self, branch_id: int) -> None:
        self.weekdays = set(_weekdays(branch_id))
        self.closures = _closures(branch_id)
        self.country = Policy.current().holiday_country

    def is_open(self, day: date) -> bool:
        """A special opening beats everything. A branch with no hours at all counts as open every day."""
        if exceptions := [closure for closure in self.closures if covers(closure, day)]:
            return any(closure.is_opening for closure in exceptions)
        is_usual_day = not self.weekdays or day.weekday() in self.weekdays
        return is_usual_day and day not in _public_holidays(self.country, day.year)

    def first_open_day(self, day: date) -> date:
        """The day itself, if the branch never opens again."""
        days = (day + timedelta(offset) for offset in range(LONGEST_CLOSURE))
        return next(filter(self.is_open, days), day)
