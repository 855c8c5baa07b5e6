"""Holds triples against the published ontologies."""

import logging
import re
from collections import defaultdict
from functools import cache

from rdflib import OWL, RDF, RDFS, XSD, Graph, Literal

from exchange.rdf.triples import Text
from relations.namespaces import NAMESPACES

SCHEMA = NAMESPACES["schema"]
TYPE, THING, SUBCLASS, SUBPROPERTY = map(str, (RDF.type, OWL.Thing, RDFS.subClassOf, RDFS.subPropertyOf))
# Each of the first kind must hold, and one of the second.
DOMAINS = (str(RDFS.domain), [SCHEMA + "domainIncludes"])
RANGES = (str(RDFS.range), [SCHEMA + "rangeIncludes", "http://purl.org/dc/dcam/rangeIncludes"])
ANYTHING = {THING, str(RDFS.Resource)}
SCHEMA_LITERALS = {SCHEMA + name for name in ("Text", "Date", "DateTime", "Number", "Integer", "Boolean")}
# No published file of NKOS is at hand.
CHECKED = tuple(space for prefix, space in NAMESPACES.items() if prefix != "nkos")
# CIDOC CRM 6.2 has this the wrong way round, which would make every carrier a linguistic object.
SLIP = (NAMESPACES["crm"] + "P130_shows_features_of", SUBPROPERTY)
QUAD = re.compile(r"^<?([^ >]+)>? <([^>]+)> (?:<([^>]+)>|(_:\S+))", re.MULTILINE)


@cache
def published(folder):
    """The triples between resources."""
    triples = []
    logging.disable(logging.WARNING)  # rdflib reports BIBFRAME's padded dates
    for path in sorted(folder.iterdir()):
        if path.suffix == ".nq":
            quads = QUAD.findall(path.read_text(encoding="utf-8").replace("_:", f"_:{path.stem}"))
            triples += [(subject, verb, named or blank) for subject, verb, named, blank in quads]
        else:
            triples += [
                tuple(map(str, one)) for one in Graph().parse(path) if not isinstance(one[2], Literal)
            ]
    logging.disable(logging.NOTSET)
    return triples


class Ontologies:
    def __init__(self, folder, own_space, own_triples):
        self.own_space, self.said = own_space, defaultdict(set)
        for subject, verb, value in (*published(folder), *own_triples):
            self.said[subject, verb].add(value)
        self.said.pop(SLIP, None)
        self.defined = {subject for subject, _verb in self.said}
        self.above, self.suits, self.closure = map(cache, (self._above, self._suits, self._closure))

    def faults(self, triples):
        triples = list(triples)
        stated = defaultdict(set)
        for subject, verb, value in triples:
            if verb == TYPE:
                stated[subject].add(value)

        @cache
        def classes(node):
            """None for a resource elsewhere on the web, of which nothing is known."""
            if isinstance(node, Text):
                return Text("", datatype=node.datatype)
            found = frozenset([*stated.get(node, ()), *self.said.get((node, TYPE), ())])
            if not found and not node.startswith(self.own_space):
                return None
            return self.closure(found)

        faults = set()
        for verb, subject, target in {(verb, classes(one), classes(other)) for one, verb, other in triples}:
            for end, kinds, found in (("domain", DOMAINS, subject), ("range", RANGES, target)):
                if not self._allows(verb, kinds, found):
                    shown = "a literal" if isinstance(found, Text) else sorted(map(_name, found or ()))
                    faults.add(f"{_name(verb)}: {shown} is outside its {end}")
        terms = {verb for _subject, verb, _value in triples}.union(*stated.values())
        values = {value for _subject, _verb, value in triples if isinstance(value, str)}
        terms |= {value for value in values if value.startswith(CHECKED)}
        return sorted(faults | {f"{term} is not defined" for term in terms - self.defined})

    def _allows(self, verb, kinds, found):
        is_literal, (strict, loose) = isinstance(found, Text), kinds
        barred = OWL.ObjectProperty if is_literal else OWL.DatatypeProperty
        if kinds is RANGES and str(barred) in self.said[verb, TYPE]:
            return False
        needed = [one for above in self.above(verb, SUBPROPERTY) for one in self.said[above, strict]]
        choices = [one for kind in loose for one in self.said[verb, kind]]
        return all(self.suits(one, found) for one in needed) and (
            not choices or any(self.suits(one, found) for one in choices)
        )

    def _suits(self, wanted, found):
        if isinstance(found, Text) and wanted.startswith(str(XSD)):
            return wanted == (found.datatype or str(XSD.string))
        if wanted == str(RDFS.Literal) or wanted in SCHEMA_LITERALS or wanted.startswith(str(XSD)):
            return isinstance(found, Text)
        if isinstance(found, Text):
            return wanted == str(RDFS.Resource)
        if found is None or wanted in ANYTHING or wanted in found:
            return True
        return any(self.suits(one, found) for one in self._members(wanted))

    def _closure(self, classes):
        return frozenset(above for one in classes for above in self.above(one, SUBCLASS))

    def _members(self, union):
        cells = list(self.said[union, str(OWL.unionOf)])
        for cell in cells:
            yield from self.said[cell, str(RDF.first)]
            cells += self.said[cell, str(RDF.rest)]

    def _above(self, term, verb):
        found = [term]
        for one in found:
            found += self.said[one, verb].difference(found)
        return found


def _name(uri):
    return re.split("[/#]", uri)[-1]
