"""The library's name and opening hours, for the public pages, which may not import circulation."""

from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any, NamedTuple

from django import template
from django.db.models import Q
from django.utils import timezone
from django.utils.dates import WEEKDAYS
from django.utils.translation import gettext as _

from catalog.models import Branch
from circulation.lending.opening import LONGEST_CLOSURE, Calendar, covers
from circulation.library import current_policy
from circulation.models import Closure, OpeningHours, Policy

register = template.Library()

DAYS_OF_NOTICE = 30


class Change(NamedTuple):
    is_open: bool
    reason: str
    first_day: date
    last_day: date


class Timetable(Calendar):
    """A branch's calendar as readers see it, made of rows that were read for all branches at once."""

    def __init__(self, branch: Branch, closures: list[Closure], country: str, today: date) -> None:
        self.branch, self.country, self.today = branch, country, today
        self.hours: list[OpeningHours] = list(branch.hours.all())
        self.weekdays = {one.weekday for one in self.hours}
        self.closures = [one for one in closures if one.branch_id in {branch.pk, None}]
        self.is_open_today = self.is_open(today)
        self.changes = list(self._changes())

    @property
    def week(self) -> list[tuple[Any, list[OpeningHours], bool]]:
        return [(name, self._hours_on(day), day == self.today.weekday()) for day, name in WEEKDAYS.items()]

    @property
    def hours_today(self) -> list[OpeningHours]:
        return self._hours_on(self.today.weekday())

    def _hours_on(self, weekday: int) -> list[OpeningHours]:
        return [one for one in self.hours if one.weekday == weekday]

    def _changes(self) -> Iterator[Change]:
        """Runs of days that differ from the usual week. One that starts soon is followed to its end."""
        change = None
        for offset in range(LONGEST_CLOSURE):
            day = self.today + timedelta(offset)
            state = self._change_on(day)
            if change and state == (change.is_open, change.reason):
                change = change._replace(last_day=day)
                continue
            if change:
                yield change
            if offset > DAYS_OF_NOTICE:
                return
            change = Change(*state, day, day) if state else None
        if change:
            yield change

    def _change_on(self, day: date) -> tuple[bool, str] | None:
        is_open = self.is_open(day)
        for closure in self.closures:
            if closure.is_opening == is_open and covers(closure, day):
                return is_open, closure.reason
        return (False, _("public holiday")) if not is_open and day.weekday() in self.weekdays else None


def _policy(context: template.Context) -> Policy:
    """The page of a server error has no request, and must not need the database."""
    return current_policy() if "request" in context else Policy()


@register.simple_tag(takes_context=True)
def library_name(context: template.Context) -> str:
    return _policy(context).name or "Bibliograf"


@register.simple_tag(takes_context=True)
def opening_hours(context: template.Context) -> list[Timetable]:
    today, country = timezone.localdate(), _policy(context).holiday_country
    closures = list(
        Closure.objects.filter(Q(is_yearly=True) | Q(first_day__gte=today) | Q(last_day__gte=today))
    )
    timetables = [
        Timetable(one, closures, country, today) for one in Branch.objects.prefetch_related("hours")
    ]
    return [one for one in timetables if one.hours or one.changes]
