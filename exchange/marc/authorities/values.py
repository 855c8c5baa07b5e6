"""What an authority record says, as plain values."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from catalog.importing.entries import Caution
from entities.writing.records import AccessPoint, Fact, Heading


class Reference(NamedTuple):
    """A see-also reference. An incoming one leads from the target to the record's own entity."""

    type_id: str
    target: Heading
    is_incoming: bool = False


@dataclass
class Authority:
    heading: Heading
    # The authorized form first.
    names: list[AccessPoint]
    # The file that numbered the record, which has one record for each entity. None without a number.
    source: str | None
    key: str
    facts: list[Fact] = field(default_factory=list)
    attributes: dict[str, Any] = field(default_factory=dict)
    references: list[Reference] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)


@dataclass(eq=False)
class AuthorityEntry:
    authority: Authority
    previous: Authority | None = None
    entity: int = 0

    @property
    def cautions(self) -> list[Caution]:
        return self.authority.cautions
