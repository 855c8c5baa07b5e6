"""Long lists come in pages. A page number that makes no sense is never an error."""

from typing import Any

from django.core.paginator import Page, Paginator
from django.http import HttpRequest


def asked_page(request: HttpRequest) -> int:
    try:
        return max(1, int(request.GET.get("page", "")))
    except ValueError:
        return 1


def page_of(request: HttpRequest, rows: Any, size: int) -> Page[Any]:
    """The page that was asked for, or the nearest one."""
    return Paginator(rows, size).get_page(asked_page(request))
