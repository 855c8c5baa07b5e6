"""What a report is: a question with a period and a branch, answered by a table."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any, NamedTuple

from dateutil.relativedelta import relativedelta
from django.db.models import QuerySet
from django.utils.formats import date_format

from catalog.models import Branch
from circulation.statistics.charts import Bars, Columns
from circulation.wording import short_date
from core.db.batches import in_batches

STEPS = {"day": relativedelta(days=1), "month": relativedelta(months=1), "year": relativedelta(years=1)}
Row = Sequence[Any]


class Link(NamedTuple):
    """A cell that leads somewhere on a page, and is plain text in a download."""

    text: str
    url: str


class Period(NamedTuple):
    first: date
    last: date
    label: str


@dataclass(frozen=True)
class Question:
    first: date
    last: date
    branch: Branch | None = None
    grouping: str = "whole"
    # Never true for a download.
    names_readers: bool = False

    def at_branch(self, rows: QuerySet[Any]) -> QuerySet[Any]:
        return rows.filter(branch=self.branch) if self.branch else rows

    def periods(self) -> Iterator[Period]:
        """Calendar days, months or years, cut to the dates that were asked for."""
        if self.grouping not in STEPS:
            ends = (short_date(day) for day in (self.first, self.last))
            yield Period(self.first, self.last, " – ".join(ends))
            return
        start = {"month": self.first.replace(day=1), "year": self.first.replace(month=1, day=1)}.get(
            self.grouping, self.first
        )
        pattern = {"day": "SHORT_DATE_FORMAT", "month": "n/Y", "year": "Y"}[self.grouping]
        while start <= self.last:
            following = start + STEPS[self.grouping]
            last = min(following - timedelta(1), self.last)
            yield Period(max(start, self.first), last, date_format(start, pattern))
            start = following


@dataclass
class Table:
    """`source` is paged or read in batches, and `convert` turns each piece of it into rows."""

    columns: list[str]
    source: Any
    convert: Callable[[list[Any]], Iterable[Row]] = list
    total: Row = ()
    charts: list[Bars | Columns] = field(default_factory=list)

    def rows(self) -> Iterator[Row]:
        source = self.source.iterator(2000) if isinstance(self.source, QuerySet) else self.source
        for batch in in_batches(source, 2000):
            yield from self.convert(batch)


@dataclass(frozen=True)
class Report:
    code: str
    title: Any
    description: Any
    answer: Callable[[Question], Table]
    # The period that is offered first: "year", "today", or "" for a report on the present state.
    period: str = "year"
    groupings: tuple[str, ...] = ()
    operations: tuple[str, ...] = ("see_reports",)
