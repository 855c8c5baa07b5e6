"""IFLA's FRBRer and FRAD, which have a numbered property for each pair of classes."""

from core.db.batches import rows_where
from entities import models
from exchange.rdf.statements import Description, Edge, Name, Note
from exchange.rdf.triples import TYPE, Text, entity_uri
from exchange.rdf.vocabularies.mapping import Mapping
from exchange.rdf.vocabularies.parts import (
    LABEL,
    UNINVOLVED,
    Signature,
    Tags,
    Triples,
    node,
    signatures,
    texts,
    uri,
)

WORK, EXPRESSION, EDITION, ITEM = "work", "expression", "manifestation", "item"
PERSON, FAMILY, BODY, CONCEPT = "person", "family", "corporate_body", "frbrer:C1007"
NAME_CLASSES = {PERSON: "frad:C1012", FAMILY: "frad:C1013", BODY: "frad:C1011", WORK: "frad:C1014"}

# Each of these numbers is followed by that of its inverse.
PAIRED = {
    "frbrer": {
        (WORK, EXPRESSION): [2001],
        (EXPRESSION, EDITION): [2003],
        (EDITION, ITEM): [2005],
        (WORK, BODY): [2007, 2031],
        (WORK, PERSON): [2009, 2033],
        (EXPRESSION, BODY): [2011],
        (EXPRESSION, PERSON): [2013],
        (EDITION, BODY): [2015],
        (EDITION, PERSON): [2017],
        (ITEM, BODY): [2019],
        (ITEM, PERSON): [2021],
        (WORK, CONCEPT): [2023],
        (WORK, "object"): [2025],
        (WORK, "event"): [2027],
        (WORK, "place"): [2029],
        (WORK, WORK): [2035, *range(2043, 2058, 2)],
        (WORK, EDITION): [2039],
        (WORK, ITEM): [2041],
        (EXPRESSION, EXPRESSION): [*range(2059, 2080, 2), 2109],
        (EDITION, EDITION): [2081, 2085],
        (ITEM, ITEM): [2087, 2089, 2091],
        (ITEM, EDITION): [2093],
        (EXPRESSION, WORK): [*range(2095, 2108, 2)],
    },
    "frad": {
        (WORK, WORK): [2017],
        (WORK, FAMILY): [2020],
        (ITEM, FAMILY): [2022],
        (EDITION, FAMILY): [2024],
        (EXPRESSION, FAMILY): [2026],
        ("", WORK): [2035],
        (FAMILY, PERSON): [4004],
        (BODY, PERSON): [4006],
        (FAMILY, FAMILY): [4008],
        (FAMILY, BODY): [4010, 4012],
        (BODY, BODY): [4014, 4016],
        (PERSON, PERSON): [4035, 4037, 4039, 4041],
    },
}
ATTRIBUTES = {
    "frbrer": {
        WORK: [*range(3001, 3008), *range(3059, 3064)],
        EXPRESSION: [*range(3008, 3020), *range(3064, 3073), *range(3097, 3102)],
        EDITION: [*range(3020, 3031), *range(3053, 3059), *range(3074, 3097)],
        ITEM: [*range(3031, 3039), 3052],
        PERSON: [*range(3039, 3043)],
        BODY: [*range(3043, 3048)],
        CONCEPT: [3048],
        "object": [3049],
        "event": [3050],
        "place": [3051],
    },
    "frad": {
        FAMILY: [*range(3001, 3006), 3052],
        PERSON: [*range(3029, 3040)],
        BODY: [*range(3040, 3044)],
        WORK: [3045, 3046, 3050, 3051],
        ITEM: [3047, 3048, 3049],
    },
}
OTHERS = signatures(
    ("frbrer:P2037", WORK, EXPRESSION),
    ("frbrer:P2038", EXPRESSION, WORK),
    ("frbrer:P2083", EDITION, EDITION),
    ("frad:P2029 P2030 P2031", WORK, WORK),
    ("frad:P2032", EXPRESSION, EXPRESSION),
    ("frad:P2019 P2033", EDITION, EDITION),
    ("frad:P2034 P2037", ITEM, ITEM),
    ("frad:P4044 P4045 P4049 P4050 P4051 P4052", PERSON, PERSON),
    ("frad:P4043 P4047 P4048", BODY, BODY),
    ("frad:P4046", WORK, FAMILY),
    ("frad:P4001 P4002 P4003 P4018", "access_point", "access_point"),
    ("frad:P4019", "access_point", "identifier"),
    ("frad:P4021 P4022 P4031 P4034", "frad:C1012", "frad:C1012"),
    ("frad:P4024", "frad:C1013", "frad:C1013"),
    ("frad:P4025 P4026 P4027 P4032", "frad:C1011", "frad:C1011"),
    ("frad:P4028 P4029 P4030 P4033", "frad:C1014", "frad:C1014"),
)
NAMES = [f"frbrer:P{number}" for number in (3001, 3008, 3020, 3039, 3043, 3048, 3049, 3050, 3051)]
DATES = ["frbrer:P3003", "frbrer:P3010", "frbrer:P3055", "frbrer:P3040", "frbrer:P3046", "frad:P3002"]
LANGUAGES = ["frbrer:P3011", "frad:P3036", "frad:P3040", "frad:P3052"]
IDENTIFIERS = ["frbrer:P3028", "frbrer:P3031"]
# FRBR knows one responsibility for each level, so a role counts as the one of its level.
RESPONSIBILITIES = {WORK: "author_of", EXPRESSION: "realizer_of", EDITION: "manufacturer_of"}


class Frbr(Mapping):
    PREFIXES = ("frbrer", "frad")
    SIGNATURES = OTHERS | {
        f"{prefix}:P{number + step}": Signature(*ends[::direction])
        for prefix, table in PAIRED.items()
        for ends, numbers in table.items()
        for number in numbers
        for step, direction in ((0, 1), (1, -1))
    }
    SIGNATURES |= {
        f"{prefix}:P{number}": Signature(domain)
        for prefix, table in ATTRIBUTES.items()
        for domain, numbers in table.items()
        for number in numbers
    }
    CLASSES = {"category": CONCEPT}
    COLUMNS = {
        "form_id": "frbrer:P3002",
        "version": "frbrer:P3012",
        "responsibility": "frbrer:P3021",
        "edition": "frbrer:P3058",
        "place": "frbrer:P3057",
        "publisher": "frbrer:P3056",
        "series": "frbrer:P3022",
        "extent": "frbrer:P3024",
        "dimensions": "frbrer:P3027",
        "medium_id": "frbrer:P3023",
        "format_id": "frbrer:P3094",
        "barcode": "frbrer:P3031",
        "shelf_mark": "frad:P3047",
    }

    def batch(self, batch: list[Description]) -> Triples:
        yield from super().batch(batch)
        yield from self._name_relations(batch)

    def classes(self, class_code: str, type_id: str | None = None) -> list[str]:
        # Only FRAD's "bibliographic entity" can have names and identifiers.
        return [*super().classes(class_code, type_id), "frad:C1010"]

    def entity(self, one: Description, tags: Tags) -> Triples:
        subject, subtitle = one.uri, one.columns.get("subtitle")
        names = [self.text(name.text, name.language_id) for name in self.shown_names(one)]
        values = (
            (NAMES, (names or [Text(one.label)]) + ([Text(f"{one.label} : {subtitle}")] if subtitle else [])),
            (DATES, [Text(one.date_text)] if one.date_text else []),
            (LANGUAGES, [Text(code) for code in one.languages]),
            (IDENTIFIERS, [Text(row.value) for row in one.identifiers if row.is_valid]),
            (["frbrer:P3009"], [self.term_text(one.type_id)] if one.type_id else []),
            (["frbrer:P3096"], [Text(link.url) for link in one.links if link.is_resource]),
            *((self.mapped(date.type_id), [Text(date.date_text)]) for date in one.dates),
        )
        for terms, found in values:
            yield from ((subject, uri(term), text) for term in self.fitting(terms, tags) for text in found)
        for name in self.shown_names(one):
            yield from self._name(subject, tags, name)
        for row in one.identifiers:
            if row.is_valid:
                identifier = f"{subject}#identifier-{row.id}"
                yield from node(subject, "frad:P2015", identifier, "frad:C1009", Text(row.value))
                yield identifier, uri("frad:P3021"), self.term_text(row.scheme_id)

    def note(self, one: Description, tags: Tags, note: Note) -> Triples:
        if one.kind == EDITION and one.parent and "frbrer:P3016" in self.mapped(note.type_id):
            # FRBR summarizes an expression, while a record's summary is kept with its edition.
            yield one.parent.uri, uri("frbrer:P3016"), self.text(note.text, note.language_id)
        else:
            yield from super().note(one, tags, note)

    def relation(self, edge: Edge, subject: Tags, target: Tags) -> Triples:
        if edge.type_id == "has_genre":
            yield edge.subject.uri, uri("frbrer:P3002"), Text(edge.object.label)
            return
        role = self.roles.get(edge.type_id)
        if role and role.role_level != ITEM and edge.type_id not in UNINVOLVED:
            edge = edge._replace(type_id=RESPONSIBILITIES.get(edge.object.kind, edge.type_id))
        stated = list(super().relation(edge, subject, target))
        yield from stated or [(edge.subject.uri, uri("frad:P2028"), edge.object.uri)]

    def _name(self, subject: str, tags: Tags, name: Name) -> Triples:
        own, text = f"{subject}#name-{name.id}", self.text(name.text, name.language_id)
        language = "" if name.language_id == "und" else name.language_id
        script = name.script_id and self.term_text(name.script_id).value
        yield from node(subject, "frad:P2013", own, "frad:C1006")
        yield from ((own, TYPE, uri(term)) for tag, term in NAME_CLASSES.items() if tag in tags)
        yield own, uri("frad:P3023"), text
        yield own, uri("frad:P3022"), self.term_text(name.type_id)
        yield from texts(
            own,
            ("frad:P3024", name.usage_scope),
            ("frad:P3025", name.usage_dates),
            ("frad:P3026", language),
            ("frad:P3027", script),
            ("frad:P3028", name.transliteration),
        )
        if not name.status:
            return
        point = f"{subject}#access-point-{name.id}"
        yield from node(own, "frad:P2009", point, "frad:C1001")
        yield point, uri("frad:P2010"), own
        yield point, uri("frad:P3017"), text
        yield from texts(
            point,
            ("frad:P3007", name.establishment),
            ("frad:P3008", name.status),
            ("frad:P3009", "undifferentiated" if name.is_undifferentiated else ""),
            ("frad:P3010", language),
            ("frad:P3011", name.cataloguing_language_id),
            ("frad:P3012", script),
            ("frad:P3016", name.source),
        )
        if name.rules_id:
            yield from node(point, "frad:P2003", f"{point}-rules", "frad:C1007")
            yield f"{point}-rules", uri("frad:P3019"), self.term_text(name.rules_id)
        if name.agency:
            yield from node(point, "frad:P2005", f"{point}-agency", "frad:C1008")
            yield f"{point}-agency", LABEL, Text(name.agency)

    def _name_relations(self, batch: list[Description]) -> Triples:
        edges = [edge for one in batch for edge in one.name_relations]
        ids = {pk for edge in edges for pk in (edge.subject_id, edge.object_id)}
        rows = models.Name.objects.exclude(type="name.hidden_term")
        forms: dict[int, list[tuple[str, Tags]]] = {}
        columns = ("pk", "status", "entity_id", "entity__entity_class_id")
        for pk, status, entity, class_code in rows_where(rows, "pk", ids, *columns):
            classes = frozenset(term for tag, term in NAME_CLASSES.items() if tag in self.tags(class_code))
            forms[pk] = [(f"{entity_uri(entity)}#name-{pk}", classes)]
            if status:
                forms[pk].append((f"{entity_uri(entity)}#access-point-{pk}", frozenset(["access_point"])))
        for edge in edges:
            for subject, one in forms.get(edge.subject_id, ()):
                for target, other in forms.get(edge.object_id, ()):
                    for term in self.fitting(self.mapped(edge.type_id), one, other):
                        yield subject, uri(term), target
