"""Dublin Core: DCMI terms for resources, the fifteen elements for plain names, MARC relators for roles."""

from exchange.rdf.statements import AUTHORITIES, Description, Edge, End
from exchange.rdf.triples import TYPE, Text
from exchange.rdf.vocabularies.inheritance import edges_from_above, languages_from_above
from exchange.rdf.vocabularies.mapping import Mapping
from exchange.rdf.vocabularies.parts import (
    LABEL,
    UNINVOLVED,
    Tags,
    Triples,
    signatures,
    texts,
    uri,
    web_links,
    year,
)

LEVEL = "bibliographic_entity"
DATES = {"work": "dcterms:created", "expression": "dcterms:created", "manifestation": "dcterms:issued"}
URNS = {"identifier.isbn": "urn:isbn:", "identifier.issn": "urn:issn:", "identifier.doi": "doi:"}
# From a level to the one below, and back. Dublin Core has nothing closer for a copy than a relation.
LEVELS = {
    "realized_through": ("dcterms:hasVersion", "dcterms:isVersionOf"),
    "embodied_in": ("dcterms:hasFormat", "dcterms:isFormatOf"),
    "exemplified_by": ("dcterms:relation", "dcterms:relation"),
}
COVERAGE = {"place": "dcterms:spatial", "period": "dcterms:temporal"}


class DublinCore(Mapping):
    PREFIXES = ("dcterms", "dc", "dcmitype", "relators")
    SIGNATURES = signatures(
        ("dcterms:accessRights", "", "", "dcterms:RightsStatement"),
        ("dcterms:extent", "", "", "dcterms:SizeOrDuration"),
        ("dcterms:format", "", "", "dcterms:MediaType"),
        ("dcterms:conformsTo", "", "", "dcterms:Standard"),
        ("dcterms:audience", "", "", "dcterms:AgentClass"),
        ("dcterms:provenance", "", "", "dcterms:ProvenanceStatement"),
        ("dcterms:creator contributor publisher rightsHolder", "", "agent"),
    )
    CLASSES = {LEVEL: "dcterms:BibliographicResource", "domain_class": "rdfs:Resource"}
    COLUMNS = {
        "publisher": "dc:publisher",
        "series": "dc:relation",
        "extent": "dcterms:extent",
        "dimensions": "dcterms:extent",
        "medium_id": "dc:format",
        "format_id": "dcterms:format",
        "structure_id": "dcterms:conformsTo",
        "form_id": "dc:type",
        **dict.fromkeys(("edition", "version", "responsibility"), "dcterms:description"),
        **dict.fromkeys(("barcode", "shelf_mark", "notation"), "dcterms:identifier"),
    }
    NOTE = "dcterms:description"

    def batch(self, batch: list[Description]) -> Triples:
        yield from super().batch(batch)
        above = languages_from_above(batch)
        for one in batch:
            for code in one.languages or above.get(one.id, []):
                yield from self.language(one.uri, "dcterms:language", code, "dcterms:LinguisticSystem")

    def inherited(self, batch: list[Description]) -> dict[int, list[Edge]]:
        return edges_from_above(self.book, batch, {"expression", "manifestation"})

    def introduce(self, end: End, type_id: str | None = None) -> Triples:
        for subject, term, value in super().introduce(end, type_id):
            is_dcmi_type = term == TYPE and str(value).startswith(uri("dcmitype:"))
            yield subject, uri("dcterms:type") if is_dcmi_type else term, value

    def entity(self, one: Description, tags: Tags) -> Triples:
        subject, subtitle = one.uri, one.columns.get("subtitle")
        is_named = one.kind in AUTHORITIES
        if not is_named:
            yield subject, uri("dcterms:title"), Text(f"{one.label} : {subtitle}" if subtitle else one.label)
        for name in self.shown_names(one):
            if name.text != one.label and (name.is_preferred or not is_named):
                term = LABEL if is_named else uri("dcterms:alternative")
                yield subject, term, self.text(name.text, name.language_id)
        if one.kind in DATES and one.first_year:
            yield subject, uri(DATES[one.kind]), year(one.first_year)
        yield from texts(subject, ("dc:date", one.date_text))
        for date in one.dates:
            yield from texts(subject, *((term, date.date_text) for term in self.mapped(date.type_id)))
        for row in one.identifiers:
            if row.is_valid:
                yield subject, uri("dcterms:identifier"), Text(URNS.get(row.scheme_id, "") + row.value)
        if one.type_id:
            yield subject, uri("dc:type"), self.term_text(one.type_id)
        for link in web_links(one):
            yield subject, uri("dcterms:hasFormat" if link.is_resource else "dcterms:relation"), link.url

    def properties(self, code: str, subject: Tags, target: Tags) -> tuple[list[str], list[str]]:
        if code in LEVELS:
            return [LEVELS[code][0]], [LEVELS[code][1]]
        forward, inverse = super().properties(code, subject, target)
        if code == "has_subject":
            forward = forward + [term for tag, term in COVERAGE.items() if tag in target]
        role = self.roles.get(code)
        is_maker = role and role.role_level != "item" and code not in UNINVOLVED
        if role and is_maker and all(term.startswith("relators:") for term in inverse):
            name = "creator" if role.role_level == "work" else "contributor"
            inverse = [*inverse, f"dcterms:{name}", f"dc:{name}"]
        return forward, inverse

    def relation(self, edge: Edge, subject: Tags, target: Tags) -> Triples:
        forward, inverse = self.properties(edge.type_id, subject, target)
        for terms, one, other in ((forward, edge.subject, edge.object), (inverse, edge.object, edge.subject)):
            for term in terms:
                yield one.uri, uri(term), Text(other.label) if term.startswith("dc:") else other.uri
