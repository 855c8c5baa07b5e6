"""What an import did. All the files of one command share it."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from django.db.models import F

from entities.models import ImportBatch
from exchange.models import FieldCount, ImportProblem

OUTCOMES = ("created", "updated", "unchanged", "rejected")
LONGEST_KEPT_RECORD = 1024 * 1024


@dataclass
class Report:
    batches: list[ImportBatch] = field(default_factory=list)
    problems: list[dict[str, Any]] = field(default_factory=list)
    # By the id of a batch, the records that its source says it has deleted.
    deletions: Counter[int] = field(default_factory=Counter)

    fields: list[FieldCount] = field(default_factory=list)

    @property
    def unread(self) -> list[FieldCount]:
        return [one for one in self.fields if one.fate != FieldCount.Fate.USED]

    def in_order(self) -> list[dict[str, Any]]:
        """The problems, with those of a whole file first."""
        return sorted(self.problems, key=lambda problem: bool(problem["position"]))

    def total(self, outcome: str) -> int:
        return sum(getattr(batch, outcome) for batch in self.batches)

    def note_skipped(self, name: str, code: str, reason: str) -> None:
        """A file in an archive that is nothing to import."""
        self.problems.append(
            {
                "file": name,
                "position": 0,
                "control_number": "",
                "code": code,
                "reason": reason,
                "rejected": False,
            }
        )

    def as_json(self) -> dict[str, Any]:
        totals = {outcome: self.total(outcome) for outcome in OUTCOMES}
        totals["deletions"] = self.deletions.total()
        files = [
            {"file": batch.file_name, "format": batch.file_format, "encoding": batch.encoding}
            for batch in self.batches
        ]
        return {
            "read": sum(totals.values()),
            **totals,
            "problems": self.in_order(),
            "files": files,
            "unread": [_counted(one) for one in self.unread],
            "fields": [
                _counted(one) | {"fate": str(one.fate), "example": one.example} for one in self.fields
            ],
        }


def _counted(one: FieldCount) -> dict[str, Any]:
    return {"file": one.batch.file_name, "name": one.name, "count": one.count}


class Tally:
    """The outcomes of one transaction, saved in it."""

    def __init__(self, report: Report, batch: ImportBatch) -> None:
        self.report = report
        self.batch = batch
        self._counts = dict.fromkeys(OUTCOMES, 0)
        self._problems: list[ImportProblem] = []

    def count(self, outcome: str, number: int = 1) -> None:
        self._counts[outcome] += number

    def caution(self, position: int, number: str, code: str, reason: str) -> None:
        self._problems.append(
            ImportProblem(
                batch=self.batch,
                position=position,
                control_number=number,
                code=code,
                reason=reason,
                is_rejected=False,
            )
        )

    def reject(self, position: int, number: str, code: str, reason: str, data: bytes) -> None:
        self.count("rejected")
        self.caution(position, number, code, reason)
        self._problems[-1].is_rejected, self._problems[-1].data = True, data[:LONGEST_KEPT_RECORD]

    def save(self) -> None:
        self._problems.sort(key=lambda problem: problem.position)
        ImportProblem.objects.bulk_create(self._problems)
        ImportBatch.objects.filter(pk=self.batch.pk).update(
            **{name: F(name) + n for name, n in self._counts.items()}
        )
        for outcome, number in self._counts.items():
            setattr(self.batch, outcome, getattr(self.batch, outcome) + number)
        self.report.problems += [
            {
                "file": self.batch.file_name,
                "position": problem.position,
                "control_number": problem.control_number,
                "code": problem.code,
                "reason": problem.reason,
                "rejected": problem.is_rejected,
            }
            for problem in self._problems
        ]
