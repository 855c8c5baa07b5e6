"""An edition as any importer describes it, before anything is known about the stored catalogue."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, NamedTuple

from entities.writing.records import Fact, Heading, NameFact


class Credit(NamedTuple):
    agent: Heading
    role: str


class Subject(NamedTuple):
    relation: str
    heading: Heading


class Copy(NamedTuple):
    """All fields but the branch are columns of Item."""

    barcode: str = ""
    shelf_mark: str = ""
    accession_number: str = ""
    branch: str = ""
    department: str = ""
    location: str = ""
    collection: str = ""
    description: str = ""
    year: str = ""
    volume: str = ""
    issue: str = ""
    staff_note: str = ""
    price: Decimal | None = None
    is_lendable: bool = True
    state_id: str = "available"


@dataclass
class Edition:
    title: NameFact
    # Columns of Manifestation and of Entity, by attribute name.
    columns: dict[str, Any] = field(default_factory=dict)
    facts: list[Fact] = field(default_factory=list)
    copies: list[Copy] = field(default_factory=list)

    # Values by level and code, not yet checked against the definitions.
    attributes: dict[str, dict[str, Any]] = field(default_factory=dict)

    languages: tuple[str, ...] = ()
    expression_type: str = "expression_type.text"

    work_type: str = "work_type.text"
    # Uniform and original titles, the most reliable first.
    work_titles: list[NameFact] = field(default_factory=list)
    original_languages: tuple[str, ...] = ()
    is_translation: bool = False
    # Of an edition that gathers several works: their titles, as it has them and in the original.
    contents: tuple[str, ...] = ()
    original_contents: tuple[str, ...] = ()
    work_ids: tuple[str, ...] = ()
    literary_form: str = ""  # as in `catalog.grouping.forms`
    report_number: str = ""

    creator: Heading | None = None
    credits: list[Credit] = field(default_factory=list)
    subjects: list[Subject] = field(default_factory=list)

    def says_the_same(self, other: "Edition | None") -> bool:
        """A column that one leaves out and the other leaves empty is no difference."""
        return other is not None and self._without_blanks() == other._without_blanks()

    def _without_blanks(self) -> "Edition":
        columns, attributes = (
            {name: value for name, value in values.items() if value}
            for values in (self.columns, self.attributes)
        )
        return replace(self, columns=columns, attributes=attributes)

    def headings(self) -> list[Heading]:
        return [*(credit.agent for credit in self.credits), *(subject.heading for subject in self.subjects)]

    def work_title(self) -> NameFact:
        return self.work_titles[0] if self.work_titles else self.title

    def work_languages(self) -> tuple[str, ...]:
        return self.original_languages or (() if self.is_translation else self.languages)

    def type_of(self, level: str) -> str | None:
        return {"work": self.work_type, "expression": self.expression_type}.get(level) or self.columns.get(
            "type_id"
        )
