"""The six verbs. Each returns the content of its element."""

import re
from collections.abc import Callable
from datetime import UTC, datetime
from email.utils import parseaddr
from typing import NamedTuple
from urllib.parse import urlsplit

from django.conf import settings

from core.db.batches import grouped, rows_where
from entities.models import Deletion
from exchange.harvest.datestamps import catch_up
from exchange.harvest.models import Listing
from exchange.harvest.sets import set_names
from exchange.marc.export import records_of
from exchange.marc.record import Record
from exchange.marc.writing import NAMESPACE, SCHEMA, marcxml_text
from protocols.dublin_core import dublin_core
from protocols.oai.arguments import TOKEN, OaiError, Selection
from protocols.responses import element, library_name, located

PAGE = 100
OAI = "http://www.openarchives.org/OAI/2.0/"
Arguments = dict[str, str]


class Format(NamedTuple):
    namespace: str
    schema: str
    write: Callable[[int, Record], str]


def _oai_dc(edition: int, record: Record) -> str:
    names = f'xmlns:oai_dc="{OAI}oai_dc/" {located(f"{OAI}oai_dc/", f"{OAI}oai_dc.xsd")}'
    return dublin_core(edition, record, "oai_dc:dc", names)


def _marc21(edition: int, record: Record) -> str:
    text = marcxml_text(record)
    return text.replace(">", f" {located(NAMESPACE, SCHEMA)}>", 1)


FORMATS: dict[str, Format] = {
    "oai_dc": Format(f"{OAI}oai_dc/", f"{OAI}oai_dc.xsd", _oai_dc),
    "marc21": Format(NAMESPACE, SCHEMA, _marc21),
}


class NotReady(Exception):
    """The answer depends on changes that have no datestamp yet."""


def base_url() -> str:
    return f"{settings.PUBLIC_URL}/oai"


def datestamp(at: datetime) -> str:
    return at.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def _repository() -> str:
    """The identifier scheme wants a domain name, which a bare host or an IP address is not."""
    host = urlsplit(settings.PUBLIC_URL).hostname or ""
    return host if re.fullmatch(r"[a-z][a-z0-9-]*(\.[a-z][a-z0-9-]*)+", host) else "bibliograf.localhost"


def identify(arguments: Arguments, now: datetime) -> str:
    catch_up(now)
    first = Listing.objects.filter(set_spec=Listing.EVERYTHING).order_by("at").first()
    address = parseaddr(settings.DEFAULT_FROM_EMAIL)[1]
    facts = {
        "repositoryName": library_name(),
        "baseURL": base_url(),
        "protocolVersion": "2.0",
        "adminEmail": address if re.fullmatch(r"\S+@\S+\.\S+", address) else f"library@{_repository()}",
        "earliestDatestamp": datestamp(first.at if first else now),
        "deletedRecord": "persistent",
        "granularity": "YYYY-MM-DDThh:mm:ssZ",
    }
    scheme = f"{OAI}oai-identifier"
    return "".join(element(name, value) for name, value in facts.items()) + (
        f'<description><oai-identifier xmlns="{scheme}" {located(scheme, f"{scheme}.xsd")}>'
        f"<scheme>oai</scheme><repositoryIdentifier>{_repository()}</repositoryIdentifier>"
        f"<delimiter>:</delimiter><sampleIdentifier>oai:{_repository()}:{first.edition if first else 1}"
        "</sampleIdentifier></oai-identifier></description>"
    )


def list_metadata_formats(arguments: Arguments, now: datetime) -> str:
    if "identifier" in arguments:
        _listed(arguments["identifier"], now)
    return "".join(
        f"<metadataFormat><metadataPrefix>{prefix}</metadataPrefix><schema>{one.schema}</schema>"
        f"<metadataNamespace>{one.namespace}</metadataNamespace></metadataFormat>"
        for prefix, one in FORMATS.items()
    )


def list_sets(arguments: Arguments, now: datetime) -> str:
    if TOKEN in arguments:
        raise OaiError("badResumptionToken", "The sets come in one response, with no token.")
    if not (names := set_names()):
        raise OaiError("noSetHierarchy", "The catalogue has no types and no branches.")
    return "".join(
        f"<set>{element('setSpec', spec)}{element('setName', name)}</set>" for spec, name in names.items()
    )


def get_record(arguments: Arguments, now: datetime) -> str:
    return _entries([_listed(arguments["identifier"], now)], _format(arguments["metadataPrefix"]))


def list_identifiers(arguments: Arguments, now: datetime) -> str:
    return _list(arguments, now, with_metadata=False)


def list_records(arguments: Arguments, now: datetime) -> str:
    return _list(arguments, now, with_metadata=True)


def _format(prefix: str) -> Format:
    if prefix not in FORMATS:
        raise OaiError("cannotDisseminateFormat", f"The formats are {' and '.join(FORMATS)}.")
    return FORMATS[prefix]


def _listed(identifier: str, now: datetime) -> tuple[datetime, int]:
    if found := re.fullmatch(rf"oai:{re.escape(_repository())}:([1-9][0-9]{{0,17}})", identifier):
        is_current = catch_up(now)
        if rows := list(Listing.objects.filter(edition=int(found[1])).values_list("at", "edition")):
            return rows[0]
        if not is_current:
            raise NotReady
    raise OaiError("idDoesNotExist", "No record has this identifier.")


def _list(arguments: Arguments, now: datetime, *, with_metadata: bool) -> str:
    selection = Selection.read(arguments)
    if TOKEN in arguments and selection.prefix not in FORMATS:
        raise OaiError("badResumptionToken", "The token names an unknown format.")
    wanted = _format(selection.prefix)
    is_current = catch_up(now)
    rows = _next_rows(selection)
    if not rows:
        raise OaiError("noRecordsMatch", "No record fits the arguments.") if is_current else NotReady
    page, token = rows[:PAGE], ""
    if rows[PAGE:] or not is_current:
        token = selection.after(*page[-1], len(page)).token
    ending = f'<{TOKEN} cursor="{selection.cursor}">{token}</{TOKEN}>' if token or TOKEN in arguments else ""
    return _entries(page, wanted if with_metadata else None) + ending


def _next_rows(selection: Selection) -> list[tuple[datetime, int]]:
    """One more than a page. Thousands may share a datestamp, so the rest of it is sought on its own."""
    listed = Listing.objects.filter(set_spec=selection.set_spec).values_list("at", "edition")
    if (end := selection.end) and end < selection.at:
        return []
    same = listed.filter(at=selection.at, edition__gt=selection.edition).order_by("edition")
    later = listed.filter(at__gt=selection.at, **({"at__lte": end} if end else {})).order_by("at", "edition")
    rows = list(same[: PAGE + 1])
    return rows + list(later[: PAGE + 1 - len(rows)])


def _entries(rows: list[tuple[datetime, int]], wanted: Format | None) -> str:
    ids = [edition for _at, edition in rows]
    sets = grouped(Listing.objects.all(), "edition", ids, "set_spec")
    deleted = {row[0] for row in rows_where(Deletion.objects.all(), "pk", ids, "pk")}
    records = records_of([one for one in ids if one not in deleted], is_public=True) if wanted else {}
    repository, parts = _repository(), []
    for at, edition in rows:
        is_gone = edition not in records if wanted else edition in deleted
        status = ' status="deleted"' if is_gone else ""
        specs = "".join(f"<setSpec>{spec}</setSpec>" for spec in sorted(sets[edition]) if spec)
        entry = (
            f"<header{status}><identifier>oai:{repository}:{edition}</identifier>"
            f"<datestamp>{datestamp(at)}</datestamp>{specs}</header>"
        )
        if wanted:
            metadata = "" if is_gone else f"<metadata>{wanted.write(edition, records[edition])}</metadata>"
            entry = f"<record>{entry}{metadata}</record>"
        parts.append(entry)
    return "".join(parts)


ANSWERS = {
    "Identify": identify,
    "ListMetadataFormats": list_metadata_formats,
    "ListSets": list_sets,
    "GetRecord": get_record,
    "ListIdentifiers": list_identifiers,
    "ListRecords": list_records,
}
