"""The years, months and days above a long list."""

from datetime import date, datetime
from typing import Any

from dateutil.rrule import DAILY, MONTHLY, YEARLY, rrule
from django.db.models import Max, Min, QuerySet
from django.utils import timezone

STEPS: dict[str, Any] = {
    "year": (YEARLY, {"month": 1, "day": 1}),
    "month": (MONTHLY, {"day": 1}),
    "day": (DAILY, {}),
}


class WithPeriods(QuerySet[Any]):
    """Gives every period from the first row's to the last's. To leave out empty ones takes seconds."""

    def dates(self, field_name: str, kind: str, *args: Any, **kwargs: Any) -> Any:
        first, last = self.aggregate(first=Min(field_name), last=Max(field_name)).values()
        if first is None:
            return []
        step, start = STEPS[kind]
        return list(rrule(step, _day(first).replace(**start), until=_day(last)))

    datetimes = dates


def _day(moment: date) -> date:
    return timezone.localdate(moment) if isinstance(moment, datetime) else moment
