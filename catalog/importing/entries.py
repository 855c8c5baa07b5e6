from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from catalog.records import Edition
from entities.models import Kind
from entities.writing.records import Fact, Heading
from relations.statements.writing import Tie


class Caution(NamedTuple):
    """The record was taken, but somebody should look at it."""

    code: str
    reason: str


@dataclass(eq=False)
class Entry:
    """An edition on its way in. With `previous`, it is a new version of a stored manifestation."""

    edition: Edition
    previous: Edition | None = None
    manifestation: int = 0
    record: int = 0  # the stored source record that it replaces
    # Its record is the same, but other records have shown that it is in the wrong work.
    is_displaced: bool = False
    cautions: list[Caution] = field(default_factory=list)
    # Once written: the entity of each of the edition's headings, or None where it gave no relation.
    heading_ids: list[int | None] = field(default_factory=list)
    is_grouped: bool = False  # its work and expression were looked for


class Statement(NamedTuple):
    level: str
    value: Fact | Tie


def statements_of(
    edition: Edition, levels: dict[str, str], resolve: Callable[[Heading], int | None]
) -> Iterator[Statement]:
    """All that an edition says, apart from columns and copies. `levels` gives the level of each role."""
    for fact in edition.facts:
        yield Statement(Kind.MANIFESTATION, fact)
    for title in edition.work_titles:
        yield Statement(Kind.WORK, title)
    for agent, role in edition.credits:
        # A record does not say which copy a former owner had.
        level = Kind.MANIFESTATION if levels[role] == Kind.ITEM else levels[role]
        if agent_id := resolve(agent):
            yield Statement(level, Tie(role, agent_id, is_incoming=True))
    for relation, heading in edition.subjects:
        if subject_id := resolve(heading):
            yield Statement(Kind.WORK, Tie(relation, subject_id))
