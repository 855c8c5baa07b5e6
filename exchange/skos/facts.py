"""Writes what concepts are said to have, other than relations."""

from collections import defaultdict
from typing import Any, NamedTuple

from concepts.models import Concept, SchemeMembership
from concepts.schemes import add_memberships
from core.db.batches import rows_where
from entities.writing.bulk import BulkWriter
from entities.writing.records import FACT_MODELS, IdentifierFact, NameFact, NoteFact
from exchange.skos.claims import Membership, Notation, only
from exchange.skos.descriptions import Description
from exchange.skos.identity import identifiers_of
from exchange.skos.names import names_of, rename, settle_labels
from relations.statements.writing import retract


class Change(NamedTuple):
    description: Description
    gone: set[Any]
    new: set[Any]


def stand_ins(one: Description) -> list[NameFact]:
    """What a concept with no label is called until it gets one."""
    texts = [*(notation.text for notation in only(Notation, one.claims)), one.uri]
    return [NameFact(text, "name.term", is_preferred=True) for text in texts]


def create(writer: BulkWriter, one: Description) -> None:
    first, *names = only(NameFact, one.claims) or stand_ins(one)[:1]
    notation = "".join(notation.text for notation in only(Notation, one.claims))
    one.entity = writer.add_named(Concept, first, entity_class_id=one.entity_class, notation=notation)
    identifiers = [*identifiers_of(one.uri), *only(IdentifierFact, one.claims)]
    for fact in (*names, *identifiers, *only(NoteFact, one.claims)):
        writer.add_fact(one.entity, fact)


def enrol(writer: BulkWriter, changes: list[Change]) -> None:
    new = [(change.description.entity, one) for change in changes for one in only(Membership, change.new)]
    tops = {(entity, one.scheme) for entity, one in new if one.is_top}
    add_memberships(writer, [(entity, one.scheme) for entity, one in new], tops)


def update(writer: BulkWriter, changes: list[Change]) -> None:
    """A three-way merge: only what the file changed is changed, so edits made by hand stay."""
    ids = {change.description.entity for change in changes}
    rows = list(rows_where(Concept.objects.all(), "pk", ids, "pk", "label", "notation"))
    notations = {row[0]: row[2] for row in rows}
    names = names_of(ids)
    known = defaultdict(set)
    for kind in (IdentifierFact, NoteFact):
        for entity, *values in rows_where(
            FACT_MODELS[kind].objects.all(), "entity_id", ids, "entity_id", *kind._fields
        ):
            known[entity].add(kind(*values))
    for one, gone, new in changes:
        entity = one.entity
        rename(writer, entity, names[entity], [*only(NameFact, gone), *stand_ins(one)], only(NameFact, new))
        for fact in gone & known[entity]:
            retract(entity, fact)
            known[entity].remove(fact)
        for fact in (*identifiers_of(one.uri), *only(IdentifierFact, new), *only(NoteFact, new)):
            if fact not in known[entity]:
                known[entity].add(fact)
                writer.add_fact(entity, fact)
        notation = "".join(claim.text for claim in only(Notation, new))
        if Notation(notations[entity]) in gone or (notation and not notations[entity]):
            writer.update(Concept, entity, notation=notation)
        for membership in only(Membership, gone):
            SchemeMembership.objects.filter(concept=entity, scheme=membership.scheme).delete()
        writer.touch(entity)
    enrol(writer, changes)
    writer.flush()
    settle_labels({row[0]: row[1] for row in rows})
