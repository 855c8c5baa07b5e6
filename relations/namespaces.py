"""The outside vocabularies that mappings name by a prefix."""

import re

NAMESPACES = {
    "bf": "http://id.loc.gov/ontologies/bibframe/",
    "crm": "http://www.cidoc-crm.org/cidoc-crm/",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcmitype": "http://purl.org/dc/dcmitype/",
    "dcterms": "http://purl.org/dc/terms/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "frad": "http://iflastandards.info/ns/fr/frad/",
    "frbrer": "http://iflastandards.info/ns/fr/frbr/frbrer/",
    "frbroo": "http://iflastandards.info/ns/fr/frbr/frbroo/",
    "frsad": "http://iflastandards.info/ns/fr/frsad/",
    "isothes": "http://purl.org/iso25964/skos-thes#",
    "nkos": "http://w3id.org/nkos#",
    "owl": "http://www.w3.org/2002/07/owl#",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "relators": "http://id.loc.gov/vocabulary/relators/",
    "schema": "http://schema.org/",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "skosxl": "http://www.w3.org/2008/05/skos-xl#",
}


def web_address(term: str) -> str:
    """Of a prefixed name or a URI. Empty unless it is http or https, since a library may type anything."""
    prefix, _colon, name = term.partition(":")
    address = NAMESPACES[prefix] + name if name and prefix in NAMESPACES else term
    return address if re.fullmatch(r"https?://\S+", address, re.IGNORECASE) else ""
