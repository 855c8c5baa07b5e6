"""The ontology in OWL, read from the editable tables."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils import translation

from catalog.models import Branch, ItemState
from concepts.models import Facet, Scheme
from core.errors import Refused
from entities.models import Attribute, AttributeUse, EntityClass, Language, Term
from entities.vocabularies.vocabulary import labels
from exchange.rdf.negotiation import asked_format, bad_request, rdf_response
from exchange.rdf.terms import declared_classes, declared_properties, row_uri, term_uri
from exchange.rdf.triples import TYPE, XSD, Text, Triple, outside, own
from relations.models import RelationType
from relations.namespaces import NAMESPACES, web_address
from relations.ontology import ontology

Triples = Iterator[Triple]
LABEL, COMMENT = outside("rdfs:label"), outside("rdfs:comment")
# A mapping may hold for only some of a term's uses, so it is an annotation and no axiom.
ANNOTATIONS = {
    "#maps_to": ("odpovídá v jiném slovníku", "maps to"),
    "#allowed_pair": ("povolená dvojice tříd", "allowed pair of classes"),
    "#pair_from": ("třída subjektu", "class of the subject"),
    "#pair_to": ("třída objektu", "class of the object"),
    "#only_groups": ("jen seskupuje jiné typy", "only groups other types"),
}
DATATYPES = ("integer", "decimal", "boolean")


def _in_both(subject: str, predicate: str, czech: str, english: str) -> Triples:
    return ((subject, predicate, Text(text, tag)) for text, tag in ((czech, "cs"), (english, "en")) if text)


def _mappings(subject: str, mappings: Iterable[str]) -> Triples:
    return ((subject, term_uri("#maps_to"), address) for address in map(web_address, mappings) if address)


def _row(subject: str, row: Any, *classes: str) -> Triples:
    yield from ((subject, TYPE, term_uri(term)) for term in classes)
    yield from _in_both(subject, LABEL, row.label_cs, row.label_en)
    yield from _in_both(
        subject, COMMENT, getattr(row, "definition_cs", ""), getattr(row, "definition_en", "")
    )
    yield from _mappings(subject, getattr(row, "mappings", ()))


def _values_class(list_code: str) -> str:
    return own("list", list_code) + "#Value"


class Owl:
    def __init__(self) -> None:
        self.book, self.labels = ontology(), labels()

    def whole(self) -> Triples:
        subject = term_uri("#").removesuffix("#")
        yield subject, TYPE, outside("owl:Ontology")
        yield from _in_both(subject, LABEL, "Ontologie katalogu Bibliograf", "The Bibliograf ontology")
        for term, names in ANNOTATIONS.items():
            yield term_uri(term), TYPE, outside("owl:AnnotationProperty")
            yield from _in_both(term_uri(term), LABEL, *names)
        for code in self.book.classes:
            yield from self.entity_class(code)
        for code in self.book.types:
            yield from self.relation_type(code)
        for code, term in self.labels.terms.items():
            if not term.parent_id:
                yield from self.value_list(code)
        yield from (*self.languages(), *self._attributes(), *self._other_rows(), *self._columns())

    def entity_class(self, code: str) -> Triples:
        row, subject = self.book.classes[code], row_uri(EntityClass, code)
        yield from _row(subject, row, "owl:Class")
        yield from _in_both(subject, outside("skos:altLabel"), row.standard_term, "")
        if row.parent_id:
            yield subject, outside("rdfs:subClassOf"), row_uri(EntityClass, row.parent_id)

    def relation_type(self, code: str) -> Triples:
        row, subject = self.book.types[code], row_uri(RelationType, code)
        parent = self.book.types.get(row.parent_id or "")
        domain, range_ = self._ends(row)
        phrases = (row.forward_cs or row.label_cs, row.forward_en or row.label_en)
        yield from self._property(row, subject, phrases, row.uri, domain, range_)
        yield from _in_both(subject, outside("skos:altLabel"), row.label_cs, row.label_en)
        yield from _in_both(subject, COMMENT, row.definition_cs, row.definition_en)
        yield from _mappings(subject, row.mappings)
        if parent:
            yield subject, outside("rdfs:subPropertyOf"), row_uri(RelationType, parent.code)
        if row.is_grouping:
            yield subject, term_uri("#only_groups"), Text("true", datatype=XSD + "boolean")
        for ends in self.book.pairs(code):
            if ends[1]:
                pair = f"{subject}#pair.{ends[0]}-{ends[1]}"
                yield subject, term_uri("#allowed_pair"), pair
                yield pair, term_uri("#pair_from"), row_uri(EntityClass, ends[0])
                yield pair, term_uri("#pair_to"), row_uri(EntityClass, ends[1])
        if row.is_symmetric:
            yield subject, TYPE, outside("owl:SymmetricProperty")
        elif row.inverse_code and not row.is_attribute:
            inverse, phrases = row_uri(RelationType, row.inverse_code), (row.inverse_cs, row.inverse_en)
            yield from self._property(row, inverse, phrases, row.inverse_uri, range_, domain)
            yield from _mappings(inverse, row.inverse_mappings)
            yield subject, outside("owl:inverseOf"), inverse
            yield inverse, outside("owl:inverseOf"), subject
            if parent and (above := parent.code if parent.is_symmetric else parent.inverse_code):
                yield inverse, outside("rdfs:subPropertyOf"), row_uri(RelationType, above)

    def value_list(self, code: str) -> Triples:
        scheme, values = row_uri(Term, code), _values_class(code)
        root = self.labels.terms[code]
        yield from _row(scheme, root, "skos:ConceptScheme")
        yield values, TYPE, outside("owl:Class")
        yield values, outside("rdfs:subClassOf"), term_uri("class/type")
        yield from _in_both(values, LABEL, root.label_cs, root.label_en)
        for term in self.labels.terms.values():
            if term.tree_id != root.tree_id or not term.parent_id:
                continue
            subject = row_uri(Term, term.code)
            yield from _row(subject, term, "skos:Concept", "class/type")
            yield from _in_both(subject, outside("skos:prefLabel"), term.label_cs, term.label_en)
            yield subject, TYPE, values
            yield subject, outside("skos:notation"), Text(term.code)
            yield subject, outside("skos:inScheme"), scheme
            above = "skos:topConceptOf" if term.parent_id == code else "skos:broader"
            yield subject, outside(above), row_uri(Term, term.parent_id)
            if code == "name_relation":
                yield subject, TYPE, outside("owl:ObjectProperty")
                yield from (
                    (subject, outside(end), term_uri("class/name")) for end in ("rdfs:domain", "rdfs:range")
                )

    def languages(self) -> Triples:
        for code, row in self.labels.languages.items():
            yield from _row(row_uri(Language, code), row, "class/language")
            yield row_uri(Language, code), outside("skos:notation"), Text(code)

    def _ends(self, row: RelationType) -> tuple[set[str], set[str]]:
        """Wide enough for its subtypes too, since OWL gives them their parent's domain and range."""
        domain: set[str] = set()
        range_: set[str] = set()
        for code in self.book.family(row.code):
            if not (pairs := self.book.pairs(code)):
                return set(), set()
            for one, other in pairs:
                both = (
                    {one, other or one} if row.is_symmetric or self.book.types[code].is_symmetric else set()
                )
                domain |= {one, *both}
                range_ |= {other, *both} if other else set()
        return domain, range_

    def _property(
        self, row: RelationType, subject: str, phrases: tuple[str, str], same: str, *ends: set[str]
    ) -> Triples:
        yield subject, TYPE, outside("owl:DatatypeProperty" if row.is_attribute else "owl:ObjectProperty")
        if row.is_transitive:
            yield subject, TYPE, outside("owl:TransitiveProperty")
        yield from _in_both(subject, LABEL, *phrases)
        if address := web_address(same):
            yield subject, outside("owl:equivalentProperty"), address
        yield from self._any_of(subject, "rdfs:domain", ends[0])
        if row.is_attribute:
            yield subject, outside("rdfs:range"), outside("rdfs:Literal")
        else:
            yield from self._any_of(subject, "rdfs:range", ends[1])

    def _any_of(self, subject: str, term: str, codes: set[str]) -> Triples:
        widest = sorted(code for code in codes if codes.isdisjoint(self.book.class_lineage[code][1:]))
        if len(widest) < 2:
            yield from ((subject, outside(term), row_uri(EntityClass, code)) for code in widest)
            return
        union = term_uri("#union." + "-".join(widest))
        cells = [f"{union}.{number}" for number in range(1, len(widest) + 1)]
        yield subject, outside(term), union
        yield union, TYPE, outside("owl:Class")
        yield union, outside("owl:unionOf"), cells[0]
        for cell, code, rest in zip(cells, widest, [*cells[1:], NAMESPACES["rdf"] + "nil"], strict=True):
            yield cell, TYPE, outside("rdf:List")
            yield cell, outside("rdf:first"), row_uri(EntityClass, code)
            yield cell, outside("rdf:rest"), rest

    def _attributes(self) -> Triples:
        domains = defaultdict(set)
        for code, class_code, type_code in AttributeUse.objects.values_list(
            "attribute", "entity_class", "type"
        ):
            kind = type_code and type_code.partition(".")[0].removesuffix("_type")
            # Places and events are stored as concepts, and have their types.
            known = kind in self.book.classes and kind != "concept"
            domains[code].add(class_code or (kind if known else self.book.class_lineage["concept"][1]))
        for row in Attribute.objects.all():
            subject = row_uri(Attribute, row.code)
            yield from _row(
                subject, row, "owl:ObjectProperty" if row.value_list_id else "owl:DatatypeProperty"
            )
            yield from self._any_of(subject, "rdfs:domain", domains[row.code])
            datatype = XSD + (row.data_type if row.data_type in DATATYPES else "string")
            yield (
                subject,
                outside("rdfs:range"),
                _values_class(row.value_list_id) if row.value_list_id else datatype,
            )
            if not row.is_repeatable:
                yield subject, TYPE, outside("owl:FunctionalProperty")

    def _other_rows(self) -> Triples:
        for facet in Facet.objects.all():
            yield from _row(
                row_uri(Facet, facet.code), facet, "class/facet" if facet.parent_id else "class/category"
            )
        for state in ItemState.objects.all():
            yield from _row(row_uri(ItemState, state.code), state, "#ItemState")
        for model, term in ((Scheme, "skos:ConceptScheme"), (Branch, "#Branch")):
            for row in model._default_manager.all():
                yield row_uri(model, row.code), TYPE, term_uri(term)
                yield row_uri(model, row.code), LABEL, Text(str(row))

    def _columns(self) -> Triples:
        """The terms of the native vocabulary that are no rows of the ontology."""
        for subject, model in declared_classes().items():
            yield subject, TYPE, outside("owl:Class")
            yield from _named_as(subject, [model._meta.verbose_name] if model else [])
        uses = defaultdict(list)
        for subject, datatype, field in declared_properties():
            uses[subject].append((datatype, field))
        for subject, found in uses.items():
            datatypes = {datatype for datatype, _field in found}
            kinds = {"owl:DatatypeProperty" if datatype else "owl:ObjectProperty" for datatype in datatypes}
            yield subject, TYPE, outside(kinds.pop() if len(kinds) == 1 else "rdf:Property")
            if len(datatypes) == 1 and (datatype := datatypes.pop()):
                yield subject, outside("rdfs:range"), datatype
            yield from _named_as(subject, [field.verbose_name for _datatype, field in found if field])


def _named_as(subject: str, names: list[Any]) -> Triples:
    """By the name that the admin gives it, if all its tables agree, and otherwise by its own."""
    czech, english = (_translated(names, language) for language in ("cs", "en"))
    if len(english) == 1:
        return _in_both(subject, LABEL, "" if czech == english else min(czech), min(english))
    return _in_both(subject, LABEL, "", subject.partition("#")[2].replace("_", " "))


def _translated(names: list[Any], language: str) -> set[str]:
    with translation.override(language):
        return {str(name) for name in names}


PAGES = {
    "overview": Owl.whole,
    "class": Owl.entity_class,
    "relation": Owl.relation_type,
    "list": Owl.value_list,
    "languages": Owl.languages,
}


def ontology_as_owl(request: HttpRequest, page: str, *codes: str) -> HttpResponse | None:
    try:
        file_format = asked_format(request, "text/html")
    except Refused as refusal:
        return bad_request(refusal)
    describe: Any = PAGES[page]
    return rdf_response(file_format, describe(Owl(), *codes)) if file_format else None
