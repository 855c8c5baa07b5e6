"""Queries of the busiest pages, compiled once. Building one takes several times longer than running it."""

from collections.abc import Callable, Iterable
from functools import cache, wraps
from typing import Any

from django.db import connection
from django.db.models import QuerySet, Value
from django.db.models.functions import Coalesce, NullIf

from entities import batches  # noqa: F401
from entities.models.entity import user_language

Reader = Callable[[Iterable[int]], list[Any]]
MARK = [-1]  # stands for the ids while a query is compiled


def prepared(build: Callable[[list[int]], QuerySet[Any, Any]]) -> Reader:
    """For a `values_list` that takes its ids through `__among`, and varies otherwise only by language.

    Columns come as the driver gives them, so JSON is not decoded and a computed truth may be a number.
    """

    @cache
    def compiled(_vendor: str, _language: str) -> tuple[str, tuple[Any, ...]]:
        return build(MARK).query.sql_with_params()

    @wraps(build)
    def rows(ids: Iterable[int]) -> list[Any]:
        if not (ids := list(ids)):
            return []
        sql, parameters = compiled(connection.vendor, user_language())
        mark, wanted = _as_parameter(MARK), _as_parameter(ids)
        with connection.cursor() as cursor:
            cursor.execute(sql, [wanted if one == mark else one for one in parameters])
            return cursor.fetchall()

    return rows


def _as_parameter(ids: list[int]) -> str:
    """As the lookup `among` passes them."""
    listed = ",".join(map(str, ids))
    return f"[{listed}]" if connection.vendor == "sqlite" else f"{{{listed}}}"


def label_of(field: str) -> Coalesce:
    """The label of a vocabulary's row in the user's language."""
    first, second = ("en", "cs") if user_language() == "eng" else ("cs", "en")
    return Coalesce(NullIf(f"{field}__label_{first}", Value("")), f"{field}__label_{second}")
