from agents.documents import agent_documents
from agents.models import in_natural_order
from agents.views import agent_page
from entities import pages
from entities.models import Kind
from search import documents


def register() -> None:
    documents.builders[Kind.AGENT] = agent_documents
    pages.views[Kind.AGENT] = agent_page
    # Only a person's name is inverted: a comma in a body's name belongs there.
    pages.spoken_forms["person"] = in_natural_order
