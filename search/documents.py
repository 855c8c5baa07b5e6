"""What the higher apps tell the index: their documents, and which of them a change reaches."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from typing import Any

from core.db.batches import grouped
from entities.models import Identifier, Name


@dataclass(slots=True)
class Document:
    """Documents with one id are written and dropped together. `part` tells them apart."""

    id: int
    kinds: tuple[str, ...]
    part: int = 0
    titles: list[str] = field(default_factory=list)
    subtitles: list[str] = field(default_factory=list)
    creators: list[str] = field(default_factory=list)
    contributors: list[str] = field(default_factory=list)
    subjects: list[str] = field(default_factory=list)
    publishers: list[str] = field(default_factory=list)
    text: list[str] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)
    years: set[int] = field(default_factory=set)
    # By the names in `index`. A facet's values are ids, or words without spaces.
    facets: dict[str, set[Any]] = field(default_factory=dict)
    orders: dict[str, str | float] = field(default_factory=dict)
    # From 0 to 1: which of two equally good matches comes first.
    prominence: float = 0
    # Comes back with a hit, so that a list of hits need not be read from the database.
    card: dict[str, Any] = field(default_factory=dict)


Builder = Callable[[Collection[int]], Iterable[Document]]
Dependents = Callable[[Collection[int]], Iterable[int]]

builders: dict[str, Builder] = {}
# From changed entities to the documents that hold them, and from renamed ones to those that name them.
holders: list[Dependents] = []
mentioners: list[Dependents] = []
# When the card of a document of this kind changes, so do the documents that have its id in these facets.
followed: dict[str, tuple[str, ...]] = {}


def named_documents(kind: str, ids: Collection[int]) -> list[Document]:
    """For entities that are found by their names and identifiers alone."""
    names = grouped(Name.objects.all(), "entity_id", ids, "text")
    codes = grouped(Identifier.objects.all(), "entity_id", ids, "value")
    return [Document(one, (kind,), titles=names[one], codes=codes[one]) for one in ids]
