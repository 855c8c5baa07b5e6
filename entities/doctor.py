"""The examinations of `bibliograf doctor`. Each app keeps its own in a module named `examinations`.

A library is examined while it is open, so what must agree is compared within one statement.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from django.db import DatabaseError
from django.utils.module_loading import autodiscover_modules
from django.utils.translation import gettext as _

MOST_NAMED = 10


@dataclass
class Finding:
    """It never names a reader. Only what can be worked out again from other data has a `mend`."""

    problem: str
    remedy: str = ""
    mend: Callable[[], object] | None = None
    is_advice: bool = False


Examination = Callable[[], Iterable[Finding]]
_registered: list[tuple[int, Any, Examination]] = []


def examines(title: Any, *, order: int) -> Callable[[Examination], Examination]:
    """What others rest on has a lower order, and so is mended first."""

    def register(examination: Examination) -> Examination:
        _registered.append((order, title, examination))
        return examination

    return register


def examinations() -> Iterator[tuple[str, Examination]]:
    autodiscover_modules("examinations")
    for _order, title, examination in sorted(_registered, key=lambda entry: entry[0]):
        yield str(title), examination


def findings_of(examination: Examination) -> list[Finding]:
    try:
        return list(examination())
    except DatabaseError as error:
        problem = _("The examination failed: %(reason)s") % {"reason": str(error).partition("\n")[0]}
        return [Finding(problem, from_a_backup())]


def from_a_backup() -> str:
    return _("Restore the latest sound backup: bibliograf restore FILE --replace")


def listed(culprits: Iterable[object]) -> str:
    """The first few, and how many more there are. Empty for none."""
    remaining = iter(culprits)
    named = ", ".join(map(str, islice(remaining, MOST_NAMED)))
    more = sum(1 for _culprit in remaining)
    return f"{named} … (+{more})" if more else named


def finding_about(
    culprits: Iterable[object], problem: str, remedy: str = "", mend: Callable[[], object] | None = None
) -> Iterator[Finding]:
    if names := listed(culprits):
        yield Finding(f"{problem}: {names}", remedy, mend)
