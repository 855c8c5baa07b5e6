"""The rejected records of an import as one file, to be corrected and imported again."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from entities.models import ImportBatch, Language
from entities.writing.records import NameFact, NoteFact
from exchange.marc.readers import aleph, iso2709, lines, marcjson, marcxml, mrk
from exchange.marc.readers.encoding import CODE_PAGES
from exchange.marc.writing import NAMESPACE
from exchange.models import ImportProblem
from exchange.skos import terms
from exchange.skos.claims import Membership, Notation, Pointer, from_json
from exchange.skos.statements import BLANK
from exchange.skos.terms import SKOS, Meaning
from exchange.tables.rejected import LIST_FORMATS, rejected_rows

_PREFIX = re.compile(marcxml.PREFIX.encode())
_TEXT_EXTENSIONS = {aleph.NAME: "txt", lines.NAME: "txt", mrk.NAME: "mrk", marcjson.NAME: "json"}
_NOT_IN_URIS = re.compile(r'[\x00-\x20<>"{}|^`\\]')
_PREDICATES = {meaning: uri for uri, meaning in reversed(terms.PROPERTIES.items())}


def rejected_file(batch: ImportBatch) -> tuple[str, Iterator[bytes]]:
    """Its extension and its content."""
    rows = ImportProblem.objects.filter(batch=batch, is_rejected=True).order_by("position", "pk")
    records = (bytes(data) for data in rows.values_list("data", flat=True).iterator(100))
    if batch.file_format == iso2709.NAME:
        # One that was cut off must not swallow the next.
        return "mrc", (one.removesuffix(iso2709.RECORD_END) + iso2709.RECORD_END for one in records)
    if batch.file_format == marcxml.NAME:
        return "xml", _collection(records, batch.encoding)
    if extension := _TEXT_EXTENSIONS.get(batch.file_format):
        return extension, (one.rstrip() + b"\n\n" for one in records)
    if batch.file_format in LIST_FORMATS:
        return "csv", rejected_rows(records)
    return "ttl", _turtle(records)


def _collection(records: Iterable[bytes], encoding: str) -> Iterator[bytes]:
    """The bytes stay as they came. They lack the start tag, and with it the declaration of any prefix."""
    declared = encoding.replace("cp", "windows-") if encoding in CODE_PAGES else "UTF-8"
    declared = "iso-8859-2" if encoding == "iso8859-2" else declared
    yield f'<?xml version="1.0" encoding="{declared}"?>\n<collection xmlns="{NAMESPACE}">\n'.encode()
    for data in records:
        yield b"<record>" + _PREFIX.sub(rb"\1", marcxml.END_TAG.sub(b"", data)) + b"</record>\n"
    yield b"</collection>\n"


def _turtle(records: Iterable[bytes]) -> Iterator[bytes]:
    tags = dict(Language.objects.exclude(short_code="").values_list("code", "short_code"))
    yield f"@prefix skos: <{SKOS}> .\n".encode()
    for data in records:
        try:
            [(uri, claims)] = json.loads(data).items()
        except ValueError:
            yield b"# A description was too long to be kept.\n"
            continue
        for claim in sorted(from_json(claims), key=repr):
            if triple := _triple(_node(uri), claim, tags):
                yield f"{triple} .\n".encode()


def _node(uri: str) -> str:
    if uri.startswith(BLANK):
        return BLANK + re.sub(r"\W", "", uri)
    return "<" + _NOT_IN_URIS.sub(lambda found: f"%{ord(found[0]):02X}", uri) + ">"


def _predicate(meaning: Meaning) -> str:
    uri = _PREDICATES[meaning]
    return uri.replace(SKOS, "skos:") if uri.startswith(SKOS) else f"<{uri}>"


def _triple(node: str, claim: Any, tags: dict[str, str]) -> str:
    if type(claim) is Pointer:
        ends = [node, _node(claim.uri)]
        subject, target = reversed(ends) if claim.is_incoming else ends
        return f"{subject} {_predicate(Meaning('tie', claim.type_id))} {target}"
    if type(claim) is Membership:
        return f"{node} {_predicate(Meaning('top_of' if claim.is_top else 'scheme'))} {_node(claim.scheme)}"
    if type(claim) is NameFact:
        is_hidden = "hidden" in claim.status + claim.type_id
        meaning = Meaning("preferred" if claim.is_preferred else "hidden" if is_hidden else "alternative")
    elif type(claim) is NoteFact:
        meaning = Meaning("note", claim.type_id)
    elif type(claim) is Notation:
        meaning = Meaning("notation")
    else:
        return ""  # an identifier follows from a URI
    tag = tags.get(getattr(claim, "language_id", ""))
    return (
        f"{node} {_predicate(meaning)} {json.dumps(claim.text, ensure_ascii=False)}{'@' + tag if tag else ''}"
    )
