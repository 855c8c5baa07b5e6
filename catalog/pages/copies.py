"""Copies as readers see them. What is for staff is never read."""

from collections import defaultdict
from collections.abc import Collection
from functools import lru_cache
from typing import Any, NamedTuple

from catalog.models import Branch, ItemState
from catalog.pages.availability import public_copies
from core.db.prepared import label_of, prepared
from core.text import sort_key


class Copy(NamedTuple):
    pk: int
    manifestation_id: int
    branch_id: int
    state_id: str
    is_lendable: bool
    shelf_mark: str
    department: str
    location: str
    collection: str
    description: str
    year: str
    volume: str
    issue: str
    branch_code: str
    branch_name: str
    state: str

    @property
    def branch(self) -> str:
        return self.branch_name or str(_unnamed_branch(self.branch_code))

    @property
    def places(self) -> list[str]:
        """Within the branch, each said once."""
        places = dict.fromkeys([self.department, self.location, self.collection])
        return [place for place in places if place and place != self.branch_name]


@lru_cache
def _unnamed_branch(code: str) -> Branch:
    return Branch(code=code)


@prepared
def _copies(editions: list[int]) -> Any:
    joined: list[Any] = ["branch__code", "branch__name", label_of("state")]
    return public_copies(editions).order_by("branch_id", "pk").values_list(*Copy._fields[:-3], *joined)


def copies_of(editions: Collection[int]) -> dict[int, list[Copy]]:
    """The newest issues of a serial come first, and otherwise the copies that can be had."""
    copies = list(map(Copy._make, _copies(editions)))
    copies.sort(key=lambda copy: (copy.state_id != ItemState.AVAILABLE, not copy.is_lendable))
    copies.sort(key=lambda copy: _issue_key(copy.year, copy.volume, copy.issue), reverse=True)
    found = defaultdict(list)
    for copy in copies:
        found[copy.manifestation_id].append(copy)
    return found


@lru_cache(maxsize=10_000)
def _issue_key(*numbering: str) -> bytes:
    return sort_key(" ".join(numbering))
