"""Creators, subjects and languages for the vocabularies whose users expect them on a lower level."""

from collections import defaultdict
from collections.abc import Collection

from catalog.models import Expression
from core.db.batches import rows_where
from entities.models import EntityLanguage
from exchange.rdf.statements import Description, Edge, End
from relations.models import Relation
from relations.ontology import Ontology


def edges_from_above(
    book: Ontology, batch: list[Description], kinds: Collection[str]
) -> dict[int, list[Edge]]:
    """The roles and subjects of the levels above each entity of these kinds, as if they were its own."""
    heirs = {one.id: (one.end, one.parent) for one in batch if one.kind in kinds and one.parent}
    expressions = {parent.id for _end, parent in heirs.values() if parent.kind == "expression"}
    works = dict(rows_where(Expression.objects.all(), "entity_id", expressions, "entity_id", "work_id"))
    below = defaultdict(list)
    for end, parent in heirs.values():
        for pk in filter(None, (parent.id, works.get(parent.id))):
            below[pk].append(end)

    found = defaultdict(list)
    for family, near, far in (("agent_role", "object", "subject"), ("has_subject", "subject", "object")):
        # Filtered here, so that the database can only come through the index of the near end.
        codes = set(book.family(family))
        columns = (f"{near}_id", "type_id", "position", *(f"{far}__{name}" for name in End._fields))
        rows = rows_where(Relation.objects.order_by("position", "pk"), f"{near}_id", below, *columns)
        for pk, code, position, *other in rows:
            for end in below[pk] if code in codes else ():
                ends = {near: end, far: End._make(other)}
                found[end.id].append(Edge(ends["subject"], code, ends["object"], position, "", ""))
    return found


def languages_from_above(batch: list[Description]) -> dict[int, list[str]]:
    """The languages of each edition's expression."""
    parents = {one.id: one.parent.id for one in batch if one.kind == "manifestation" and one.parent}
    found = defaultdict(list)
    rows = EntityLanguage.objects.all()
    for pk, code in rows_where(rows, "entity_id", set(parents.values()), "entity_id", "language_id"):
        found[pk].append(code)
    return {pk: found[parent] for pk, parent in parents.items()}
