from entities.models import Kind
from search.documents import builders, named_documents

builders[Kind.AGENT] = named_documents(Kind.AGENT)
