"""What the native vocabulary says again in SKOS and FOAF, for programs that know only those."""

from collections.abc import Iterator

from concepts.models import Scheme
from entities import models
from entities.values.addresses import address_of, is_web_address
from entities.vocabularies.vocabulary import labels
from exchange.rdf.statements import AUTHORITIES, Description, Edge, End
from exchange.rdf.terms import row_uri
from exchange.rdf.triples import TYPE, Text, Triple, language_tags, outside
from relations.ontology import ontology

# The properties between two concepts, each with its inverse.
INVERSES = {
    "skos:narrower": "skos:broader",
    "skos:broadMatch": "skos:narrowMatch",
    **{one: one for one in ("skos:related", "skos:exactMatch", "skos:closeMatch", "skos:relatedMatch")},
}
NOTES = {
    f"skos:{one}"
    for one in ("definition", "scopeNote", "example", "historyNote", "editorialNote", "changeNote")
}
AGENT_CLASSES = {"foaf:Person", "foaf:Group", "foaf:Organization"}


class SkosAndFoaf:
    def __init__(self) -> None:
        self.ontology, self.terms, self.tags = ontology(), labels().terms, language_tags()

    def triples(self, one: Description) -> Iterator[Triple]:
        if one.kind in AUTHORITIES:
            for name, value in self._agent(one) if one.kind == "agent" else self._concept(one):
                yield one.uri, outside(name), value
        for edge in one.relations:
            yield from self._relation(edge)
        if not one.in_export:  # so that one answer can be shown without asking for each neighbour
            ends = [end for edge in one.relations for end in (edge.subject, edge.object)]
            for end in filter(None, [one.parent, *one.children, *ends]):
                yield end.uri, TYPE, row_uri(models.EntityClass, end.entity_class_id)
                yield end.uri, outside("rdfs:label"), Text(end.label)

    def _agent(self, one: Description) -> Iterator[tuple[str, str | Text]]:
        yield "rdf:type", outside("foaf:Agent")
        for code in self.ontology.class_lineage[one.entity_class_id]:
            for name in self.ontology.classes[code].mappings:
                if name in AGENT_CLASSES:
                    yield "rdf:type", outside(name)
        for known_as in one.names:
            yield "foaf:name", Text(known_as.text, self.tags.get(known_as.language_id, ""))
        for address in _addresses(one):
            yield "rdfs:seeAlso", address

    def _concept(self, one: Description) -> Iterator[tuple[str, str | Text]]:
        is_concept = self._is_concept(one.end)
        yield "rdf:type", outside("skos:Concept" if is_concept else "skos:Collection")
        yield from self._labels(one)
        if notation := one.columns.get("notation"):
            yield "skos:notation", Text(notation)
        for note in one.notes:
            name = next((name for name in self.terms[note.type_id].mappings if name in NOTES), "skos:note")
            yield name, Text(note.text, self.tags.get(note.language_id or "", ""))
        for scheme, is_top in one.memberships:
            yield "skos:inScheme", row_uri(Scheme, scheme)
            if is_top and is_concept:
                yield "skos:topConceptOf", row_uri(Scheme, scheme)
        for address in _addresses(one):
            yield "skos:exactMatch" if is_concept else "rdfs:seeAlso", address
        for link in one.outside_links:
            if is_concept and is_web_address(link.uri) and (name := self._between_concepts(link.type_id)):
                yield INVERSES[name] if link.is_incoming else name, link.uri

    def _labels(self, one: Description) -> Iterator[tuple[str, Text]]:
        """SKOS allows one preferred label in a language, and no label in two roles."""
        roles: dict[Text, str] = {}
        languages = set()
        for name in sorted(one.names, key=lambda name: not name.is_preferred):
            text = Text(name.text, self.tags.get(name.language_id, ""))
            if name.is_preferred and text.language not in languages:
                languages.add(text.language)
                roles[text] = "skos:prefLabel"
            else:
                roles.setdefault(
                    text, "skos:hiddenLabel" if name.type_id == "name.hidden_term" else "skos:altLabel"
                )
        return ((role, text) for text, role in roles.items())

    def _is_concept(self, end: End) -> bool:
        return end.kind == "concept" and "collection" not in self.ontology.class_lineage[end.entity_class_id]

    def _between_concepts(self, code: str) -> str | None:
        types = (self.ontology.types[one] for one in self.ontology.type_lineage[code])
        return next((name for row in types for name in row.mappings if name in INVERSES), None)

    def _relation(self, edge: Edge) -> Iterator[Triple]:
        subject, target, lineage = edge.subject, edge.object, self.ontology.type_lineage[edge.type_id]
        if subject.kind == "agent" and "author_of" in lineage:
            yield subject.uri, outside("foaf:made"), target.uri
        elif subject.kind == target.kind == "concept":
            if not self._is_concept(subject):
                if "has_member" in lineage:
                    yield subject.uri, outside("skos:member"), target.uri
            elif self._is_concept(target) and (name := self._between_concepts(edge.type_id)):
                yield subject.uri, outside(name), target.uri
                yield target.uri, outside(INVERSES[name]), subject.uri


def _addresses(one: Description) -> Iterator[str]:
    """Of the same agent or concept in authority files."""
    return filter(None, (address_of(models.Identifier(**row._asdict())) for row in one.identifiers))
