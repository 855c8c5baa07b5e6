"""Turns what concepts point to into relations, or keeps the URI until its concept arrives."""

from collections import defaultdict, deque
from collections.abc import Collection
from typing import NamedTuple

from django.db.models import Exists, OuterRef

from concepts.models import ConceptSource, OutsideLink
from core.db.batches import among, rows_where
from core.errors import Refused
from entities.models import Identifier, Kind
from entities.writing.bulk import BulkWriter
from exchange.imports.report import Tally
from exchange.skos.claims import LONGEST_URI, Pointer, from_json, only
from exchange.skos.identity import identifiers_of, stored_concepts
from exchange.skos.terms import HIERARCHY
from relations.models import Relation
from relations.ontology import ontology
from relations.reasoning.graph import Edge
from relations.reasoning.guard import relate_many


class Link(NamedTuple):
    uri: str
    entity: int
    pointer: Pointer


class Linker:
    def __init__(self, concepts: dict[str, int]) -> None:
        self.concepts = concepts
        self._symmetric = {code for code, row in ontology().types.items() if row.is_symmetric}

    def _edge(self, entity: int, pointer: Pointer) -> Edge | None:
        if (other := self.concepts.get(pointer.uri)) is None:
            return None
        is_reversed = other < entity if pointer.type_id in self._symmetric else pointer.is_incoming
        return Edge(other, pointer.type_id, entity) if is_reversed else Edge(entity, pointer.type_id, other)

    def remove(self, links: Collection[Link]) -> None:
        """A relation stays while any file still states it, from either end."""
        edges = set()
        for _uri, entity, pointer in links:
            if edge := self._edge(entity, pointer):
                edges.add(edge)
            else:
                OutsideLink.objects.filter(
                    concept=entity, type=pointer.type_id, uri=pointer.uri, is_incoming=pointer.is_incoming
                ).delete()
        ends = {end for edge in edges for end in (edge.subject, edge.object)}
        sources = rows_where(ConceptSource.objects.all(), "concept_id", ends, "concept_id", "claims")
        stated = [(entity, one) for entity, claims in sources for one in only(Pointer, from_json(claims))]
        self.concepts |= stored_concepts({one.uri for _entity, one in stated} - self.concepts.keys())
        for entity, pointer in stated:
            if (edge := self._edge(entity, pointer)) in edges:
                edges.remove(edge)
                if pointer.position:
                    rows = Relation.objects.filter(subject=edge.subject, type=edge.type, object=edge.object)
                    rows.update(position=pointer.position)
        edges |= {
            Edge(edge.object, edge.type, edge.subject) for edge in edges if edge.type in self._symmetric
        }
        stored = rows_where(
            Relation.objects.all(), "subject_id", ends, "subject_id", "type_id", "object_id", "id"
        )
        among(Relation.objects.all(), "pk", [row[3] for row in stored if Edge(*row[:3]) in edges]).delete()

    def add(self, links: Collection[Link], tops: Collection[int] = ()) -> list[tuple[list[Link], Refused]]:
        """Returns each refusal with the links that asked for the relation."""
        asked: dict[Edge, list[Link]] = defaultdict(list)
        outside = []
        for link in sorted(links):
            if (edge := self._edge(link.entity, link.pointer)) is None:
                outside.append(link)
            elif edge.subject != edge.object or link.uri == link.pointer.uri:  # not two URIs of one concept
                asked[edge].append(link)
        _keep_outside(outside)
        depths = _depths(asked, tops)
        edges = sorted(asked, key=lambda edge: depths.get(edge.subject, len(depths)))
        positions = [max(link.pointer.position for link in asked[edge]) for edge in edges]
        answers = relate_many(edges, positions=positions) if edges else []
        return [
            (asked[edge], answer)
            for edge, answer in zip(edges, answers, strict=True)
            if answer and answer.code != "duplicate"
        ]


def _depths(edges: Collection[Edge], tops: Collection[int]) -> dict[int, int]:
    """Stored from the top down, a cycle loses the relation that leads back up."""
    children = defaultdict(list)
    for edge in edges:
        if edge.type in HIERARCHY:
            children[edge.subject].append(edge.object)
    roots = children.keys() - {child for some in children.values() for child in some}
    depths = dict.fromkeys({*roots, *tops}, 0)
    waiting = deque(depths)
    while waiting:
        parent = waiting.popleft()
        for child in children.get(parent, ()):
            if child not in depths:
                depths[child] = depths[parent] + 1
                waiting.append(child)
    return depths


def _keep_outside(links: list[Link]) -> None:
    columns = ("concept_id", "type_id", "uri", "is_incoming")
    known = set(rows_where(OutsideLink.objects.all(), "concept_id", {one.entity for one in links}, *columns))
    types, writer = ontology().types, BulkWriter()
    for _uri, entity, pointer in links:
        facts = identifiers_of(pointer.uri)
        if facts and pointer.type_id in types and (entity, *pointer[:3]) not in known:
            known.add((entity, *pointer[:3]))
            writer.add(OutsideLink, concept_id=entity, key=facts[-1].value[:LONGEST_URI], **pointer._asdict())
    writer.flush()


def join_arrivals(tally: Tally) -> None:
    """Make relations of the outside links whose concepts are now in the catalogue."""
    named = Identifier.objects.filter(value=OuterRef("key"), is_valid=True, entity__kind=Kind.CONCEPT)
    rows = list(OutsideLink.objects.filter(Exists(named)).values_list("pk", "concept_id", *Pointer._fields))
    concepts = stored_concepts({row[3] for row in rows})
    links = {row[0]: Link("", row[1], Pointer(*row[2:])) for row in rows if row[3] in concepts}
    if links:
        among(OutsideLink.objects.all(), "pk", links).delete()
        for asked, refusal in Linker(concepts).add(links.values()):
            tally.caution(0, asked[0].pointer.uri, str(refusal.code), str(refusal))
