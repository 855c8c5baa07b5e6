from functools import partial

from entities.models import Kind
from search.documents import named_documents

agent_documents = partial(named_documents, Kind.AGENT)
