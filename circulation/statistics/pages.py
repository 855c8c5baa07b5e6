"""A table as a part of a page."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.http import HttpRequest
from django.utils.formats import number_format

from circulation.statistics.frame import Link, Table
from circulation.wording import short_date
from core.paging import page_of

PAGE_SIZE = 200
SHORT = 14  # characters of a code or a date, which must not be broken


def _cell(value: Any) -> dict[str, str]:
    if isinstance(value, Link):
        return {"text": value.text, "url": value.url, "kind": "words"}
    if isinstance(value, int | Decimal):
        return {"text": number_format(value, force_grouping=True), "kind": "figure"}
    if isinstance(value, date):
        value = short_date(value)
    text = "" if value is None else str(value)
    return {"text": text, "kind": "nowrap" if len(text) <= SHORT else "words"}


def shown(request: HttpRequest, table: Table) -> dict[str, Any]:
    """The context of reports/table.html."""
    page = page_of(request, table.source, PAGE_SIZE)
    rows = [[_cell(value) for value in row] for row in table.convert(list(page))]
    return {
        "columns": [
            (column, any(row[index]["kind"] == "figure" for row in rows))
            for index, column in enumerate(table.columns)
        ],
        "rows": rows,
        "total": [_cell(value) for value in table.total],
        "charts": table.charts,
        "page": page,
        "numbers": page.paginator.get_elided_page_range(page.number),
        "query": request.GET,
    }
