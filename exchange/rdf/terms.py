"""The native vocabulary's own terms: a class for each table and a property for each column.

Export, import and the ontology all read `NODES`, so a new column needs no code here.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple
from urllib.parse import quote

from django.conf import settings
from django.db import models as fields

from catalog.covers.models import Cover, CoverPicture
from catalog.decisions import AbsorbedRecord, FormerSignature
from catalog.models import Branch, Expression, Item, ItemState, Manifestation, Work, WorkKey
from concepts.models import Concept, ConceptSource, Facet, OutsideLink, Scheme
from entities import models
from entities.vocabularies.trees import TREE_FIELDS
from exchange.models import Reference, SourceRecord
from exchange.rdf.triples import XSD, outside, own
from relations.models import ClassPair, Relation, RelationType


class Node(NamedTuple):
    """How the rows of a table are written.

    A term is `#name` for one declared here, `class/code` or `relation/code` for a row of the ontology,
    or a prefixed outside name.
    """

    type: str
    # A column's property is `#` and its name, unless it is given here.
    properties: dict[str, str] = {}
    # Columns that the node's URI or its owner holds, or that an import works out again.
    implied: tuple[str, ...] = ()


_IN_TREE = tuple(TREE_FIELDS)
NODES: dict[Any, Node] = {
    models.Entity: Node(
        "class/domain_class", {"label": "rdfs:label", "type": "relation/has_type"}, ("sort_key", "attributes")
    ),
    Work: Node("class/work", {"form": "relation/form"}),
    Expression: Node("class/expression", {"work": "relation/realization_of"}),
    Manifestation: Node(
        "class/manifestation",
        {
            "expression": "#main_expression",
            **{one: f"relation/{one}" for one in ("medium", "format", "structure")},
        },
    ),
    Item: Node("class/item", {"manifestation": "relation/exemplar_of", "year": "#volume_year"}),
    Concept: Node("class/concept", {"facet": "relation/in_facet"}),
    models.Name: Node(
        "class/name",
        {"text": "relation/name_value", "type": "relation/has_name_type", "language": "relation/in_language"},
        ("entity", "key"),
    ),
    models.Identifier: Node(
        "class/identifier", {"value": "relation/name_value", "scheme": "relation/has_name_type"}, ("entity",)
    ),
    models.Note: Node(
        "class/note", {"text": "relation/note_value", "type": "relation/has_note_type"}, ("entity",)
    ),
    models.EntityDate: Node(
        "class/date", {"date_text": "relation/date_value", "type": "relation/has_date_type"}, ("entity",)
    ),
    models.Link: Node("#Link", {"availability": "relation/availability"}, ("entity",)),
    OutsideLink: Node("#OutsideLink", {}, ("concept",)),
    Relation: Node(
        "rdf:Statement", {"subject": "rdf:subject", "type": "rdf:predicate", "object": "rdf:object"}
    ),
    # The library's ontology and lists
    models.EntityClass: Node("#Class", {}, _IN_TREE),
    models.Term: Node("class/type", {}, _IN_TREE),
    models.Language: Node("class/language"),
    models.Attribute: Node("#Attribute"),
    models.AttributeUse: Node("#AttributeUse"),
    RelationType: Node("#RelationType", {}, _IN_TREE),
    ClassPair: Node("#ClassPair"),
    Facet: Node("class/facet", {}, _IN_TREE),
    Scheme: Node("skos:ConceptScheme", {"label": "skos:prefLabel"}),
    Branch: Node("#Branch"),
    ItemState: Node("#ItemState"),
    # What later imports and edits need
    WorkKey: Node("#WorkKey"),
    SourceRecord: Node("#SourceRecord"),
    ConceptSource: Node("#ConceptSource", {"scheme": "#source_scheme"}),
    Reference: Node("#Reference", {}, ("relation",)),
    AbsorbedRecord: Node("#AbsorbedRecord"),
    FormerSignature: Node("#FormerSignature"),
    models.FormerHeading: Node("#FormerHeading"),
    models.KeptApart: Node("#KeptApart"),
    models.Redirect: Node("#Redirect"),
    models.Deletion: Node("#Deletion"),
    models.EditMark: Node("#EditMark"),
    Cover: Node("#Cover"),
    CoverPicture: Node("#CoverPicture"),
}
CATALOGUE = "#Catalogue"
# Properties that are no column: the datatype of each, or None where it leads to a resource.
FURTHER_PROPERTIES: dict[str, str | None] = {
    "#link": None,
    "#outside_link": None,
    "#in_scheme": None,
    "#top_of_scheme": None,
    "#attribute_values": XSD + "string",
    "#order": XSD + "integer",
    "#entity_count": XSD + "integer",
    "#shipped_digest": XSD + "string",
}
# The ontology gives these predicates a literal, so their value is a term's code and not its URI.
CODED = {f"relation/{one}" for one in ("form", "medium", "format", "structure", "availability")}
DATATYPES: dict[Any, str] = {
    fields.BooleanField: "boolean",
    fields.IntegerField: "integer",
    fields.DecimalField: "decimal",
    fields.DateTimeField: "dateTime",
    fields.BinaryField: "base64Binary",
}
# Rows that have no page of their own are fragments of the ontology's.
_FRAGMENTS: dict[Any, str] = {
    models.Attribute: "attribute",
    Facet: "facet",
    Scheme: "scheme",
    Branch: "branch",
    ItemState: "state",
}


class Column(NamedTuple):
    field: Any
    term: str
    datatype: str | None  # None if the value is a resource


def term_uri(term: str) -> str:
    if ":" in term:
        return outside(term)
    return f"{settings.PUBLIC_URL}/ontology{'' if term[0] == '#' else '/'}{term}"


def row_uri(model: Any, code: str) -> str:
    """Of a class, relation type, term, language, attribute, facet, scheme, branch or state of a copy."""
    if model is models.Term:
        return f"{own('list', code.partition('.')[0])}#{quote(code, safe='')}"
    if model is models.Language:
        return term_uri(f"languages#{quote(code, safe='')}")
    if model in _FRAGMENTS:
        return term_uri(f"#{_FRAGMENTS[model]}.{quote(code, safe='')}")
    return own("class" if model is models.EntityClass else "relation", code)


@cache
def columns_of(model: Any) -> list[Column]:
    node = NODES.get(model)
    if node is None:
        return []
    found = []
    for field in model._meta.local_concrete_fields:
        is_key = isinstance(field, fields.AutoField) or (field.primary_key and field.is_relation)
        if is_key or field.name in node.implied:
            continue
        term = node.properties.get(field.name, f"#{field.name}")
        name = next((name for kind, name in DATATYPES.items() if isinstance(field, kind)), "string")
        if field.related_model is models.ImportBatch:
            found.append(Column(field, "#is_imported", XSD + "boolean"))
        else:
            found.append(Column(field, term, None if field.is_relation and term not in CODED else XSD + name))
    return found


def declared_classes() -> dict[str, Any]:
    """The URIs of the classes that only this table declares, each with its model if it has one."""
    classes = {term_uri(node.type): model for model, node in NODES.items() if node.type[0] == "#"}
    return classes | {term_uri(CATALOGUE): None}


def declared_properties() -> Iterator[tuple[str, str | None, Any]]:
    """Likewise the properties: URI, datatype or None, and field or None. Several tables may share one."""
    for model in NODES:
        for column in columns_of(model):
            if column.term[0] == "#":
                yield term_uri(column.term), column.datatype, column.field
    for term, datatype in FURTHER_PROPERTIES.items():
        yield term_uri(term), datatype, None
