"""All that the catalogue says of a batch of entities, as plain values, in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from django.db.models import QuerySet

from agents.models import Agent
from catalog.models import Expression, Item, Manifestation, Work
from concepts.models import Concept, OutsideLink, SchemeMembership
from core.db.batches import among, rows_where
from entities import models
from entities.models import Entity
from entities.models.details import STAFF_NOTES
from entities.models.entity import private_columns
from exchange.rdf.triples import entity_uri
from relations.models import Relation

BATCH_SIZE = 500
# An answer about one entity lists at most so many children, and relations in each direction.
MOST_LISTED = 1000
MODELS: dict[str, Any] = {
    model.KIND.value: model for model in (Work, Expression, Manifestation, Item, Agent, Concept)
}
# The column that leads to the level above.
PARENTS = {"expression": "work_id", "manifestation": "expression_id", "item": "manifestation_id"}
AUTHORITIES = ("agent", "concept")
STAFF_COLUMNS = {name for model in MODELS.values() for name in private_columns(model)}


class End(NamedTuple):
    """Another entity, as far as a mapping has to know it."""

    id: int
    kind: str
    entity_class_id: str
    label: str

    @property
    def uri(self) -> str:
        return entity_uri(self.id)


class Edge(NamedTuple):
    """A relation in its forward direction."""

    subject: End
    type_id: str
    object: End
    position: int
    dependence: str
    note: str


class Name(NamedTuple):
    id: int
    text: str
    type_id: str
    language_id: str
    is_preferred: bool
    nonfiling: int
    status: str
    script_id: str | None
    rules_id: str | None
    agency: str
    cataloguing_language_id: str | None
    establishment: str
    is_undifferentiated: bool
    usage_scope: str
    usage_dates: str
    transliteration: str
    source: str


class NameEdge(NamedTuple):
    subject_id: int
    type_id: str
    object_id: int
    object_entity_id: int


class Identifier(NamedTuple):
    id: int
    scheme_id: str
    value: str
    qualifier: str
    is_valid: bool


class Note(NamedTuple):
    id: int
    type_id: str
    text: str
    language_id: str | None


class Date(NamedTuple):
    id: int
    type_id: str
    date_text: str
    first_year: int | None
    last_year: int | None


class Link(NamedTuple):
    id: int
    url: str
    text: str
    is_resource: bool
    availability_id: str | None


class Membership(NamedTuple):
    scheme_id: str
    is_top: bool


class OutsideEdge(NamedTuple):
    type_id: str
    is_incoming: bool
    uri: str
    position: int
    key: str


@dataclass(slots=True)
class Description:
    id: int
    kind: str
    entity_class_id: str
    label: str
    type_id: str | None
    date_text: str
    first_year: int | None
    last_year: int | None
    attributes: dict[str, Any]
    created_at: datetime
    updated_at: datetime
    batch_id: int | None
    is_public: bool = True
    # Part of the whole catalogue, rather than an answer about one entity.
    in_export: bool = False
    # Of its kind's own table, by attribute name: `publisher`, `medium_id`, `work_id`.
    columns: dict[str, Any] = field(default_factory=dict)
    names: list[Name] = field(default_factory=list)
    name_relations: list[NameEdge] = field(default_factory=list)
    identifiers: list[Identifier] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    dates: list[Date] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    languages: list[str] = field(default_factory=list)
    memberships: list[Membership] = field(default_factory=list)
    outside_links: list[OutsideEdge] = field(default_factory=list)
    # In an export, a relation of an agent or concept with one of the four levels is listed only at that
    # level, since a genre may have a million works.
    outgoing: list[Edge] = field(default_factory=list)
    incoming: list[Edge] = field(default_factory=list)
    parent: End | None = None
    children: list[End] = field(default_factory=list)

    @property
    def uri(self) -> str:
        return entity_uri(self.id)

    @property
    def end(self) -> End:
        return End(self.id, self.kind, self.entity_class_id, self.label)

    @property
    def relations(self) -> list[Edge]:
        """Those to state with this entity: all, but in an export each at only one of its ends."""
        if not self.in_export:
            return self.outgoing + self.incoming
        if self.kind in AUTHORITIES:
            return self.outgoing
        return self.outgoing + [edge for edge in self.incoming if edge.subject.kind in AUTHORITIES]


# A list of a description: its model, the column of its owner, and its rows' type.
_DETAILS: dict[str, tuple[Any, str, Any]] = {
    "names": (models.Name, "entity_id", Name),
    "identifiers": (models.Identifier, "entity_id", Identifier),
    "notes": (models.Note, "entity_id", Note),
    "dates": (models.EntityDate, "entity_id", Date),
    "links": (models.Link, "entity_id", Link),
    "memberships": (SchemeMembership, "concept_id", Membership),
    "outside_links": (OutsideLink, "concept_id", OutsideEdge),
}
_COLUMNS = (*End._fields, "type_id", "date_text", "first_year", "last_year", "attributes")
Found = dict[int, Description]


def describe(ids: Collection[int], *, in_export: bool = False, public: bool = True) -> list[Description]:
    """In the order of their ids. What is public leaves out the staff's notes and columns."""
    rows = rows_where(
        Entity.objects.order_by("pk"), "pk", ids, *_COLUMNS, "created_at", "updated_at", "batch_id"
    )
    found = {row[0]: Description(*row) for row in rows}
    for description in found.values():
        description.in_export, description.is_public = in_export, public
    _read_columns(found, not public)
    _read_details(found, not public)
    _read_neighbours(found, in_export)
    return list(found.values())


def whole_catalogue(*, public: bool = False) -> Iterator[list[Description]]:
    ids, last = Entity.objects.order_by("pk").values_list("pk", flat=True), 0
    while batch := list(ids.filter(pk__gt=last)[:BATCH_SIZE]):
        yield describe(batch, in_export=True, public=public)
        last = batch[-1]


def own_columns(kind: str) -> list[Any]:
    return [one for one in MODELS[kind]._meta.local_concrete_fields if not one.primary_key]


def _read_columns(found: Found, with_staff_data: bool) -> None:
    for kind, model in MODELS.items():
        hidden = () if with_staff_data else private_columns(model)
        if names := [one.attname for one in own_columns(kind) if one.name not in hidden]:
            ids = [pk for pk, one in found.items() if one.kind == kind]
            for pk, *values in rows_where(model.objects.all(), "entity_id", ids, "entity_id", *names):
                found[pk].columns = dict(zip(names, values, strict=True))


def _read_details(found: Found, with_staff_data: bool) -> None:
    for name, (model, owner, row_type) in _DETAILS.items():
        rows = model.objects.order_by("pk")
        if model is models.Note and not with_staff_data:
            rows = rows.exclude(type__in=STAFF_NOTES)
        for row in rows_where(rows, owner, found, owner, *row_type._fields):
            getattr(found[row[0]], name).append(row_type._make(row[1:]))
    for pk, code in rows_where(
        models.EntityLanguage.objects.all(), "entity_id", found, "entity_id", "language_id"
    ):
        found[pk].languages.append(code)
    owner, columns = "subject__entity_id", ("subject_id", "type_id", "object_id", "object__entity_id")
    for row in rows_where(models.NameRelation.objects.order_by("pk"), owner, found, owner, *columns):
        found[row[0]].name_relations.append(NameEdge._make(row[1:]))


def _read_neighbours(found: Found, in_export: bool) -> None:
    def listed(rows: QuerySet[Any]) -> list[Any]:
        return list(rows if in_export else rows[: MOST_LISTED * len(found)])

    columns = ("subject_id", "type_id", "object_id", "position", "dependence", "note", "pk")
    authorities = {pk for pk, one in found.items() if in_export and one.kind in AUTHORITIES}
    edges: dict[str, list[Any]] = {}
    for near, far in (("subject", "object"), ("object", "subject")):
        rows = Relation.objects.values_list(*columns)
        between_authorities = among(rows, f"{near}_id", authorities).filter(
            **{f"{far}__kind__in": AUTHORITIES}
        )
        edges[near] = listed(among(rows, f"{near}_id", found.keys() - authorities)) + list(
            between_authorities
        )
    children = defaultdict(list)
    for kind, column in PARENTS.items():
        ids = [pk for pk, one in found.items() if f"{one.kind}_id" == column]
        for parent, child in listed(among(MODELS[kind].objects.all(), column, ids).values_list(column, "pk")):
            children[parent].append(child)
    parents = {pk: one.columns.get(PARENTS[one.kind]) for pk, one in found.items() if one.kind in PARENTS}

    wanted = {pk for rows in edges.values() for row in rows for pk in (row[0], row[2])}
    wanted = wanted.union(parents.values(), *children.values()) - found.keys() - {None}
    ends = {pk: one.end for pk, one in found.items()}
    ends |= {row[0]: End._make(row) for row in rows_where(Entity.objects.all(), "pk", wanted, *End._fields)}
    for near, of_near in edges.items():
        for subject, code, target, *rest, _pk in sorted(of_near, key=lambda row: (row[3], row[-1])):
            # An end is missing if it was deleted between two of these queries.
            if subject in ends and target in ends:
                edge = Edge(ends[subject], code, ends[target], *rest)
                (found[subject].outgoing if near == "subject" else found[target].incoming).append(edge)
    for pk, one in found.items():
        one.parent = ends.get(parents.get(pk) or 0)
        one.children = [ends[child] for child in sorted(children[pk]) if child in ends]
