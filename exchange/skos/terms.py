"""What the classes and properties of SKOS and its extensions mean in the catalogue."""

from collections import deque
from collections.abc import Mapping
from typing import NamedTuple, TypeVar

from exchange.skos.statements import Properties

T = TypeVar("T")

SKOS = "http://www.w3.org/2004/02/skos/core#"
XL = "http://www.w3.org/2008/05/skos-xl#"
THES = "http://purl.org/iso25964/skos-thes#"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
DCT = "http://purl.org/dc/terms/"
DC = "http://purl.org/dc/elements/1.1/"

CLASSES = {
    SKOS + "Concept": "concept",
    SKOS + "ConceptScheme": "scheme",
    SKOS + "Collection": "collection",
    SKOS + "OrderedCollection": "collection",
    THES + "ConceptGroup": "collection",
    THES + "ThesaurusArray": "collection",
    XL + "Label": "other",
    OWL + "Ontology": "other",
}


class Meaning(NamedTuple):
    role: str
    code: str = ""
    is_incoming: bool = False


def _both_ways(forward: str, backward: str, code: str) -> dict[str, Meaning]:
    return {forward: Meaning("tie", code), backward: Meaning("tie", code, True)}


NOTES = {
    SKOS + "note": "general",
    SKOS + "definition": "definition",
    SKOS + "scopeNote": "scope",
    SKOS + "example": "example",
    SKOS + "historyNote": "history",
    SKOS + "editorialNote": "editorial",
    SKOS + "changeNote": "change",
    RDFS + "comment": "general",
    DCT + "description": "general",
    DC + "description": "general",
    DCT + "source": "source",
    DC + "source": "source",
}
PROPERTIES = {
    **{space + "prefLabel": Meaning("preferred") for space in (SKOS, XL)},
    **{space + "altLabel": Meaning("alternative") for space in (SKOS, XL)},
    **{space + "hiddenLabel": Meaning("hidden") for space in (SKOS, XL)},
    **{uri: Meaning("title") for uri in (DCT + "title", DC + "title")},
    RDFS + "label": Meaning("label"),
    SKOS + "notation": Meaning("notation"),
    **{uri: Meaning("note", f"note.{code}") for uri, code in NOTES.items()},
    SKOS + "inScheme": Meaning("scheme"),
    SKOS + "topConceptOf": Meaning("top_of"),
    SKOS + "hasTopConcept": Meaning("has_top"),
    SKOS + "memberList": Meaning("members"),
    SKOS + "member": Meaning("tie", "has_member"),
    SKOS + "related": Meaning("tie", "associated_with"),
    SKOS + "exactMatch": Meaning("tie", "exact_match"),
    SKOS + "closeMatch": Meaning("tie", "close_match"),
    SKOS + "relatedMatch": Meaning("tie", "related_match"),
    **_both_ways(SKOS + "broadMatch", SKOS + "narrowMatch", "broad_match"),
    **_both_ways(SKOS + "narrower", SKOS + "broader", "has_narrower"),
    **_both_ways(THES + "narrowerGeneric", THES + "broaderGeneric", "has_kind"),
    **_both_ways(THES + "narrowerPartitive", THES + "broaderPartitive", "has_part"),
    **_both_ways(THES + "narrowerInstantial", THES + "broaderInstantial", "has_instance"),
    **_both_ways(THES + "subGroup", THES + "superGroup", "has_member"),
}
HIERARCHY = {"has_narrower", "has_kind", "has_part", "has_instance"}


def inherited(term: str, known: Mapping[str, T], link: str, about: Mapping[str, Properties]) -> T | None:
    """The meaning of a term, or of the nearest known one that the file puts above it."""
    waiting, seen = deque([term]), {term}
    while waiting:
        if (current := waiting.popleft()) in known:
            return known[current]
        above = {one for one in about.get(current, {}).get(link, ()) if isinstance(one, str)} - seen
        seen |= above
        waiting += sorted(above)
    return None
