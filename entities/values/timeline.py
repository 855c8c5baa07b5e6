"""Puts dated things in order, and gathers them so that a timeline of thousands stays short."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from django.utils.translation import gettext as _

from entities.models import Entity
from entities.pages import captions

MOST_PERIODS = 20
MOST_IN_A_PERIOD = 3
SPANS = [1, 5, 10, 25, 50, 100, 500]


class Moment(NamedTuple):
    year: int
    text: str
    detail: str = ""
    url: str = ""


@dataclass
class Period:
    """One point of the line: a moment, or the works of one or more years."""

    first: int
    last: int
    moment: Moment | None = None
    works: list[tuple[Entity, str]] = field(default_factory=list)
    more: int = 0

    @property
    def label(self) -> str:
        return "–".join(year_in_words(year) for year in dict.fromkeys([self.first, self.last]))


def year_in_words(year: int) -> str:
    return str(year) if year >= 0 else _("%(year)s BC") % {"year": -year}


def timeline(moments: Iterable[Moment], work_years: dict[int, int]) -> list[Period]:
    """No period of works reaches over a moment, so what came out after a death is seen to."""
    points = [
        Period(moment.year, moment.year, moment) for moment in sorted(moments, key=lambda one: one.year)
    ]
    years = set(work_years.values())
    span = next((n for n in SPANS if len({year // n for year in years}) <= MOST_PERIODS), SPANS[-1])
    # The works of a moment's own year come before it, unless it opens the line, as a birth does.
    passed = {year: sum(point.first < year for point in points) for year in years}
    if points and points[0].first == min(years, default=None):
        passed[points[0].first] = 1
    gathered = defaultdict(list)
    for pk, year in sorted(work_years.items(), key=lambda pair: pair[1]):
        gathered[passed[year], year // span].append(pk)

    shown = Entity.objects.in_bulk([pk for ids in gathered.values() for pk in ids[:MOST_IN_A_PERIOD]])
    names = captions(shown.values())
    placed = [((number, 1), point) for number, point in enumerate(points)]
    for (number, _span), ids in gathered.items():
        works = [(shown[pk], names[pk]) for pk in ids[:MOST_IN_A_PERIOD] if pk in shown]
        period = Period(work_years[ids[0]], work_years[ids[-1]], works=works, more=len(ids) - len(works))
        placed.append(((number, 0), period))
    return [period for _place, period in sorted(placed, key=lambda pair: pair[0])]
