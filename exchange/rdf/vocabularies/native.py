"""The catalogue's own vocabulary, which loses nothing."""

from collections.abc import Iterator
from typing import Any

from concepts.models import OutsideLink, Scheme
from entities import models
from entities.vocabularies.attribute_values import as_list
from entities.vocabularies.revision import until_edited
from exchange.rdf.rows import Rows, as_json, typed
from exchange.rdf.statements import MODELS, Description, Edge
from exchange.rdf.terms import NODES, row_uri, term_uri
from exchange.rdf.triples import TYPE, XSD, Text, Triple, entity_uri
from exchange.rdf.vocabularies.mapping import LEVEL_TYPES
from exchange.rdf.vocabularies.skos_and_foaf import SkosAndFoaf
from relations.models import Relation, RelationType

# For a list of a description: its model, the start of its nodes' fragments, and what leads to them.
PARTS: dict[str, tuple[Any, str, str]] = {
    "names": (models.Name, "name", "relation/has_name"),
    "identifiers": (models.Identifier, "identifier", "relation/has_identifier"),
    "notes": (models.Note, "note", "relation/has_note"),
    "dates": (models.EntityDate, "date", "relation/has_date"),
    "links": (models.Link, "link", "#link"),
    "outside_links": (OutsideLink, "outside", "#outside_link"),
}
# What leads to an entity from the level above.
_ENTITY_COLUMNS = ("kind", "entity_class_id", "label", "type_id", "date_text", "first_year", "last_year")
_data_types = until_edited(lambda: dict(models.Attribute.objects.values_list("code", "data_type")))


def native(batch: list[Description]) -> Iterator[Triple]:
    rows, common, data_types = Rows(), SkosAndFoaf(), _data_types()
    for one in batch:
        yield from _entity(one, rows)
        yield from _attributes(one, data_types)
        yield from common.triples(one)
        yield from _parts(one, rows)
        for edge in one.relations:
            yield from _relation(edge, rows)


def _entity(one: Description, rows: Rows) -> Iterator[Triple]:
    uri = one.uri
    yield uri, TYPE, row_uri(models.EntityClass, one.entity_class_id)
    if one.kind != "concept":  # a place or an event is no subclass of it
        yield uri, TYPE, row_uri(models.EntityClass, one.kind)
    names = (*_ENTITY_COLUMNS, "created_at", "updated_at", *(() if one.is_public else ("batch_id",)))
    yield from rows.triples(models.Entity, uri, {name: getattr(one, name) for name in names})
    yield from rows.triples(MODELS[one.kind], uri, one.columns)
    for code in one.languages:
        yield uri, term_uri("relation/in_language"), row_uri(models.Language, code)
    for scheme, is_top in one.memberships:
        yield uri, term_uri("#in_scheme"), row_uri(Scheme, scheme)
        if is_top:
            yield uri, term_uri("#top_of_scheme"), row_uri(Scheme, scheme)
    if one.parent and not one.in_export:
        yield one.parent.uri, row_uri(RelationType, LEVEL_TYPES[one.kind]), uri
    for child in one.children:
        yield uri, row_uri(RelationType, LEVEL_TYPES[child.kind]), child.uri


def _attributes(one: Description, data_types: dict[str, str]) -> Iterator[Triple]:
    for code, values in sorted(one.attributes.items()):
        for value in as_list(values):
            yield one.uri, row_uri(models.Attribute, code), _attribute_value(value, data_types.get(code))
    if one.attributes and one.in_export:
        # Triples would lose the order of a repeated attribute's values.
        yield one.uri, term_uri("#attribute_values"), as_json(one.attributes)


def _attribute_value(value: Any, data_type: str | None) -> str | Text:
    if isinstance(value, int):
        return typed(value, "boolean" if isinstance(value, bool) else "integer")
    if data_type == models.Attribute.DataType.CHOICE:
        return row_uri(models.Term, str(value))
    return Text(str(value), "", XSD + "decimal" if data_type == models.Attribute.DataType.DECIMAL else "")


def _parts(one: Description, rows: Rows) -> Iterator[Triple]:
    owner = one.uri
    for name, (model, fragment, link) in PARTS.items():
        for number, part in enumerate(getattr(one, name), 1):
            values = part._asdict()
            uri = f"{owner}#{fragment}-{values.get('id', number)}"
            yield owner, term_uri(link), uri
            yield uri, TYPE, term_uri(NODES[model].type)
            if values.get("status"):
                yield uri, TYPE, term_uri("class/access_point")
            yield from rows.triples(model, uri, values)
    for subject, code, target, entity in one.name_relations:
        yield f"{owner}#name-{subject}", row_uri(models.Term, code), f"{entity_uri(entity)}#name-{target}"


def qualifier_uri(subject: int, code: str, target: int) -> str:
    return f"{entity_uri(subject)}#relation-{code}-{target}"


def _relation(edge: Edge, rows: Rows) -> Iterator[Triple]:
    yield edge.subject.uri, row_uri(RelationType, edge.type_id), edge.object.uri
    if edge.position or edge.dependence or edge.note:
        uri = qualifier_uri(edge.subject.id, edge.type_id, edge.object.id)
        yield uri, TYPE, term_uri(NODES[Relation].type)
        ends = {"subject_id": edge.subject.id, "object_id": edge.object.id}
        yield from rows.triples(Relation, uri, edge._asdict() | ends)
