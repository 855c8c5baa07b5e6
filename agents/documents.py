from functools import partial

from entities.models import Kind
from search.documents import builders, named_documents

builders[Kind.AGENT] = partial(named_documents, Kind.AGENT)
