from entities.models import Kind
from search.documents import builders, named_documents

builders[Kind.CONCEPT] = named_documents(Kind.CONCEPT)
