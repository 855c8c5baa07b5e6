"""Writes triples batch by batch, in constant memory and many times faster than rdflib's serializers."""

import json
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from urllib.parse import quote

from exchange.rdf.triples import TYPE, XSD, Text, Triple, own
from relations.namespaces import NAMESPACES

Subjects = dict[str, dict[tuple[str, str | Text], None]]

# XML cannot carry these even as references, and all four syntaxes must give one graph.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_IRI = re.compile(
    r'[\x00-\x20<>"{}|\\^`\[\]\x7f-\x9f\s\ud800-\udfff\ufffd-\uffff]|%(?![0-9A-Fa-f]{2})'
)
_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]*):")
_HOST_IN_BRACKETS = re.compile(r"\w+://\[[0-9A-Fa-f:.]+\]")
_LOCAL_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]*\Z")
_TAG = re.compile(r"[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*")
_TURTLE_ESCAPES = {"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t"} | {
    one: f"\\u{ord(one):04X}" for one in "\x85\u2028\u2029"
}
_XML_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;"}
_TURTLE_SPECIAL, _XML_SPECIAL = (
    re.compile(f"[{re.escape(''.join(table))}]") for table in (_TURTLE_ESCAPES, _XML_ESCAPES)
)
_OWN_PREFIXES = ("bib", "class", "rel", "xsd")
REMEMBERED = 20_000


def _turtle_text(text: str) -> str:
    return _TURTLE_SPECIAL.sub(lambda match: _TURTLE_ESCAPES[match[0]], text)


def _xml_text(text: str) -> str:
    return _XML_SPECIAL.sub(lambda match: _XML_ESCAPES[match[0]], text)


@lru_cache(REMEMBERED)
def _iri(address: str) -> str:
    """Empty if it is no absolute address. JSON-LD would take a scheme that is one of our prefixes for one."""
    scheme = _SCHEME.match(address)
    if not scheme or scheme[1] in NAMESPACES or scheme[1] in _OWN_PREFIXES:
        return ""
    start = host.end() if (host := _HOST_IN_BRACKETS.match(address)) else 0
    rest = _NOT_IN_IRI.sub(lambda match: quote(match[0], errors="replace"), address[start:])
    return address[:start] + rest


@lru_cache(REMEMBERED)
def _predicate(address: str) -> str:
    """Empty also if RDF/XML could not write it as an element."""
    return _iri(address) if _LOCAL_NAME.search(_iri(address)) else ""


def _literal(text: Text) -> Text:
    if _UNWRITABLE.search(text.value):
        text = text._replace(value=_UNWRITABLE.sub("\ufffd", text.value))
    if text.language:
        return Text(text.value, text.language if _TAG.fullmatch(text.language) else "")
    return text


def by_subject(triples: Iterable[Triple]) -> Subjects:
    """Without repeats, and fit for every syntax. An object that is no address becomes a text."""
    subjects: Subjects = {}
    for subject, predicate, value in triples:
        if (subject := _iri(subject)) and (predicate := _predicate(predicate)):
            value = _literal(value) if isinstance(value, Text) else _iri(value) or _literal(Text(value))
            subjects.setdefault(subject, {})[predicate, value] = None
    return subjects


class Serializer:
    NAME: str
    MEDIA_TYPE: str
    separator = ""

    def __init__(self) -> None:
        ontology = own("class", "").removesuffix("/class/")
        spaces = (f"{ontology}#", own("class", ""), own("relation", ""), XSD)
        self.prefixes = dict(zip(_OWN_PREFIXES, map(_iri, spaces), strict=True)) | NAMESPACES
        self._by_space = {space: prefix for prefix, space in self.prefixes.items()}
        self.short = lru_cache(REMEMBERED)(self._short)

    def chunks(self, batches: Iterable[Iterable[Triple]]) -> Iterator[bytes]:
        yield self.head().encode()
        before = ""
        for batch in batches:
            if parts := [self.subject(*item) for item in by_subject(batch).items()]:
                yield (before + self.separator.join(parts)).encode()
                before = self.separator
        yield self.tail().encode()

    def _short(self, uri: str) -> str:
        """Its prefixed name, or nothing."""
        cut = max(uri.rfind("#"), uri.rfind("/")) + 1
        prefix, name = self._by_space.get(uri[:cut]), uri[cut:]
        return f"{prefix}:{name}" if prefix and _LOCAL_NAME.match(name) and name[-1] != "." else ""

    def head(self) -> str:
        return ""

    def tail(self) -> str:
        return ""

    def subject(self, uri: str, pairs: Iterable[tuple[str, str | Text]]) -> str:
        raise NotImplementedError


class NTriples(Serializer):
    NAME, MEDIA_TYPE = "N-Triples", "application/n-triples"

    def term(self, value: str | Text) -> str:
        if not isinstance(value, Text):
            return self.resource(value)
        if value.datatype:
            return f'"{_turtle_text(value.value)}"^^{self.resource(value.datatype)}'
        return f'"{_turtle_text(value.value)}"{"@" if value.language else ""}{value.language}'

    def resource(self, uri: str) -> str:
        return f"<{uri}>"

    def subject(self, uri: str, pairs: Iterable[tuple[str, str | Text]]) -> str:
        return "".join([f"<{uri}> <{predicate}> {self.term(value)} .\n" for predicate, value in pairs])


class Turtle(NTriples):
    NAME, MEDIA_TYPE = "Turtle", "text/turtle"

    def head(self) -> str:
        return "".join(f"@prefix {prefix}: <{space}> .\n" for prefix, space in self.prefixes.items())

    def resource(self, uri: str) -> str:
        return self.short(uri) or f"<{uri}>"

    def subject(self, uri: str, pairs: Iterable[tuple[str, str | Text]]) -> str:
        lines = [
            f"{'a' if verb == TYPE else self.resource(verb)} {self.term(value)}" for verb, value in pairs
        ]
        return f"\n<{uri}>\n    " + " ;\n    ".join(lines) + " .\n"


class JsonLd(Serializer):
    NAME, MEDIA_TYPE = "JSON-LD", "application/ld+json"
    separator = ",\n"

    def head(self) -> str:
        return f'{{"@context": {json.dumps(self.prefixes, indent=1)},\n"@graph": [\n'

    def tail(self) -> str:
        return "\n]}\n"

    def subject(self, uri: str, pairs: Iterable[tuple[str, str | Text]]) -> str:
        node: dict[str, list[object]] = {}
        for predicate, value in pairs:
            if predicate == TYPE and not isinstance(value, Text):
                node.setdefault("@type", []).append(self.short(value) or value)
            else:
                node.setdefault(self.short(predicate) or predicate, []).append(self._value(value))
        compact = {key: values[0] if len(values) == 1 else values for key, values in node.items()}
        return json.dumps({"@id": uri, **compact}, ensure_ascii=False)

    def _value(self, value: str | Text) -> object:
        if not isinstance(value, Text):
            return {"@id": value}
        if value.datatype:
            return {"@value": value.value, "@type": self.short(value.datatype) or value.datatype}
        return {"@value": value.value, "@language": value.language} if value.language else value.value


class RdfXml(Serializer):
    NAME, MEDIA_TYPE = "RDF/XML", "application/rdf+xml"

    def head(self) -> str:
        spaces = "".join(
            f'\n  xmlns:{prefix}="{_xml_text(space)}"' for prefix, space in self.prefixes.items()
        )
        return f'<?xml version="1.0" encoding="utf-8"?>\n<rdf:RDF{spaces}>\n'

    def tail(self) -> str:
        return "</rdf:RDF>\n"

    def subject(self, uri: str, pairs: Iterable[tuple[str, str | Text]]) -> str:
        lines = "".join([self._property(*pair) for pair in pairs])
        return f'<rdf:Description rdf:about="{_xml_text(uri)}">\n{lines}</rdf:Description>\n'

    def _property(self, predicate: str, value: str | Text) -> str:
        start = name = self.short(predicate)
        if not name and (local := _LOCAL_NAME.search(predicate)):
            name = f"other:{local[0]}"
            start = f'{name} xmlns:other="{_xml_text(predicate[: local.start()])}"'
        if not isinstance(value, Text):
            return f'  <{start} rdf:resource="{_xml_text(value)}"/>\n'
        if value.datatype:
            start += f' rdf:datatype="{_xml_text(value.datatype)}"'
        elif value.language:
            start += f' xml:lang="{value.language}"'
        return f"  <{start}>{_xml_text(value.value)}</{name}>\n"


SERIALIZERS: dict[str, type[Serializer]] = {
    "turtle": Turtle,
    "jsonld": JsonLd,
    "rdfxml": RdfXml,
    "ntriples": NTriples,
}
