"""Each vocabulary turns a batch of descriptions into triples."""

from collections.abc import Callable, Iterable

from exchange.rdf.statements import Description
from exchange.rdf.triples import Triple

Vocabulary = Callable[[list[Description]], Iterable[Triple]]

VOCABULARIES: dict[str, Vocabulary] = {}
