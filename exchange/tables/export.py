"""The catalogue as CSV, a row for each manifestation."""

import csv
from collections.abc import Iterator
from io import StringIO
from typing import Any

from django.db.models import Count

from catalog.models import Item, Manifestation
from core.db.batches import grouped
from core.spreadsheets import as_cell
from entities.models import EntityLanguage, Identifier
from exchange.models import SourceRecord
from relations.models import Relation

PAGE = 2000
COLUMNS = {
    "manifestation_id": "pk",
    "expression_id": "expression_id",
    "work_id": "expression__work_id",
    "title": "label",
    "subtitle": "subtitle",
    "work_title": "expression__work__label",
    "year": "first_year",
    "place": "place",
    "publisher": "publisher",
}
HEADER = [
    "control_number", "work_id", "expression_id", "manifestation_id", "title", "authors", "language", "year",
    "publisher", "isbn", "items", "subtitle", "work_title", "translators", "place",
]  # fmt: skip


def csv_chunks() -> Iterator[bytes]:
    yield encoded([HEADER])
    last = 0
    while page := list(
        Manifestation.objects.filter(pk__gt=last).order_by("pk").values_list(*COLUMNS.values())[:PAGE]
    ):
        rows = [dict(zip(COLUMNS, row, strict=True)) for row in page]
        _add_lists(rows)
        yield encoded([[as_cell(row[name]) for name in HEADER] for row in rows])
        last = page[-1][0]


def encoded(rows: list[list[Any]]) -> bytes:
    text = StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def _add_lists(rows: list[dict[str, Any]]) -> None:
    relations = Relation.objects.order_by("position", "id")
    isbns = Identifier.objects.filter(scheme="identifier.isbn", is_valid=True)
    lists: dict[str, tuple[str, Any, str, str]] = {
        "control_number": (
            "manifestation_id",
            SourceRecord.objects.order_by("pk"),
            "entity_id",
            "control_number",
        ),
        "authors": ("work_id", relations.filter(type__role_level="work"), "object_id", "subject__label"),
        "translators": (
            "expression_id",
            relations.filter(type="translator_of"),
            "object_id",
            "subject__label",
        ),
        "language": ("expression_id", EntityLanguage.objects.all(), "entity_id", "language_id"),
        "isbn": ("manifestation_id", isbns, "entity_id", "value"),
    }
    for name, (level, source, owner, column) in lists.items():
        values = grouped(source, owner, (row[level] for row in rows), column)
        for row in rows:
            row[name] = "; ".join(dict.fromkeys(values[row[level]]))
    copies = Item.objects.filter(manifestation__in=[row["manifestation_id"] for row in rows])
    counts = dict(copies.values_list("manifestation").annotate(Count("pk")))
    for row in rows:
        row["items"] = counts.get(row["manifestation_id"], 0)
