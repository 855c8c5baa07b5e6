"""schema.org, where many properties belong only to one type of creative work."""

from catalog.models import Branch
from entities.models import Attribute, Identifier
from entities.values.addresses import address_of
from exchange.rdf.statements import Description, Edge, Note
from exchange.rdf.terms import row_uri
from exchange.rdf.triples import TYPE, Text
from exchange.rdf.vocabularies.inheritance import edges_from_above, languages_from_above
from exchange.rdf.vocabularies.mapping import Mapping
from exchange.rdf.vocabularies.parts import (
    UNINVOLVED,
    Tags,
    Triples,
    life_years,
    signatures,
    texts,
    uri,
    web_links,
    year,
)

WORK, PERSON, GROUP = "bibliographic_entity", "person", "agent -person"
BOOK, MUSIC = "schema:Book schema:Audiobook", "schema:MusicComposition"
DATES = {"work": "date.creation", "expression": "date.creation", "manifestation": "date.publication"}
NUMBERS = {
    "identifier.isbn": ["schema:isbn"],
    "identifier.issn": ["schema:issn"],
    "identifier.iswc": ["schema:iswcCode"],
}
# Attributes that are resources there: the tag that the entity needs, the property and the class.
NAMED = {
    "place_of_birth": (PERSON, "schema:birthPlace", "schema:Place"),
    "place_of_death": (PERSON, "schema:deathPlace", "schema:Place"),
    "place_of_residence": (PERSON, "schema:homeLocation", "schema:Place"),
    "affiliation": (PERSON, "schema:affiliation", "schema:Organization"),
    "place_of_origin": (WORK, "schema:locationCreated", "schema:Place"),
}
# Notes that describe the thing itself.
DESCRIPTIONS = {"note.summary", "note.biography", "note.history", "note.definition", "note.scope"}


def _named(subject: str, term: str, target: str, class_term: str, name: Text) -> Triples:
    yield subject, uri(term), target
    yield target, TYPE, uri(class_term)
    yield target, uri("schema:name"), name


class Schema(Mapping):
    PREFIXES = ("schema",)
    SIGNATURES = signatures(
        ("schema:workExample exampleOfWork citation isBasedOn hasPart isPartOf", WORK, WORK),
        ("schema:workTranslation translationOfWork", WORK, WORK),
        ("schema:about", f"{WORK} event", "metaclass"),
        ("schema:subjectOf", "", f"{WORK} event"),
        ("schema:author creator publisher producer provider copyrightHolder", WORK, "agent"),
        ("schema:contributor translator funder sponsor", f"{WORK} event", "agent"),
        ("schema:organizer performer", "event", "agent"),
        ("schema:editor", WORK, PERSON),
        ("schema:illustrator", BOOK, PERSON),
        ("schema:readBy", "schema:Audiobook", PERSON),
        ("schema:director actor", "schema:Movie event", PERSON),
        ("schema:composer", f"{MUSIC} event", "agent"),
        ("schema:lyricist", MUSIC, PERSON),
        ("schema:colleague sibling spouse children parent", PERSON, PERSON),
        ("schema:member", GROUP, "agent"),
        ("schema:memberOf", "agent", GROUP),
        ("schema:founder", GROUP, PERSON),
        ("schema:subOrganization parentOrganization", GROUP, GROUP),
        ("schema:location", "event", "place"),
        ("schema:containsPlace containedInPlace", "place", "place"),
        ("schema:abstract conditionsOfAccess dateCreated datePublished dateModified", WORK),
        ("schema:alternativeHeadline encodingFormat materialExtent size version genre creditText", WORK),
        ("schema:award", f"{WORK} agent"),
        ("schema:musicalKey iswcCode", MUSIC),
        ("schema:isbn bookEdition", BOOK),
        ("schema:issn", "schema:Periodical"),
        ("schema:gender jobTitle honorificPrefix birthDate deathDate", PERSON),
        ("schema:address knowsAbout", "agent"),
        ("schema:foundingDate dissolutionDate", GROUP),
        ("schema:startDate endDate", "event schema:Periodical"),
        ("schema:termCode", "schema:DefinedTerm schema:CategoryCode"),
    )
    CLASSES = {"family": "schema:Organization", "item": "schema:CreativeWork", "domain_class": "schema:Thing"}
    COLUMNS = {
        "subtitle": "schema:alternativeHeadline",
        "responsibility": "schema:creditText",
        "edition": "schema:bookEdition",
        "version": "schema:version",
        "extent": "schema:materialExtent",
        "dimensions": "schema:size",
        "format_id": "schema:encodingFormat",
        "form_id": "schema:genre",
        "barcode": "schema:serialNumber",
        "shelf_mark": "schema:sku",
        "notation": "schema:termCode",
    }
    NOTE = ""
    NAME = "schema:name"

    def batch(self, batch: list[Description]) -> Triples:
        yield from super().batch(batch)
        above = languages_from_above(batch)
        branches = Branch.objects.in_bulk({one.columns["branch_id"] for one in batch if one.kind == "item"})
        for one in batch:
            if one.kind != "concept":
                term = "schema:knowsLanguage" if one.kind == "agent" else "schema:inLanguage"
                codes = one.languages or above.get(one.id, [])
                yield from texts(one.uri, *((term, self.language_tags.get(code)) for code in codes))
            if one.kind == "item":
                branch = branches[one.columns["branch_id"]]
                library = row_uri(Branch, branch.code)
                yield from _named(one.uri, "schema:provider", library, "schema:Library", Text(str(branch)))

    def inherited(self, batch: list[Description]) -> dict[int, list[Edge]]:
        return edges_from_above(self.book, batch, {"expression", "manifestation"})

    def entity(self, one: Description, tags: Tags) -> Triples:
        subject = one.uri
        for name in self.shown_names(one):
            if name.text != one.label:
                term = "schema:name" if name.is_preferred else "schema:alternateName"
                yield subject, uri(term), self.text(name.text, name.language_id)
        years = life_years(one) | {row.type_id: row.first_year for row in one.dates}
        years[DATES.get(one.kind, "date.start")] = one.first_year or years.get(
            DATES.get(one.kind, "date.start")
        )
        for code, number in years.items():
            if number:
                yield from (
                    (subject, uri(term), year(number)) for term in self.fitting(self.mapped(code), tags)
                )
        for link in web_links(one):
            yield subject, uri("schema:url" if link.is_resource else "rdfs:seeAlso"), link.url
        if publisher := one.columns.get("publisher"):
            yield from _named(
                subject, "schema:publisher", f"{subject}#publisher", "schema:Organization", Text(publisher)
            )
        for number, series in enumerate(filter(None, one.columns.get("series", "").splitlines()), 1):
            target = f"{subject}#series-{number}"
            yield from _named(subject, "schema:isPartOf", target, "schema:CreativeWorkSeries", Text(series))
        yield from self._identifiers(one, tags)

    def note(self, one: Description, tags: Tags, note: Note) -> Triples:
        text = self.text(note.text, note.language_id)
        terms = self.fitting(self.mapped(note.type_id), tags)
        if note.type_id in DESCRIPTIONS:
            terms = [*terms, "schema:description"]
        return ((one.uri, uri(term), text) for term in terms)

    def attribute(self, one: Description, tags: Tags, row: Attribute, key: str, value: Text) -> Triples:
        tag, term, class_term = NAMED.get(row.code, ("", "", ""))
        if tag in tags:
            yield from _named(one.uri, term, f"{one.uri}#{key}", class_term, value)
        elif row.data_type == Attribute.DataType.URL:
            terms = self.fitting(self.ours(row.mappings), tags)
            yield from ((one.uri, uri(term), value.value) for term in terms)
        else:
            yield from super().attribute(one, tags, row, key, value)

    def properties(self, code: str, subject: Tags, target: Tags) -> tuple[list[str], list[str]]:
        forward, inverse = super().properties(code, subject, target)
        role = self.roles.get(code)
        if role and not inverse and role.role_level != "item" and code not in UNINVOLVED:
            general = "schema:creator" if role.role_level == "work" else "schema:contributor"
            inverse = self.fitting([general], target, subject)
        return forward, inverse

    def relation(self, edge: Edge, subject: Tags, target: Tags) -> Triples:
        if edge.type_id == "has_genre":
            return texts(edge.subject.uri, ("schema:genre", edge.object.label))
        return super().relation(edge, subject, target)

    def _identifiers(self, one: Description, tags: Tags) -> Triples:
        subject = one.uri
        for row in one.identifiers:
            if not row.is_valid:
                continue
            if terms := self.fitting(NUMBERS.get(row.scheme_id, ()), tags):
                yield subject, uri(terms[0]), Text(row.value)
                continue
            identifier = f"{subject}#identifier-{row.id}"
            yield subject, uri("schema:identifier"), identifier
            yield identifier, TYPE, uri("schema:PropertyValue")
            scheme = self.term_text(row.scheme_id).value
            yield from texts(identifier, ("schema:propertyID", scheme), ("schema:value", row.value))
            if url := address_of(Identifier(scheme_id=row.scheme_id, value=row.value)):
                yield subject, uri("schema:sameAs"), url
