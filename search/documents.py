"""What the higher apps tell the index: their documents, and which of them a change reaches."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field

from entities.batches import grouped
from entities.models import Identifier, Name


@dataclass
class Document:
    id: int
    kind: str
    titles: list[str] = field(default_factory=list)
    creators: list[str] = field(default_factory=list)
    subjects: list[str] = field(default_factory=list)
    text: list[str] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)


Builder = Callable[[Collection[int]], Iterable[Document]]
Dependents = Callable[[Collection[int]], Iterable[int]]

builders: dict[str, Builder] = {}
# From changed entities to the documents that hold them, and from renamed ones to those that name them.
holders: list[Dependents] = []
mentioners: list[Dependents] = []


def named_documents(kind: str) -> Builder:
    """For entities that are found by their names and identifiers alone."""

    def build(ids: Collection[int]) -> Iterable[Document]:
        names = grouped(Name.objects.all(), "entity_id", ids, "text")
        codes = grouped(Identifier.objects.all(), "entity_id", ids, "value")
        return (Document(one, kind, titles=names[one], codes=codes[one]) for one in ids)

    return build
