"""What the server says of itself, as a ZeeRex record."""

from collections.abc import Callable
from typing import NamedTuple
from urllib.parse import urlsplit

from django.conf import settings

from exchange.marc.record import Record
from exchange.marc.writing import marcxml_text
from protocols.dublin_core import dublin_core
from protocols.responses import element, library_name
from protocols.sru.cql import CONTEXT_SETS
from protocols.sru.indexes import INDEXES, RELATIONS
from protocols.sru.results import SORTS

ZEEREX = "http://explain.z3950.org/dtd/2.0/"
USUAL_RECORDS, MOST_RECORDS = 10, 100


class Schema(NamedTuple):
    uri: str
    title: str
    write: Callable[[int, Record], str]


def _dc(edition: int, record: Record) -> str:
    return dublin_core(edition, record, "srw_dc:dc", 'xmlns:srw_dc="info:srw/schema/1/dc-schema"')


SCHEMAS = {
    "marcxml": Schema("info:srw/schema/1/marcxml-v1.1", "MARCXML", lambda _id, record: marcxml_text(record)),
    "dc": Schema("info:srw/schema/1/dc-v1.1", "Dublin Core", _dc),
}


def explain_record(version: str) -> str:
    address = urlsplit(f"{settings.PUBLIC_URL}/sru")
    port = address.port or (443 if address.scheme == "https" else 80)
    sets = "".join(f'<set name="{name}" identifier="{uri}"/>' for name, uri in CONTEXT_SETS.items())
    schemas = "".join(
        f'<schema identifier="{one.uri}" name="{name}" retrieve="true"><title>{one.title}</title></schema>'
        for name, one in SCHEMAS.items()
    )
    relations = "".join(
        element("supports", one).replace(">", ' type="relation">', 1) for one in sorted(RELATIONS)
    )
    return (
        f'<explain xmlns="{ZEEREX}">'
        f'<serverInfo protocol="SRU" version="{version}" transport="{address.scheme}">'
        f"{element('host', address.hostname)}<port>{port}</port>{element('database', address.path[1:])}"
        f"</serverInfo><databaseInfo>{element('title', library_name())}</databaseInfo>"
        f"<indexInfo>{sets}{''.join(map(_index, INDEXES))}</indexInfo><schemaInfo>{schemas}</schemaInfo>"
        f'<configInfo><default type="numberOfRecords">{USUAL_RECORDS}</default>'
        '<default type="retrieveSchema">marcxml</default><default type="contextSet">dc</default>'
        f'<setting type="maximumRecords">{MOST_RECORDS}</setting>{relations}'
        '<supports type="maskingCharacter">*</supports><supports type="sort"/></configInfo></explain>'
    )


def _index(index: str) -> str:
    prefix, name = index.split(".")
    return (
        f'<index search="true" scan="false" sort="{str(index in SORTS).lower()}"><title>{index}</title>'
        f'<map><name set="{prefix}">{name}</name></map></index>'
    )
