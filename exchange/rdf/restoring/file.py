"""A native export, recognised by its content."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote

from django.conf import settings
from django.utils.translation import gettext as _
from rdflib import Literal

from exchange.rdf.restoring.stage import Row, Stage
from exchange.rdf.terms import CATALOGUE, term_uri
from exchange.rdf.triples import TYPE
from exchange.rdf.whole import catalogue_uri
from exchange.skos.file import HEAD, JSON_LD, N_TRIPLES, RDF_XML, SkosFile, _literals_as_written
from exchange.skos.statements import Statements, storable

ROWS_AT_ONCE = 10_000
# Every native export names the classes of the installation that it came from.
_BASE = re.compile(r"""[<"'](https?://[^\s<>"'#]{1,300}?)/ontology/(?:class|relation|list)/""")
_RESOURCE = r"(?:<([^>]*+)>|(_:\S+?))"
_LINE = re.compile(
    rf'\s*(?:{_RESOURCE}\s*<([^>]*+)>\s*(?:{_RESOURCE}|"((?:[^"\\]++|\\.)*+)"(?:@[\w-]+|\^\^<[^>]*+>)?)\s*\.)?'
    r"\s*(?:#.*\s*)?"
)
_ESCAPE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|U([0-9A-Fa-f]{8})|(.))")
_ESCAPED = dict(zip("tbnrf\"'\\", "\t\b\n\r\f\"'\\", strict=True))


def _unescaped(text: str) -> str:
    if "\\" not in text:
        return text
    return _ESCAPE.sub(lambda one: _ESCAPED[one[3]] if one[3] else chr(int(one[1] or one[2], 16)), text)


class _Sink(Statements):
    def __init__(self, file: "NativeFile") -> None:
        super().__init__()
        self.file = file
        self.rows: list[Row] = []

    def add(self, triple: Any) -> "_Sink":
        subject, predicate, value = map(str, triple)
        self.rows.append(self.file.row(subject, predicate, value, type(triple[2]) is Literal))
        if len(self.rows) >= ROWS_AT_ONCE:
            self.flush()
        return self

    def flush(self) -> None:
        self.file.stage.add(self.rows)
        self.rows = []


class NativeFile(SkosFile):
    """N-Triples are read line by line. rdflib's parsers of the other syntaxes hold the whole text."""

    stage: Stage

    def __init__(self, path: Path, syntax: str, encoding: str) -> None:
        self.path, self.syntax, self.encoding = path, syntax, encoding
        self.name = storable(path.name)
        self._base = f"file:///{quote(self.name)}"

    @classmethod
    def recognised(cls, path: Path, encoding: str | None = None) -> "NativeFile | None":
        """The caller closes its stage."""
        file = super().recognised(path, encoding)
        if not isinstance(file, NativeFile):
            return None
        with path.open("rb") as source:
            origin = _BASE.search(source.read(HEAD).decode(file.encoding, "replace"))
        if not origin:
            return None
        file.stage, is_native = Stage(), False
        try:
            file._read(origin[1])
            is_native = term_uri(CATALOGUE) in file.stage.about(catalogue_uri()).get(TYPE, ())
        finally:
            if not is_native:
                file.stage.close()
        return file if is_native else None

    def _read(self, origin: str) -> None:
        self._origin, self._has_moved = origin, origin != settings.PUBLIC_URL
        self._own = (f"{origin}/id/", f"{origin}/ontology", f"{origin}/#")
        if self.syntax == N_TRIPLES:
            self.stage.add(self._lines())
        else:
            self._sink = sink = _Sink(self)
            parse = {RDF_XML: self._parse_xml, JSON_LD: self._parse_json}.get(self.syntax, self._parse_turtle)
            with _literals_as_written():
                parse(self._text())
            sink.flush()
        self.stage.finish()

    def row(self, subject: str, predicate: str, value: str, is_text: bool) -> Row:
        if self._has_moved:
            subject, predicate = self._moved(subject), self._moved(predicate)
            value = value if is_text else self._moved(value)
        if not (subject.isascii() and predicate.isascii()):
            subject, predicate = storable(subject), storable(predicate)
        return subject, predicate, storable(value), is_text

    def _moved(self, uri: str) -> str:
        """The library may have another address now."""
        return settings.PUBLIC_URL + uri[len(self._origin) :] if uri.startswith(self._own) else uri

    def _lines(self) -> Iterator[Row]:
        with self.path.open(encoding=self.encoding, errors="surrogateescape") as lines:
            for number, line in enumerate(lines, 1):
                match = _LINE.fullmatch(line.removeprefix("\ufeff"))
                try:
                    if match is None:
                        raise ValueError(line)
                    line.encode()  # fails on a byte that could not be decoded
                    subject, blank, predicate, target, blank_target, text = match.groups()
                    if predicate is not None:
                        parts = (subject or blank or "", predicate, target or blank_target or text or "")
                        subject, predicate, value = map(_unescaped, parts)
                        yield self.row(subject, predicate, value, text is not None)
                except (ValueError, KeyError, OverflowError):
                    raise self._broken(_("the line is no whole statement"), number) from None
