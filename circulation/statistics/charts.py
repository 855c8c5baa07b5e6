"""The geometry of charts. Lengths are percentages, so that a chart shrinks and its text does not."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil
from typing import Any, ClassVar

COLOURS = 8  # as many as reports.css has
MOST_TICKS = 4


def _percent(part: Any, whole: Any) -> str:
    return f"{100 * max(part, 0) / (whole or 1):.3f}%"


@dataclass
class Bars:
    template: ClassVar[str] = "reports/bars.html"

    title: str
    figures: list[tuple[str, Any]]

    def bars(self) -> list[tuple[str, Any, str]]:
        longest = max(0, *(value for _label, value in self.figures), 0)
        return [(label, value, _percent(value, longest)) for label, value in self.figures]


@dataclass
class Columns:
    """A column for each label, in which the series are stacked."""

    template: ClassVar[str] = "reports/columns.html"

    title: str
    labels: list[str]
    series: dict[str, list[int]]

    @property
    def top(self) -> int:
        """A round number that can be halved."""
        highest = max(map(sum, zip(*self.series.values(), strict=True)), default=0)
        step = 2 * 10 ** max(0, len(str(highest)) - 2)
        return int(max(1, ceil(highest / step)) * step)

    @property
    def middle(self) -> int:
        return self.top // 2

    def legend(self) -> list[tuple[int, str]]:
        return [(index % COLOURS, name) for index, name in enumerate(self.series)]

    def boxes(self) -> Iterator[dict[str, Any]]:
        top, count = self.top, len(self.labels)
        width = min(0.8, count / 8)
        for index, label in enumerate(self.labels):
            reached = 0
            for colour, name in self.legend():
                if value := self.series[name][index]:
                    reached += value
                    yield {
                        "x": _percent(index + (1 - width) / 2, count),
                        "y": _percent(top - reached, top),
                        "width": _percent(width, count),
                        "height": _percent(value, top),
                        "colour": colour,
                        "text": f"{label}, {name}: {value}",
                    }

    def ticks(self) -> list[tuple[str, str]]:
        count = len(self.labels)
        step = ceil(count / (MOST_TICKS if len(self.labels[0]) < 8 else MOST_TICKS - 1))
        return [(_percent(at + 0.5, count), self.labels[at]) for at in range(step // 2, count, step)]
