from typing import NamedTuple

from entities.attributes import definitions
from entities.models import Term
from entities.revision import until_edited
from relations.models import RelationType
from relations.ontology import ontology


class Vocabulary(NamedTuple):
    terms: dict[str | None, Term]
    roles: dict[str, RelationType]


@until_edited
def vocabulary() -> Vocabulary:
    """All that outlines need of the ontology, for one query."""
    return Vocabulary(dict(definitions().terms.items()), ontology().types)
