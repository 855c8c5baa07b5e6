from collections.abc import Collection

from concepts.models import Scheme, SchemeMembership
from entities.batches import rows_where
from entities.bulk import BulkWriter


def add_memberships(writer: BulkWriter, pairs: Collection[tuple[int, str]]) -> None:
    """Put concepts in schemes. A scheme that is new is named by its code until a librarian renames it."""
    codes = {code for _concept, code in pairs}
    new_codes = codes - set(Scheme.objects.filter(code__in=codes).values_list("code", flat=True))
    Scheme.objects.bulk_create(Scheme(code=code, label=code) for code in new_codes)
    stored = {concept for concept, _code in pairs} - writer.created.keys()
    known = rows_where(SchemeMembership.objects.all(), "concept_id", stored, "concept_id", "scheme_id")
    for concept, code in sorted(set(pairs) - set(known)):
        writer.add(SchemeMembership, concept_id=concept, scheme_id=code)
