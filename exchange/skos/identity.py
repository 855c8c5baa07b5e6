"""Finds the stored concept that a URI means. A label alone never does."""

from collections.abc import Collection

from concepts.models import ConceptSource
from core.db.batches import rows_where
from entities.models import Identifier, Kind
from entities.writing.records import IdentifierFact
from exchange.marc.mapping.identifiers import authority_id
from exchange.skos.statements import BLANK


def identifiers_of(uri: str) -> list[IdentifierFact]:
    """The URI, then the authority id in it, if it is a known resolver's."""
    if uri.startswith(BLANK):
        return []
    facts = [IdentifierFact("identifier.uri", uri)]
    known = authority_id(uri, "") if "://" in uri else None
    # An id with more after it, such as a subdivision, is another concept's.
    if known and known != facts[0] and uri.removesuffix("#concept").rstrip("/").endswith(known.value):
        facts.append(known)
    return facts


def stored_concepts(uris: Collection[str]) -> dict[str, int]:
    wanted = {uri: identifiers_of(uri) for uri in uris}
    values = {fact.value for facts in wanted.values() for fact in facts}
    rows = Identifier.objects.filter(is_valid=True, entity__kind=Kind.CONCEPT).order_by("-entity_id")
    owners = {row[:2]: row[2] for row in rows_where(rows, "value", values, "scheme_id", "value", "entity_id")}
    found = {
        uri: owners[fact[:2]] for uri, facts in wanted.items() for fact in facts[::-1] if fact[:2] in owners
    }
    return found | dict(rows_where(ConceptSource.objects.all(), "uri", uris, "uri", "concept_id"))
