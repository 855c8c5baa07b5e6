from collections.abc import Collection

from concepts.hierarchy import Hierarchy
from core.db.batches import grouped
from entities.models import Kind
from relations.models import Relation
from search.documents import Document, named_documents


def concept_documents(ids: Collection[int]) -> list[Document]:
    """The card names the broader concepts, so that the index notices when one moves."""
    parents = grouped(Relation.objects.filter(type__in=Hierarchy().types), "object_id", ids, "subject_id")
    found = named_documents(Kind.CONCEPT, ids)
    for document in found:
        document.card = {"broader": sorted(parents[document.id])}
    return found
