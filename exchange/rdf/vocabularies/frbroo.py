"""FRBRoo with CIDOC CRM, where agents, dates and places belong to events that are derived here."""

from entities.models import Term
from exchange.rdf.statements import Description, Edge, End
from exchange.rdf.terms import row_uri
from exchange.rdf.triples import TYPE, XSD, Text, own
from exchange.rdf.vocabularies.mapping import Mapping
from exchange.rdf.vocabularies.parts import (
    LABEL,
    UNINVOLVED,
    Tags,
    Triples,
    life_years,
    node,
    signatures,
    uri,
    web_links,
)

PRODUCT, SINGLETON = "manifestation -manifestation_singleton", "manifestation_singleton"
WHOLE = "expression -expression_fragment"
PHYSICAL, MAN_MADE = f"item object {SINGLETON}", f"item man_made_thing {SINGLETON}"
SYMBOLIC = "expression information_object"
PROPOSITIONAL = f"work right {SYMBOLIC}"
LEGAL = f"manifestation {PHYSICAL} {SYMBOLIC}"
TYPES = "genre material category"
LINGUISTIC = "crm:E33_Linguistic_Object"
# A property, its inverse, its domain and its range.
PROPERTIES = (
    ("frbroo:R1_is_logical_successor_of", "R1i_has_successor", "work", "work"),
    ("frbroo:R2_is_derivative_of", "R2i_has_derivative", "work", "work"),
    ("frbroo:R3_is_realised_in", "R3i_realises", "work", WHOLE),
    ("frbroo:R4_carriers_provided_by", "R4i_comprises_carriers_of", "expression", PRODUCT),
    ("frbroo:R5_has_component", "R5i_is_component_of", "expression", WHOLE),
    ("frbroo:R7_is_example_of", "R7i_has_example", "item", PRODUCT),
    ("frbroo:R18_created", "R18i_was_created_by", "expression_creation", SINGLETON),
    ("frbroo:R26_produced_things_of_type", "R26i_was_produced_by", "carrier_production_event", PRODUCT),
    ("frbroo:CLP45_should_consist_of", "CLP45i_should_be_incorporated_in", PRODUCT, "material"),
    ("frbroo:CLP46_should_be_composed_of", "CLP46i_may_form_part_of", PRODUCT, PRODUCT),
    ("frbroo:CLP104_subject_to", "CLP104i_applies_to", PRODUCT, "right"),
    ("frbroo:CLP105_right_held_by", "CLP105i_right_on", PRODUCT, "agent"),
    ("frbroo:CLR6_should_carry", "CLR6i_should_be_carried_by", PRODUCT, "publication_expression"),
    ("crm:P2_has_type", "P2i_is_type_of", "", TYPES),
    ("crm:P46_is_composed_of", "P46i_forms_part_of", PHYSICAL, PHYSICAL),
    ("crm:P51_has_former_or_current_owner", "P51i_is_former_or_current_owner_of", PHYSICAL, "agent"),
    ("crm:P52_has_current_owner", "P52i_is_current_owner_of", PHYSICAL, "agent"),
    ("crm:P89_falls_within", "P89i_contains", "place", "place"),
    ("crm:P105_right_held_by", "P105i_has_right_on", LEGAL, "agent"),
    ("crm:P107_has_current_or_former_member", "P107i_is_current_or_former_member_of", "agent -person", ""),
    ("crm:P127_has_broader_term", "P127i_has_narrower_term", TYPES, TYPES),
    ("crm:P128_carries", "P128i_is_carried_by", MAN_MADE, SYMBOLIC),
    ("crm:P129_is_about", "P129i_is_subject_of", PROPOSITIONAL, ""),
    ("crm:P148_has_component", "P148i_is_component_of", PROPOSITIONAL, PROPOSITIONAL),
)
# For each level, the event of its making: its fragment, its class and what leads to the thing made.
EVENTS = {
    "work": ("conception", "frbroo:F27_Work_Conception", "frbroo:R16_initiated"),
    "expression": ("creation", "frbroo:F28_Expression_Creation", "frbroo:R17_created"),
    "publication": ("publication", "frbroo:F30_Publication_Event", "frbroo:R24_created"),
    "production": ("production", "frbroo:F32_Carrier_Production_Event", "frbroo:R26_produced_things_of_type"),
    "singleton": ("creation", "frbroo:F28_Expression_Creation", "frbroo:R18_created"),
    "person": ("birth", "crm:E67_Birth", "crm:P98_brought_into_life"),
    "death": ("death", "crm:E69_Death", "crm:P100_was_death_of"),
    "group": ("formation", "crm:E66_Formation", "crm:P95_has_formed"),
    "dissolution": ("dissolution", "crm:E68_Dissolution", "crm:P99_dissolved"),
    "item": ("modification", "crm:E11_Modification", "crm:P31_has_modified"),
}
PRODUCERS = {"manufacturer_of", "printer_of", "engraver_of", "lithographer_of", "binder_of"}
MODIFIERS = {"binder_of", "inscriber_of", "restorer_of"}
# A further date or an attribute: the tag that its entity needs, and its event.
DATED_EVENTS = {
    "date.birth": ("person", "person"),
    "date.death": ("person", "death"),
    "date.founding": ("corporate_body", "group"),
    "date.dissolution": ("corporate_body", "dissolution"),
    "date.manufacture": ("frbroo:F3_Manifestation_Product_Type", "production"),
    "date.recording": ("expression", "expression"),
}
PLACED_EVENTS = {
    "place_of_birth": ("person", "person"),
    "place_of_death": ("person", "death"),
    "place_of_origin": ("work", "work"),
}
# What joins the levels where FRBRoo's own property does not reach.
CARRIED = {
    ("embodied_in", SINGLETON): "crm:P128i_is_carried_by",
    ("exemplified_by", SINGLETON): "crm:P46_is_composed_of",
}


def _event(end: End, event: str) -> tuple[str, list[tuple[str, str, str]]]:
    """Its URI, and the triples that tie it to the entity."""
    fragment, class_term, term = EVENTS[event]
    subject, made = f"{end.uri}#{fragment}", end.uri
    triples = [(subject, TYPE, uri(class_term))]
    if event == "publication":
        made = f"{end.uri}#publication-expression"
        triples.append((end.uri, uri("frbroo:CLR6_should_carry"), made))
        triples.append((made, TYPE, uri("frbroo:F24_Publication_Expression")))
    return subject, [*triples, (subject, uri(term), made)]


def _making(end: End, tags: Tags) -> str:
    if end.kind == "manifestation":
        return "singleton" if SINGLETON in tags else "publication"
    return end.kind


def _time_span(event: str, text: str, first: int | None, last: int | None) -> Triples:
    span = f"{event}-time"
    yield from node(event, "crm:P4_has_time-span", span, "crm:E52_Time-Span", Text(text))
    if first and first > 0:
        years = {first, last or first}
        datatype = XSD + ("gYear" if len(years) == 1 else "string")
        within = "/".join(f"{one:04}" for one in sorted(years))
        yield span, uri("crm:P82_at_some_time_within"), Text(within, datatype=datatype)


def _place(event: str, name: str) -> Triples:
    return node(event, "crm:P7_took_place_at", f"{event}-place", "frbroo:F9_Place", Text(name))


class Frbroo(Mapping):
    PREFIXES = ("frbroo", "crm")
    SIGNATURES = signatures(
        *((term, domain, range_) for term, _inverse, domain, range_ in PROPERTIES),
        *((f"{term.split(':')[0]}:{inverse}", to, of) for term, inverse, of, to in PROPERTIES),
        ("frbroo:CLP57_should_have_number_of_parts", PRODUCT),
        ("frbroo:CLP43_should_have_dimension", PRODUCT, "", "crm:E54_Dimension"),
        ("frbroo:CLP2_should_have_type", PRODUCT, "", "crm:E55_Type"),
        ("crm:P43_has_dimension", SINGLETON, "", "crm:E54_Dimension"),
        ("crm:P1_is_identified_by", "", "", "frbroo:F13_Identifier"),
    )
    CLASSES = {
        "expression": "frbroo:F22_Self-Contained_Expression",
        "genre": "crm:E55_Type",
        "category": "crm:E55_Type",
    }
    COLUMNS = dict.fromkeys(
        ("subtitle", "responsibility", "edition", "series", "version"), "crm:P3_has_note"
    ) | {
        "extent": "frbroo:CLP43_should_have_dimension crm:P43_has_dimension",
        "dimensions": "frbroo:CLP43_should_have_dimension crm:P43_has_dimension",
        "medium_id": "frbroo:CLP2_should_have_type",
        "barcode": "crm:P1_is_identified_by",
        "shelf_mark": "crm:P1_is_identified_by",
    }
    NOTE = "crm:P3_has_note"

    def entity(self, one: Description, tags: Tags) -> Triples:
        subject = one.uri
        for name in self.shown_names(one):
            nomen, text = f"{subject}#name-{name.id}", self.text(name.text, name.language_id)
            class_term = "frbroo:F50_Controlled_Access_Point" if name.status else "frbroo:F12_Nomen"
            yield from node(subject, "crm:P1_is_identified_by", nomen, class_term)
            yield nomen, uri("frbroo:R33_has_content"), text
            yield from self._typed(nomen, name.type_id)
        for row in one.identifiers:
            if row.is_valid:
                identifier = f"{subject}#identifier-{row.id}"
                yield from node(subject, "crm:P1_is_identified_by", identifier, "frbroo:F13_Identifier")
                yield identifier, uri("frbroo:R33_has_content"), Text(row.value)
                yield from self._typed(identifier, row.scheme_id)
        for code in filter(None, (one.type_id, one.columns.get("form_id"))):
            yield from self._typed(subject, code)
        for code in one.languages if one.kind == "expression" else ():
            yield subject, TYPE, uri(LINGUISTIC)
            yield from self.language(subject, "crm:P72_has_language", code, "crm:E56_Language")
        yield from ((subject, uri("rdfs:seeAlso"), link.url) for link in web_links(one))
        yield from self._making_of(one, tags)
        yield from self._further_events(one, tags)

    def relation(self, edge: Edge, subject: Tags, target: Tags) -> Triples:
        one, other, code = edge.subject.uri, edge.object.uri, edge.type_id
        stated = list(super().relation(edge, subject, target))
        yield from stated
        if any(triple[1] == uri("crm:P73_has_translation") for triple in stated):
            yield from ((end, TYPE, uri(LINGUISTIC)) for end in (one, other))
        if (term := CARRIED.get((code, SINGLETON))) and SINGLETON in subject | target:
            yield one, uri(term), other
        elif code == "embodied_in":
            yield from _event(edge.object, "publication")[1]
            yield f"{other}#publication-expression", uri("crm:P165_incorporates"), one
        elif code == "realized_through":
            event, triples = _event(edge.object, "expression")
            yield from triples
            yield event, uri("frbroo:R19_created_a_realization_of"), one
        elif code in self.roles and not stated:
            yield from self._role(edge, target)

    def _role(self, edge: Edge, target: Tags) -> Triples:
        role, name = self.roles[edge.type_id], _making(edge.object, target)
        if "activity" in target and role.code not in UNINVOLVED:
            yield edge.object.uri, uri("crm:P14_carried_out_by"), edge.subject.uri
            return
        if name == "publication" and role.code in PRODUCERS:
            name = "production"
        elif (
            (name == "item" and role.code not in MODIFIERS)
            or name not in EVENTS
            or role.code in UNINVOLVED
            or (role.role_level == "item" and name != "item")
        ):
            return
        event, triples = _event(edge.object, name)
        yield from triples
        yield event, uri("crm:P14_carried_out_by"), edge.subject.uri
        # RDF has no P14.1 "in the role of", so the agent's share is an activity of that type.
        share, kind = f"{event}-{role.code}-{edge.subject.id}", own("relation", role.code) + "#role"
        yield from node(event, "crm:P9_consists_of", share, "crm:E7_Activity")
        yield share, uri("crm:P14_carried_out_by"), edge.subject.uri
        yield from node(share, "crm:P2_has_type", kind, "crm:E55_Type", Text(role.label_cs, "cs"))
        if role.label_en:
            yield kind, LABEL, Text(role.label_en, "en")

    def _typed(self, subject: str, code: str) -> Triples:
        return node(subject, "crm:P2_has_type", row_uri(Term, code), "crm:E55_Type", self.term_text(code))

    def _making_of(self, one: Description, tags: Tags) -> Triples:
        if {"event", "period"} & tags and one.date_text:
            for subject, term, value in _time_span(
                f"{one.uri}#own", one.date_text, one.first_year, one.last_year
            ):
                yield subject.removesuffix("#own"), term, value
        if one.kind not in ("work", "expression", "manifestation"):
            return
        event, triples = _event(one.end, _making(one.end, tags))
        yield from triples
        if one.date_text:
            yield from _time_span(event, one.date_text, one.first_year, one.last_year)
        if place := one.columns.get("place"):
            yield from _place(event, place)
        if name := one.columns.get("publisher"):
            yield from node(event, "crm:P14_carried_out_by", f"{event}-agent", "crm:E39_Actor", Text(name))
        if _making(one.end, tags) == "publication":
            event, triples = _event(one.end, "production")
            yield from triples
            yield event, uri("frbroo:R27_used_as_source_material"), f"{one.uri}#publication-expression"
            if name := one.attributes.get("manufacturer"):
                yield from node(
                    event, "crm:P14_carried_out_by", f"{event}-agent", "crm:E39_Actor", Text(str(name))
                )

    def _further_events(self, one: Description, tags: Tags) -> Triples:
        if one.kind == "item" and one.parent and SINGLETON not in self.tags(one.parent.entity_class_id):
            event, triples = _event(one.parent, "production")
            yield from triples
            yield event, uri("frbroo:R28_produced"), one.uri
        dates: dict[str, tuple[str, int | None, int | None]]
        dates = {code: (str(year), year, year) for code, year in life_years(one).items()}
        dates |= {row.type_id: (row.date_text, row.first_year, row.last_year) for row in one.dates}
        for code, (tag, name) in DATED_EVENTS.items():
            if code in dates and tag in tags and not (name == "expression" and one.date_text):
                event, triples = _event(one.end, name)
                yield from (*triples, *_time_span(event, *dates[code]))
        for code, (tag, name) in PLACED_EVENTS.items():
            if code in one.attributes and tag in tags:
                event, triples = _event(one.end, name)
                yield from (*triples, *_place(event, str(one.attributes[code])))
