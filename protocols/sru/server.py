"""The SRU 1.1 and 1.2 server."""

import re

from django.http import HttpRequest, HttpResponse, QueryDict

from exchange.marc.export import records_of
from protocols.responses import element, escaped, protocol_view, xml_response
from protocols.sru.diagnostics import Diagnostic, Fault
from protocols.sru.explain import MOST_RECORDS, SCHEMAS, USUAL_RECORDS, ZEEREX, Schema, explain_record
from protocols.sru.results import DEEPEST_POSITION, find_editions

VERSIONS = ("1.1", "1.2")
PACKINGS = ("xml", "string")
# In the order in which they are echoed.
SEARCH_PARAMETERS = ("query", "startRecord", "maximumRecords", "recordPacking", "recordSchema", "sortKeys")
PARAMETERS = {"explain": {"recordPacking"}, "searchRetrieve": {*SEARCH_PARAMETERS, "resultSetTTL"}}
REFUSED = {"recordXPath": Fault.XPATH_RETRIEVAL_UNSUPPORTED, "stylesheet": Fault.STYLESHEETS_NOT_SUPPORTED}
NUMBERS = {
    "startRecord": "0*[1-9][0-9]{0,17}",
    "maximumRecords": "[0-9]{1,18}",
    "resultSetTTL": "[0-9]{1,18}",
}
SCHEMA_NAMES = {alias: one for name, one in SCHEMAS.items() for alias in (name, one.uri)} | {
    "marc21": SCHEMAS["marcxml"],
    "http://www.loc.gov/marc21/slim": SCHEMAS["marcxml"],
}
DIAGNOSTIC_SCHEMA = "info:srw/schema/1/diagnostics-v1.1"
Parameters = dict[str, str]


@protocol_view
def sru(request: HttpRequest, query: QueryDict) -> HttpResponse:
    given = {name: values[0] for name, values in query.lists() if values[0]}
    # People who type an address leave out the operation and the version, and what they mean is plain.
    operation = given.get("operation", "searchRetrieve" if "query" in query else "explain")
    version = given["version"] if given.get("version") in VERSIONS else VERSIONS[-1]
    is_search = operation == "searchRetrieve"
    try:
        _check(query, given, operation)
        body = _search(given, version) if is_search else _explain(given, version)
    except Diagnostic as diagnostic:
        if is_search:
            body = element("zs:numberOfRecords", 0) + _echo(given, version)
        else:
            body = "" if operation == "scan" else _explain(given, version)
        body += _diagnostics(diagnostic)
    root = f"zs:{operation if is_search or operation == 'scan' else 'explain'}Response"
    return xml_response(
        f'<{root} xmlns:zs="http://www.loc.gov/zing/srw/"><zs:version>{version}</zs:version>{body}</{root}>'
    )


def _check(query: QueryDict, given: Parameters, operation: str) -> None:
    if given.get("version", VERSIONS[-1]) not in VERSIONS:
        raise Diagnostic(Fault.UNSUPPORTED_VERSION, VERSIONS[-1])
    if operation not in PARAMETERS:
        raise Diagnostic(Fault.UNSUPPORTED_OPERATION, operation)
    for name, value in given.items():
        if name in REFUSED:
            raise Diagnostic(REFUSED[name], value)
        if name not in {"operation", "version", *PARAMETERS[operation]} and not name.startswith("x-"):
            raise Diagnostic(Fault.UNSUPPORTED_PARAMETER, name)
        if len(set(query.getlist(name))) > 1 or not _is_well_formed(name, value):
            raise Diagnostic(Fault.UNSUPPORTED_PARAMETER_VALUE, name)
    if given.get("recordPacking", "xml") not in PACKINGS:
        raise Diagnostic(Fault.UNSUPPORTED_RECORD_PACKING, given["recordPacking"])


def _is_well_formed(name: str, value: str) -> bool:
    return name not in NUMBERS or (len(value) < 20 and bool(re.fullmatch(NUMBERS[name], value)))


def _explain(given: Parameters, version: str) -> str:
    return _record(ZEEREX, explain_record(version), given)


def _search(given: Parameters, version: str) -> str:
    if "query" not in given:
        raise Diagnostic(Fault.MANDATORY_PARAMETER_NOT_SUPPLIED, "query")
    if not (schema := SCHEMA_NAMES.get(given.get("recordSchema", "marcxml").lower())):
        raise Diagnostic(Fault.UNKNOWN_SCHEMA_FOR_RETRIEVAL, given["recordSchema"])
    start = int(given.get("startRecord", 1))
    limit = min(int(given.get("maximumRecords", USUAL_RECORDS)), MOST_RECORDS)
    count, editions = find_editions(given["query"], given.get("sortKeys", ""), start - 1, limit)
    body = element("zs:numberOfRecords", count)
    if editions:
        body += f"<zs:records>{_records(editions, start, schema, given)}</zs:records>"
    if start + len(editions) <= count and start <= DEEPEST_POSITION:
        body += element("zs:nextRecordPosition", start + len(editions))
    body += _echo(given, version)
    if limit and start > 1 and not editions:
        details = f"The last is {min(count, DEEPEST_POSITION)}"
        body += _diagnostics(Diagnostic(Fault.FIRST_RECORD_POSITION_OUT_OF_RANGE, details))
    return body


def _records(editions: list[int], start: int, schema: Schema, given: Parameters) -> str:
    records, parts = records_of(editions, is_public=True), []
    for position, edition in enumerate(editions, start):
        if edition in records:
            uri, data = schema.uri, schema.write(edition, records[edition])
        else:  # deleted since the search
            uri, data = DIAGNOSTIC_SCHEMA, _diagnostic(Diagnostic(Fault.RECORD_DOES_NOT_EXIST, edition))
        parts.append(_record(uri, data, given, f"<zs:recordPosition>{position}</zs:recordPosition>"))
    return "".join(parts)


def _record(schema: str, data: str, given: Parameters, position: str = "") -> str:
    packing = "string" if given.get("recordPacking") == "string" else "xml"
    return (
        f"<zs:record><zs:recordSchema>{schema}</zs:recordSchema><zs:recordPacking>{packing}</zs:recordPacking>"
        f"<zs:recordData>{data if packing == 'xml' else escaped(data)}</zs:recordData>{position}</zs:record>"
    )


def _echo(given: Parameters, version: str) -> str:
    if "query" not in given:
        return ""
    echoed = "".join(
        element(f"zs:{name}", given[name])
        for name in SEARCH_PARAMETERS
        if name in given and _is_well_formed(name, given[name])
    )
    name = "zs:echoedSearchRetrieveRequest"
    return f"<{name}><zs:version>{version}</zs:version>{echoed}</{name}>"


def _diagnostics(diagnostic: Diagnostic) -> str:
    return f"<zs:diagnostics>{_diagnostic(diagnostic)}</zs:diagnostics>"


def _diagnostic(diagnostic: Diagnostic) -> str:
    details = element("details", diagnostic.details) if diagnostic.details else ""
    return (
        '<diagnostic xmlns="http://www.loc.gov/zing/srw/diagnostic/">'
        f"<uri>info:srw/diagnostic/1/{diagnostic.fault.value}</uri>{details}"
        f"<message>{diagnostic.message}</message></diagnostic>"
    )
