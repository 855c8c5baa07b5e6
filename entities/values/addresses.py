"""Which stored texts may become links, and how identifiers are shown."""

import re
from urllib.parse import quote

from stdnum import isbn, issn

from entities.models import Identifier
from entities.models.details import LINK_SCHEMES

RESOLVERS = {
    "identifier.nkc": "https://aleph.nkp.cz/F/?func=find-c&local_base=aut&ccl_term=ica={}",
    "identifier.lc": "https://id.loc.gov/authorities/{}",
    "identifier.viaf": "https://viaf.org/viaf/{}",
    "identifier.isni": "https://isni.org/isni/{}",
    "identifier.orcid": "https://orcid.org/{}",
    "identifier.gnd": "https://d-nb.info/gnd/{}",
    "identifier.wikidata": "https://www.wikidata.org/wiki/{}",
    "identifier.mesh": "https://id.nlm.nih.gov/mesh/{}",
    "identifier.doi": "https://doi.org/{}",
    "identifier.handle": "https://hdl.handle.net/{}",
}
HYPHENATED = {"identifier.isbn": isbn, "identifier.issn": issn, "identifier.issn_l": issn}
_WEB_ADDRESS = re.compile(rf"({'|'.join(LINK_SCHEMES)})://[^\s/]", re.IGNORECASE)


def is_web_address(text: str) -> bool:
    """Imports bypass the validators, so a stored address can be anything, `javascript:` included."""
    return bool(_WEB_ADDRESS.match(text))


def address_of(identifier: Identifier) -> str:
    if not identifier.is_valid:
        return ""
    if is_web_address(identifier.value):
        return identifier.value
    return RESOLVERS.get(identifier.scheme_id, "").format(quote(identifier.value.replace(" ", "")))


def as_printed(identifier: Identifier) -> str:
    standard = HYPHENATED.get(identifier.scheme_id)
    if standard and standard.is_valid(identifier.value):
        return str(standard.format(identifier.value))
    return identifier.value
