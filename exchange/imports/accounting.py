"""Counts what became of each field or column of one file, so that nothing is dropped without a word."""

from collections import Counter

from core.text import truncated
from entities.models import ImportBatch
from exchange.imports.report import Report
from exchange.models import FieldCount

Fate = FieldCount.Fate
MOST_NAMES = 2000  # a damaged file may have a new tag in every field; the rest are counted together
FURTHER = "…"
LONGEST_SHOWN = 100


class Account:
    def __init__(self) -> None:
        self.counts: Counter[tuple[str, str]] = Counter()
        self.examples: dict[tuple[str, str], str] = {}

    def add(self, name: str, fate: str, count: int = 1, example: str = "") -> None:
        """The example must hold nothing about a reader."""
        key = (
            (name, fate) if (name, fate) in self.counts or len(self.counts) < MOST_NAMES else (FURTHER, fate)
        )
        self.counts[key] += count
        if example:
            self.examples.setdefault(key, example)

    def save(self, report: Report, batch: ImportBatch) -> None:
        rows = [
            FieldCount(
                batch=batch,
                name=truncated(name, LONGEST_SHOWN),
                fate=fate,
                count=count,
                example=truncated(self.examples.get((name, fate), ""), LONGEST_SHOWN),
            )
            for (name, fate), count in sorted(self.counts.items())
            if count
        ]
        report.fields += FieldCount.objects.bulk_create(rows)
