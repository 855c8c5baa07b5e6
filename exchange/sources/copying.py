"""Copy cataloguing: look a book up elsewhere, see the record, and take it through the ordinary import."""

import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from django.contrib import messages
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from core.db.batches import rows_where
from core.errors import Refused
from entities.admin.pages import admin_page, show
from entities.models import Identifier, Kind
from entities.writing.records import IdentifierFact
from exchange.imports.pipeline import import_files
from exchange.marc.identity import Incoming
from exchange.marc.mapping.bibliographic import edition_of
from exchange.marc.mapping.vocabulary import Vocabulary
from exchange.marc.record import FIELD_END, SUBFIELD, Record, Unreadable
from exchange.marc.writing import as_marcxml
from exchange.models import SourceRecord
from exchange.sources.client import Answer, look_up
from exchange.sources.models import SruSource
from relations.ontology import ontology

PERMISSION = "catalog.add_manifestation"
SALT = "copy-cataloguing"
LONGEST_QUERY = 300
# The other library's copies and holdings, which are not on our shelves.
HOLDINGS = ("852", "876", "910", "952", "996")


def as_ours(record: Record, source: SruSource) -> Record:
    """Without a 003, its number could be taken for one of our own."""
    fields = [raw for raw in record.raw_fields if not raw.startswith(HOLDINGS)]
    if not record.source:
        address = urlsplit(source.url)
        fields = sorted(
            [*(raw for raw in fields if raw[:3] != "003"), f"003{address.hostname}{address.path}"],
            key=lambda raw: raw[:3] > "003",
        )
    return Record(FIELD_END.join([record.leader, *fields]))


@admin_page(PERMISSION)
def search_sources(request: HttpRequest) -> HttpResponse:
    title, author = (
        "".join(filter(str.isprintable, request.GET.get(name, "")[:LONGEST_QUERY])).strip()
        for name in ("q", "author")
    )
    sources = list(SruSource.objects.filter(is_enabled=True))
    answers = look_up(sources, title, author) if title or author else []
    vocabulary = Vocabulary()
    found = [(answer, _previews(answer, vocabulary)) for answer in answers]
    return show(
        request,
        "admin/copying/search.html",
        _("Copy a record"),
        q=title,
        author=author,
        sources=sources,
        found=found,
    )


def _previews(answer: Answer, vocabulary: Vocabulary) -> list[dict[str, Any]]:
    previews: list[dict[str, Any]] = []
    types = ontology().types
    for record in (as_ours(one, answer.source) for one in answer.records):
        try:
            edition = edition_of(record, vocabulary)
        except Unreadable as problem:
            answer.problem = str(problem)
            continue
        numbers = (fact for fact in edition.facts if isinstance(fact, IdentifierFact))
        previews.append(
            {
                "edition": edition,
                "credits": [(types[credit.role].label, credit.agent) for credit in edition.credits],
                "isbns": [
                    one.value for one in numbers if one.scheme_id == "identifier.isbn" and one.is_valid
                ],
                "lines": [raw.replace(SUBFIELD, " $") for raw in record.raw_fields],
                # The page carries the record, so that what is taken is exactly what was seen.
                "signed": signing.dumps([answer.source.name, record.data], salt=SALT, compress=True),
            }
        )
    ours = Identifier.objects.filter(scheme="identifier.isbn", is_valid=True, entity__kind=Kind.MANIFESTATION)
    here = dict(
        rows_where(
            ours, "value", (one for preview in previews for one in preview["isbns"]), "value", "entity_id"
        )
    )
    for preview in previews:
        preview["here"] = next((here[one] for one in preview["isbns"] if one in here), None)
    return previews


@admin_page(PERMISSION)
@require_POST
def take_record(request: HttpRequest) -> HttpResponse:
    try:
        name, data = signing.loads(request.POST.get("record", ""), salt=SALT)
        edition = _import(Record(data), name)
    except signing.BadSignature:
        messages.error(request, _("The record did not arrive whole. Look it up again."))
    except Refused as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, _("The record is in the catalogue. Check it, and add your copies."))
        return redirect("admin:catalog_manifestation_change", edition)
    return redirect("copy_cataloguing")


def _import(record: Record, source_name: str) -> int:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"sru-{slugify(source_name)[:80]}.xml"
        path.write_bytes(as_marcxml(record))
        report = import_files([path])
    stored = SourceRecord.objects.filter(identity=Incoming(0, b"", record).identity)
    taken = stored.filter(digest=record.digest).first() or stored.filter(batch=report.batches[0]).first()
    if taken is None:
        raise Refused(
            "not_taken",
            " ".join(problem["reason"] for problem in report.problems)
            or _("A newer version of this record is already in the catalogue."),
        )
    return taken.entity_id
