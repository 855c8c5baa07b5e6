"""An RDF file, recognised by its content and parsed without fetching anything."""

import codecs
import json
import logging
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from io import StringIO
from pathlib import Path
from urllib.parse import quote
from xml.parsers import expat
from xml.sax import SAXParseException, handler
from xml.sax.xmlreader import InputSource

import rdflib
from django.utils.translation import gettext as _
from rdflib.plugins.parsers import jsonld, notation3, rdfxml

from core.errors import Refused
from exchange.skos.offline import XmlCheck, check_json
from exchange.skos.statements import Statements, storable

TURTLE, N_TRIPLES, RDF_XML, JSON_LD = "Turtle", "N-Triples", "RDF/XML", "JSON-LD"
HEAD = 256 * 1024
_COMMENTS = r"(?:\s|#[^\r\n]*+)*+"
# The slash tells a predicate from an XML tag with a prefix.
_PREDICATE = r"(?:<\w+:[^\s<>]*/[^\s<>]+>|<urn:[^\s<>]+>)"
_VERB = rf"(?:{_PREDICATE}|a\s*<\w+:)"
_SUBJECT = r"(?:<[^\s<>]*+>|_:\S++|\[\s*+\]?)"
_PROLOG = r"""(?:\s|<\?.*?\?>|<!--.*?-->|<!(?:"[^"]*+"|'[^']*+'|[^"'>\[])*+[>\[]|%\S+?;|\]\s*>)*+"""
SIGNS = {
    RDF_XML: rf"{_PROLOG}<(?:[\w.-]+:)?(?:RDF|Description|Concept|ConceptScheme)[\s>/]",
    JSON_LD: r'\s*(?:\[\s*)?\{.*?"@(?:context|id|graph|type)"',
    N_TRIPLES: rf"{_COMMENTS}{_SUBJECT}\s*{_PREDICATE}[^\r\n]*\.[ \t]*(?:[\r\n]|\Z)",
    TURTLE: rf"{_COMMENTS}(?:@prefix|@base|(?i:prefix\s+\S*:|base\s*<)|{_SUBJECT}\s*{_VERB})",
}
_DECLARED = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']([\w-]+)")


def _encoding_of(head: bytes, chosen: str | None) -> str:
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    declared = _DECLARED.match(head)
    try:
        name = codecs.lookup(chosen or (declared[1].decode() if declared else "utf-8")).name
        b"a".decode(name, "replace")  # not every codec is for text
    except (LookupError, UnicodeError):
        return "utf-8"
    return name


@contextmanager
def _literals_as_written() -> Iterator[None]:
    """rdflib would turn the notation 007 into 7, and log a traceback for each ill-formed date."""
    logger = logging.getLogger("rdflib.term")
    usual = rdflib.NORMALIZE_LITERALS, logger.disabled
    rdflib.NORMALIZE_LITERALS, logger.disabled = False, True
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        rdflib.NORMALIZE_LITERALS, logger.disabled = usual


class SkosFile:
    """It is parsed at once, so that a syntax error stops the import before anything is written."""

    def __init__(self, path: Path, syntax: str, encoding: str) -> None:
        self.path, self.syntax, self.encoding = path, syntax, encoding
        self.name = storable(path.name)
        self._base = f"file:///{quote(self.name)}"  # without the folder, which must not change a URI
        self._sink = Statements()
        parse = {RDF_XML: self._parse_xml, JSON_LD: self._parse_json}.get(syntax, self._parse_turtle)
        with _literals_as_written():
            parse(self._text())
        self.about = dict(self._sink.about)

    @classmethod
    def recognised(cls, path: Path, encoding: str | None = None) -> "SkosFile | None":
        with path.open("rb") as file:
            head = file.read(HEAD)
        encoding = _encoding_of(head, encoding)
        try:
            start = head.decode(encoding, "replace").removeprefix("\ufeff")
        except UnicodeError:
            return None
        syntax = next((name for name, sign in SIGNS.items() if re.match(sign, start, re.DOTALL)), None)
        return cls(path, syntax, encoding) if syntax else None

    def _text(self) -> str:
        data = self.path.read_bytes()
        try:
            return data.decode(self.encoding).removeprefix("\ufeff")
        except UnicodeDecodeError as error:
            message = _(
                "%(file)s, line %(line)d: the text is not in %(name)s. Name its encoding with --encoding."
            )
            line = data.count(b"\n", 0, error.start) + 1
            raise Refused(
                "wrong_encoding", message % {"file": self.name, "line": line, "name": self.encoding}
            ) from None

    def _broken(self, why: object, line: int | None = None, column: int = 1) -> Refused:
        if line:
            message = _("%(file)s, line %(line)d, column %(column)d: this is not valid %(syntax)s (%(why)s).")
        else:
            message = _("%(file)s is not valid %(syntax)s (%(why)s).")
        why = "".join(one if one.isprintable() else " " for one in str(why)[:160])
        names = {"file": self.name, "line": line, "column": column, "syntax": self.syntax, "why": why}
        return Refused("syntax_error", message % names)

    # On bad input rdflib's parsers raise anything from AssertionError to RecursionError.

    def _parse_turtle(self, text: str) -> None:
        if "\n" not in text.rstrip():  # the parser knows no line that ends in a carriage return alone
            text = text.replace("\r", "\n")
        parser = notation3.SinkParser(notation3.RDFSink(self._sink), baseURI=self._base, turtle=True)
        try:
            parser.loadBuf(text + "\n")
        except Exception as error:
            # The parser's own count of lines runs ahead whenever it backtracks.
            at, why = getattr(error, "_i", parser.startOfLine), getattr(error, "_why", error)
            end = len(text.rstrip())
            at = at if 0 <= at < end else end
            raise self._broken(why, text.count("\n", 0, at) + 1, at - text.rfind("\n", 0, at)) from None

    def _parse_xml(self, text: str) -> None:
        source = InputSource(self._base)
        source.setPublicId(self._base)
        source.setCharacterStream(StringIO(text))
        parser = rdfxml.create_parser(source, self._sink)  # type: ignore[arg-type]
        parser.setFeature(handler.feature_external_ges, False)
        try:
            XmlCheck(text, self.name).run()
            parser.parse(source)
        except Refused:
            raise
        except expat.ExpatError as error:
            raise self._broken(expat.ErrorString(error.code), error.lineno, error.offset + 1) from None
        except SAXParseException as error:
            column = (error.getColumnNumber() or 0) + 1
            raise self._broken(error.getMessage(), error.getLineNumber(), column) from None
        except Exception as error:
            line, column = parser.getLineNumber(), parser.getColumnNumber() or 0  # type: ignore[attr-defined]
            why = re.sub(r"^\S*:\d+:\d+: ", "", str(error))
            raise self._broken(why, line, column + 1) from None

    def _parse_json(self, text: str) -> None:
        try:
            document = json.loads(text)
            check_json(document, self.name)
            jsonld.to_rdf(document, self._sink, base=self._base, version=1.1)
        except Refused:
            raise
        except json.JSONDecodeError as error:
            raise self._broken(error.msg, error.lineno, error.colno) from None
        except Exception as error:
            raise self._broken(error) from None
