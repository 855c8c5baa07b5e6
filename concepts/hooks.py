from concepts import changes, data, reasoning
from concepts.documents import concept_documents
from concepts.models import Concept, Facet
from concepts.pages.views import concept_page
from core.db.checks import on_change
from entities import pages
from entities.models import Kind
from entities.vocabularies import shipped
from entities.writing.merging import merging
from relations.reasoning import ends
from search import documents


def register() -> None:
    shipped.add_source(data.rows)
    merging.connect(changes.drop_repeated_memberships, Concept)
    documents.builders[Kind.CONCEPT] = concept_documents
    pages.views[Kind.CONCEPT] = concept_page
    ends.columns.update(reasoning.COLUMNS)
    on_change(Concept, ["facet_id"], reasoning.recheck_concept)
    on_change(Facet, ["parent_id"], reasoning.recheck_facet)
