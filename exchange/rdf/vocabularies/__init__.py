"""Each vocabulary turns a batch of descriptions into triples."""

from collections.abc import Callable, Iterable

from exchange.rdf.statements import Description
from exchange.rdf.triples import Triple
from exchange.rdf.vocabularies.bibframe import Bibframe
from exchange.rdf.vocabularies.dc import DublinCore
from exchange.rdf.vocabularies.frbr import Frbr
from exchange.rdf.vocabularies.frbroo import Frbroo
from exchange.rdf.vocabularies.native import native
from exchange.rdf.vocabularies.schema import Schema

Vocabulary = Callable[[list[Description]], Iterable[Triple]]

VOCABULARIES: dict[str, Vocabulary] = {
    "native": native,
    "frbr": Frbr.vocabulary(),
    "frbroo": Frbroo.vocabulary(),
    "bibframe": Bibframe.vocabulary(),
    "dc": DublinCore.vocabulary(),
    "schema": Schema.vocabulary(),
}
