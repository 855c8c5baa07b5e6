"""All that the documents of many works are made from, read in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from catalog.models import Expression, Item, ItemState, Manifestation
from concepts.hierarchy import Hierarchy
from core.db.batches import grouped, rows_where
from entities.models import EntityLanguage, Identifier, Link, Name, Note
from entities.models.vocabulary import NO_LANGUAGE
from entities.values.addresses import is_web_address
from entities.values.isbns import in_both_lengths
from relations.models import Relation, RelationType
from relations.reasoning.graph import Direction, Graph, edges_from
from relations.reasoning.rules import EMBODIED_IN
from relations.subjects import SUBJECT_TYPES

SEARCHED_NOTES = ["note.summary", "note.contents", "note.general", "note.performers"]
_EDITION_COLUMNS = (
    "pk", "expression_id", "type_id", "first_year", "date_text",
    "subtitle", "responsibility", "publisher", "place", "series",
)  # fmt: skip


class EditionRow(NamedTuple):
    id: int
    version: int
    type: str | None
    year: int | None
    date: str
    subtitle: str
    responsibility: str
    publisher: str
    place: str
    series: str


class CopyRow(NamedTuple):
    barcode: str
    shelf_mark: str
    branch: int
    is_free: bool


class NameRow(NamedTuple):
    text: str
    nonfiling: int
    language: str
    is_preferred: bool


class Sources:
    def __init__(self, works: Collection[int]) -> None:
        self.versions = grouped(Expression.objects.order_by("pk"), "work_id", works, "pk")
        work_of = {version: work for work, versions in self.versions.items() for version in versions}
        own = self._read_editions(work_of)
        owners = {*works, *work_of, *own}
        self._read_relations(works, owners)
        self._read_details(owners)

    def _read_editions(self, work_of: dict[int, int]) -> list[int]:
        self.editions: dict[int, list[EditionRow]] = defaultdict(list)
        editions = Manifestation.objects.order_by("pk")
        own = list(map(EditionRow._make, rows_where(editions, "expression_id", work_of, *_EDITION_COLUMNS)))
        for edition in own:
            self.editions[work_of[edition.version]].append(edition)

        self.anthologies: dict[int, list[EditionRow]] = defaultdict(list)
        holders = defaultdict(list)
        embodied = Relation.objects.filter(type=EMBODIED_IN)
        for version, anthology in rows_where(embodied, "subject_id", work_of, "subject_id", "object_id"):
            holders[anthology].append(version)
        for edition in map(EditionRow._make, rows_where(editions, "pk", holders, *_EDITION_COLUMNS)):
            for version in holders[edition.id]:
                self.anthologies[work_of[version]].append(edition._replace(version=version))

        self.copies: dict[int, list[CopyRow]] = defaultdict(list)
        ids = [edition.id for edition in own]
        columns = ("manifestation_id", "barcode", "shelf_mark", "branch_id", "state_id")
        for owner, barcode, mark, branch, state in rows_where(
            Item.objects.all(), "manifestation_id", [*ids, *holders], *columns
        ):
            if state != ItemState.WITHDRAWN:
                self.copies[owner].append(CopyRow(barcode, mark, branch, state == ItemState.AVAILABLE))
        return ids

    def _read_relations(self, works: Collection[int], owners: set[int]) -> None:
        roles = set(RelationType.objects.exclude(role_level="").values_list("code", flat=True))
        relations = Relation.objects.order_by("position", "id")
        # The types are sorted out here: given them, a database may choose the index of types.
        self.credits: dict[int, list[tuple[str, int]]] = defaultdict(list)
        for owner, role, agent in rows_where(
            relations, "object_id", owners, "object_id", "type_id", "subject_id"
        ):
            if role in roles:
                self.credits[owner].append((role, agent))
        self.subjects: dict[int, list[tuple[str, int]]] = defaultdict(list)
        for work, kind, subject in rows_where(
            relations, "subject_id", works, "subject_id", "type_id", "object_id"
        ):
            if kind in SUBJECT_TYPES:
                self.subjects[work].append((kind, subject))
        subjects = {subject for rows in self.subjects.values() for _kind, subject in rows}
        self._hierarchy = Graph(
            edges_from(subjects, Hierarchy().types, Direction.BACKWARD), Direction.BACKWARD
        )
        self._broader: dict[int, frozenset[int]] = {}

        named = owners | subjects | {agent for rows in self.credits.values() for _role, agent in rows}
        self.names: dict[int, list[NameRow]] = defaultdict(list)
        columns = ("entity_id", "text", "nonfiling", "language_id", "is_preferred")
        for owner, *name in rows_where(Name.objects.all(), "entity_id", named, *columns):
            self.names[owner].append(NameRow(*name))

    def _read_details(self, owners: set[int]) -> None:
        self.notes = grouped(
            Note.objects.filter(type__in=SEARCHED_NOTES).order_by(), "entity_id", owners, "text"
        )
        spoken = EntityLanguage.objects.exclude(language__in=NO_LANGUAGE)
        self.languages = grouped(spoken, "entity_id", owners, "language_id")
        links = rows_where(
            Link.objects.filter(is_resource=True).order_by(), "entity_id", owners, "entity_id", "url"
        )
        self.online = {owner for owner, url in links if is_web_address(url)}
        self.codes: dict[int, list[str]] = defaultdict(list)
        numbers = rows_where(
            Identifier.objects.order_by(), "entity_id", owners, "entity_id", "scheme_id", "value"
        )
        for owner, scheme, value in numbers:
            self.codes[owner] += in_both_lengths(value) if scheme == "identifier.isbn" else [value]

    def texts(self, entity: int) -> list[str]:
        return [name.text for name in self.names[entity]]

    def label(self, entity: int) -> tuple[str, int]:
        return next(
            ((name.text, name.nonfiling) for name in self.names[entity] if name.is_preferred), ("", 0)
        )

    def languages_of(self, edition: EditionRow) -> list[str]:
        return self.languages[edition.id] or self.languages[edition.version]

    def with_broader(self, subject: int) -> frozenset[int]:
        if subject not in self._broader:
            self._broader[subject] = frozenset([subject, *self._hierarchy.paths_from(subject)])
        return self._broader[subject]
