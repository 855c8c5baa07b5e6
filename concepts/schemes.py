from collections.abc import Collection

from concepts.models import Scheme, SchemeMembership
from core.db.batches import rows_where
from entities.writing.bulk import BulkWriter


def add_memberships(
    writer: BulkWriter, pairs: Collection[tuple[int, str]], tops: Collection[tuple[int, str]] = ()
) -> None:
    """Put concepts in schemes. A scheme that is new is named by its code until a librarian renames it."""
    codes = {code for _concept, code in pairs}
    new_codes = codes - set(Scheme.objects.filter(code__in=codes).values_list("code", flat=True))
    Scheme.objects.bulk_create(Scheme(code=code, label=code) for code in new_codes)
    stored = {concept for concept, _code in pairs} - writer.created.keys()
    known = set(rows_where(SchemeMembership.objects.all(), "concept_id", stored, "concept_id", "scheme_id"))
    for concept, code in sorted(set(pairs) - known):
        writer.add(SchemeMembership, concept_id=concept, scheme_id=code, is_top=(concept, code) in tops)
    for concept, code in known.intersection(tops):
        SchemeMembership.objects.filter(concept=concept, scheme=code).update(is_top=True)


def name_schemes(titles: dict[str, str]) -> None:
    """Create or retitle schemes, except those that a librarian has renamed."""
    for code, title in titles.items():
        scheme = Scheme.objects.get_or_create(code=code, defaults={"label": code})[0]
        if title and title != scheme.imported_label:
            if scheme.label in (code, scheme.imported_label):
                scheme.label = title
            scheme.imported_label = title
            scheme.save()
