"""Each vocabulary turns a batch of descriptions into triples."""

from collections.abc import Callable, Iterable

from exchange.rdf.statements import Description
from exchange.rdf.triples import Triple
from exchange.rdf.vocabularies.native import native

Vocabulary = Callable[[list[Description]], Iterable[Triple]]

VOCABULARIES: dict[str, Vocabulary] = {
    "native": native,
}
