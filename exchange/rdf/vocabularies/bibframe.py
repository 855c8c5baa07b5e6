"""BIBFRAME 2: a work is a Hub, an expression a Work, a manifestation an Instance."""

from collections.abc import Iterable

from catalog.models import Branch
from entities.models import Attribute, Term
from exchange.rdf.statements import AUTHORITIES, Description, Edge, Note
from exchange.rdf.terms import row_uri
from exchange.rdf.triples import TYPE, Text, own
from exchange.rdf.vocabularies.inheritance import edges_from_above
from exchange.rdf.vocabularies.mapping import Mapping
from exchange.rdf.vocabularies.parts import (
    LABEL,
    Tags,
    Triples,
    node,
    signatures,
    texts,
    uri,
    web_links,
    year,
)
from relations.namespaces import NAMESPACES

WORK, INSTANCE, ITEM = "bf:Work", "bf:Instance", "bf:Item"
LEVEL = "bibliographic_entity"
# Roles that take part in providing an instance, rather than contribute to it.
PROVISIONS = {
    "publisher_of": "Publication",
    "manufacturer_of": "Manufacture",
    "printer_of": "Manufacture",
    "distributor_of": "Distribution",
}
CARTOGRAPHIC = {"bf:coordinates", "bf:equinox", "bf:projection"}
DATES = {"work": "bf:date", "expression": "bf:originDate", "agent": "bf:date", "concept": "bf:date"}


class Bibframe(Mapping):
    PREFIXES = ("bf",)
    SIGNATURES = signatures(
        ("bf:hasInstance", WORK, INSTANCE),
        ("bf:instanceOf", INSTANCE, WORK),
        ("bf:hasItem", INSTANCE, ITEM),
        ("bf:itemOf", ITEM, INSTANCE),
        ("bf:arrangement arrangementOf", WORK, WORK),
        ("bf:hasReproduction reproductionOf otherPhysicalFormat", INSTANCE, INSTANCE),
        ("bf:hasEquivalent hasPart partOf", LEVEL, LEVEL),
        ("bf:classification", "", "bf:Classification"),
        ("bf:musicKey version", WORK),
        (
            "bf:responsibilityStatement editionStatement seriesStatement manufactureStatement dimensions",
            INSTANCE,
        ),
        ("bf:physicalLocation", ITEM),
        ("bf:note", "", "", "bf:Note"),
        ("bf:summary", "", "", "bf:Summary"),
        ("bf:tableOfContents", "", "", "bf:TableOfContents"),
        ("bf:supplementaryContent", "", "", "bf:SupplementaryContent"),
        ("bf:intendedAudience", "", "", "bf:IntendedAudience"),
        ("bf:dissertation", "", "", "bf:Dissertation"),
        ("bf:originPlace", "", "", "bf:Place"),
        ("bf:extent", "", "", "bf:Extent"),
        ("bf:frequency", "", "", "bf:Frequency"),
        ("bf:musicFormat", "", "", "bf:MusicFormat"),
        ("bf:scale", "", "", "bf:Scale"),
        ("bf:colorContent", "", "", "bf:ColorContent"),
        ("bf:usageAndAccessPolicy", "", "", "bf:UsageAndAccessPolicy"),
        ("bf:immediateAcquisition", "", "", "bf:ImmediateAcquisition"),
        ("bf:acquisitionSource", "", "", "bf:AcquisitionSource"),
        ("bf:musicMedium", WORK, "", "bf:MusicMedium"),
        ("bf:carrier", INSTANCE, "", "bf:Carrier"),
        ("bf:baseMaterial", INSTANCE, "", "bf:BaseMaterial"),
        ("bf:systemRequirement", INSTANCE, "", "bf:SystemRequirement"),
        ("bf:soundCharacteristic", INSTANCE, "", "bf:SoundCharacteristic"),
        ("bf:digitalCharacteristic", INSTANCE, "", "bf:DigitalCharacteristic"),
        ("bf:polarity", INSTANCE, "", "bf:Polarity"),
        ("bf:generation", INSTANCE, "", "bf:Generation"),
        ("bf:reductionRatio", INSTANCE, "", "bf:ReductionRatio"),
        ("bf:shelfMark", ITEM, "", "bf:ShelfMark"),
        ("bf:sublocation", ITEM, "", "bf:Sublocation"),
        ("bf:enumerationAndChronology", ITEM, "", "bf:EnumerationAndChronology"),
    )
    CLASSES = {"object": "bf:Topic", "category": "bf:Topic"}
    COLUMNS = {
        "version": "bf:version",
        "responsibility": "bf:responsibilityStatement",
        "edition": "bf:editionStatement",
        "series": "bf:seriesStatement",
        "extent": "bf:extent",
        "dimensions": "bf:dimensions",
        "medium_id": "bf:carrier",
        "format_id": "bf:digitalCharacteristic",
        "shelf_mark": "bf:shelfMark",
        "department": "bf:sublocation",
        "location": "bf:physicalLocation",
        **dict.fromkeys(("year", "volume", "issue"), "bf:enumerationAndChronology"),
    }
    NOTE = "bf:note"

    def batch(self, batch: list[Description]) -> Triples:
        yield from super().batch(batch)
        items = [one for one in batch if one.kind == "item"]
        branches = Branch.objects.in_bulk({one.columns["branch_id"] for one in items})
        for one in items:
            branch = branches[one.columns["branch_id"]]
            yield from node(
                one.uri, "bf:heldBy", row_uri(Branch, branch.code), "bf:Organization", Text(str(branch))
            )

    def inherited(self, batch: list[Description]) -> dict[int, list[Edge]]:
        return edges_from_above(self.book, batch, {"expression"})

    def entity(self, one: Description, tags: Tags) -> Triples:
        subject = one.uri
        if one.kind not in (*AUTHORITIES, "item"):
            yield from self._titles(one)
        yield from self._identifiers(one)
        for code in one.languages:
            yield from self.language(subject, "bf:language", code, "bf:Language")
        for link in web_links(one):
            yield subject, uri("bf:electronicLocator" if link.is_resource else "rdfs:seeAlso"), link.url
        if one.kind in DATES:
            yield from texts(subject, (DATES[one.kind], one.date_text))
        for date in one.dates:
            yield from texts(subject, *((term, date.date_text) for term in self.mapped(date.type_id)))
        if form := one.columns.get("form_id"):
            yield from node(
                subject, "bf:genreForm", row_uri(Term, form), "bf:GenreForm", self.term_text(form)
            )
        if one.kind == "expression" and (content := one.type_id):
            yield from node(
                subject, "bf:content", row_uri(Term, content), "bf:Content", self.term_text(content)
            )
        if "bf:Classification" in tags:
            yield from texts(subject, ("bf:classificationPortion", one.columns.get("notation")))
        if one.kind == "manifestation":
            yield from self._publication(one, tags)

    def note(self, one: Description, tags: Tags, note: Note) -> Triples:
        yield from super().note(one, tags, note)
        if note.type_id != "note.general" and not self.fitting(self.mapped(note.type_id), tags):
            yield f"{one.uri}#note-{note.id}", uri("bf:noteType"), self.term_text(note.type_id)

    def attribute(self, one: Description, tags: Tags, row: Attribute, key: str, value: Text) -> Triples:
        terms, holder = CARTOGRAPHIC.intersection(self.ours(row.mappings)), f"{one.uri}#cartographic"
        for term in sorted(terms):
            yield from node(one.uri, "bf:cartographicAttributes", holder, "bf:Cartographic")
            if term == "bf:projection":
                yield from node(holder, term, f"{one.uri}#{key}", "bf:Projection", value)
            else:
                yield holder, uri(term), value
        if not terms:
            yield from super().attribute(one, tags, row, key, value)

    def relation(self, edge: Edge, subject: Tags, target: Tags) -> Triples:
        if not (role := self.roles.get(edge.type_id)):
            yield from super().relation(edge, subject, target)
            return
        resource = edge.object.uri
        if role.code in PROVISIONS and INSTANCE in target:
            activity = f"{resource}#{PROVISIONS[role.code].lower()}"
            yield from node(resource, "bf:provisionActivity", activity, f"bf:{PROVISIONS[role.code]}")
            yield activity, uri("bf:agent"), edge.subject.uri
            return
        contribution = f"{resource}#contribution-{role.code}-{edge.subject.id}"
        yield from node(resource, "bf:contribution", contribution, "bf:Contribution")
        if role.role_level == "work" and not edge.position:
            yield contribution, TYPE, uri("bf:PrimaryContribution")
        yield contribution, uri("bf:agent"), edge.subject.uri
        relator = NAMESPACES["relators"] + role.relators[0] if role.relators else ""
        relator = relator or own("relation", role.code) + "#role"
        yield from node(contribution, "bf:role", relator, "bf:Role", Text(role.label_cs, "cs"))
        if role.label_en:
            yield relator, LABEL, Text(role.label_en, "en")

    def _titles(self, one: Description) -> Triples:
        subject = one.uri
        titles: Iterable[tuple[str, Text, list[str], bool]] = [
            (
                f"name-{row.id}",
                self.text(row.text, row.language_id),
                self.mapped(row.type_id),
                row.is_preferred,
            )
            for row in self.shown_names(one)
        ] or [("title", Text(one.label), [], True)]
        for key, text, classes, is_preferred in titles:
            title = f"{subject}#{key}"
            special = [term for term in classes if term != "bf:Title"]
            for term in special or ["bf:Title" if is_preferred else "bf:VariantTitle"]:
                yield from node(subject, "bf:title", title, term)
            yield title, uri("bf:mainTitle"), text
            if text.value == one.label:
                yield from texts(title, ("bf:subtitle", one.columns.get("subtitle")))

    def _identifiers(self, one: Description) -> Triples:
        subject = one.uri
        for row in one.identifiers:
            identifier, classes = f"{subject}#identifier-{row.id}", self.mapped(row.scheme_id)
            for term in classes or ["bf:Identifier"]:
                yield from node(subject, "bf:identifiedBy", identifier, term)
            yield from texts(identifier, ("rdf:value", row.value), ("bf:qualifier", row.qualifier))
            if not classes:
                source = row_uri(Term, row.scheme_id)
                yield from node(identifier, "bf:source", source, "bf:Source", self.term_text(row.scheme_id))
            if not row.is_valid:
                yield from node(
                    identifier, "bf:status", f"{identifier}-status", "bf:Status", Text("invalid", "en")
                )
        if barcode := one.columns.get("barcode"):
            yield from node(subject, "bf:identifiedBy", f"{subject}#barcode", "bf:Barcode")
            yield f"{subject}#barcode", uri("rdf:value"), Text(barcode)

    def _publication(self, one: Description, tags: Tags) -> Triples:
        place, publisher = one.columns["place"], one.columns["publisher"]
        if not (place or publisher or one.date_text):
            return
        kind = "Production" if "manifestation_singleton" in tags else "Publication"
        activity = f"{one.uri}#{kind.lower()}"
        yield from node(one.uri, "bf:provisionActivity", activity, f"bf:{kind}")
        statement = ", ".join(filter(None, (" : ".join(filter(None, (place, publisher))), one.date_text)))
        yield one.uri, uri(f"bf:{kind.lower()}Statement"), Text(statement)
        if place:
            yield from node(activity, "bf:place", f"{activity}-place", "bf:Place", Text(place))
        if publisher:
            yield from node(activity, "bf:agent", f"{activity}-agent", "bf:Agent", Text(publisher))
        if one.first_year:
            yield activity, uri("bf:date"), year(one.first_year)
