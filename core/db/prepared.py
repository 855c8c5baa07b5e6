"""Queries of the busiest pages, compiled once. Building one takes several times longer than running it."""

from collections.abc import Callable, Iterable
from datetime import date, datetime
from functools import cache, wraps
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model, QuerySet, Value
from django.db.models.functions import Coalesce, NullIf
from django.db.models.query import FlatValuesListIterable, ModelIterable, ValuesListIterable

from core.db.batches import Argument, as_array
from core.db.versions import is_checked
from core.languages import user_language

Reader = Callable[..., list[Any]]
LARGEST_INTEGER = 2**63 - 1
# With more, PostgreSQL plans the query for the keys at hand.
MOST_KEYS_FOR_ONE_PLAN = 500
MOST_PLANS = 400


def prepared(build: Callable[..., QuerySet[Any, Any]]) -> Reader:
    """For a queryset that varies only by its positional arguments and by the user's language.

    `build` gets stand-ins, which it may only use as the values of lookups, a collection through `__among`.
    An argument is an integer, a string, a date, a time or a model instance, or a collection of keys.
    If the first is an empty collection, nothing is asked and nothing is found.

    The result is a list of instances, with what `select_related` and `annotate` add, or of the rows of a
    `values_list`. It is what the queryset would give; on an unchecked Django, the queryset gives it.
    """

    @cache
    def compiled(_vendor: str, _language: str, count: int) -> _Statement:
        return _Statement(build, count)

    @wraps(build)
    def rows(*arguments: Any) -> list[Any]:
        database = connections[DEFAULT_DB_ALIAS]
        values = [list(one) if _is_collection(one) else one for one in arguments]
        if values and values[0] == []:
            return []
        if not is_checked():
            return list(build(*(one.pk if isinstance(one, Model) else one for one in values)))
        statement = compiled(database.vendor, user_language(), len(values))
        return statement.run(database, values)

    return rows


class _Statement:
    def __init__(self, build: Callable[..., Any], count: int) -> None:
        self.build, queryset = build, build(*map(Argument, range(count)))
        self.compiler = compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self.sql, self.parameters = compiler.as_sql()
        self.for_the_server = None
        if compiler.connection.vendor == "postgresql":
            self.for_the_server = _with_constants(self.sql, self.parameters)
        self.shape = queryset._iterable_class
        if self.shape not in (ModelIterable, ValuesListIterable, FlatValuesListIterable):
            raise TypeError("A prepared query gives instances or a plain `values_list`.")
        columns = [column for column, _sql, _alias in compiler.select]
        self.converters = compiler.get_converters(columns)
        if self.shape is ModelIterable:
            from django.db.models.query import get_related_populators  # another Django may not have it

            own = compiler.klass_info["select_fields"]
            self.own = slice(own[0], own[-1] + 1)
            self.names = [column.target.attname for column in columns[self.own]]
            self.related = get_related_populators(  # type: ignore[call-arg]
                compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS
            )

    def run(self, database: Any, values: list[Any]) -> list[Any]:
        rows = self._fetch(database, values)
        if self.converters:
            rows = list(map(tuple, self.compiler.apply_converters(rows, self.converters)))
        if self.shape is ModelIterable:
            return [self._instance(row) for row in rows]
        return [row[0] for row in rows] if self.shape is FlatValuesListIterable else rows

    def _fetch(self, database: Any, values: list[Any]) -> list[Any]:
        is_usual = all(len(one) <= MOST_KEYS_FOR_ONE_PLAN for one in values if type(one) is list)
        values = [_as_parameter(one, database) for one in values]
        if self.for_the_server and is_usual:
            sql, wanted, cursor = *self.for_the_server, _cursor_that_prepares(database)
        else:
            sql, wanted, cursor = self.sql, self.parameters, database.cursor()
        with cursor:
            cursor.execute(sql, [values[one.position] if type(one) is Argument else one for one in wanted])
            return cursor.fetchall()

    def _instance(self, row: list[Any]) -> Model:
        instance = self.compiler.klass_info["model"].from_db(DEFAULT_DB_ALIAS, self.names, row[self.own])
        for related in self.related:
            related.populate(row, instance)
        for name, position in self.compiler.annotation_col_map.items():
            setattr(instance, name, row[position])
        return instance


def plan_once(connection: Any, **kwargs: Any) -> None:
    """Compiling a plan to machine code costs more than any query here, so that is off too.

    The default cost of a page is a spinning disk's, at which a batch of keys is found by reading the table.
    """
    if connection.vendor == "postgresql":
        connection.connection.prepared_max = MOST_PLANS
        connection.connection.execute(
            "SET plan_cache_mode = force_generic_plan; SET jit = off; SET random_page_cost = 1.1"
        )


def _with_constants(sql: str, parameters: Iterable[Any]) -> tuple[str, list[Argument]]:
    """In the text, where PostgreSQL's one plan for all arguments can take them into account."""
    from psycopg.sql import quote

    filled = ("%s" if type(one) is Argument else quote(one).replace("%", "%%") for one in parameters)
    return sql.replace("%%", "%%%%") % tuple(filled), [one for one in parameters if type(one) is Argument]


def _cursor_that_prepares(database: Any) -> Any:
    """Django's own sends the values in the text, and PostgreSQL then plans for longer than it reads."""
    from psycopg import Cursor

    database.close_if_health_check_failed()
    database.ensure_connection()
    with database.wrap_database_errors:
        return database._prepare_cursor(Cursor(database.connection))


def _is_collection(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _as_parameter(value: Any, database: Any) -> Any:
    match value:
        case list():
            return as_array(value, database.vendor)
        case Model():
            return value.pk
        case datetime():
            return database.ops.adapt_datetimefield_value(value)
        case date():
            return database.ops.adapt_datefield_value(value)
        case int() if abs(value) > LARGEST_INTEGER:  # a number from an address, which SQLite would refuse
            return LARGEST_INTEGER if value > 0 else -LARGEST_INTEGER
        case int() | str() | bytes() | None:
            return value
    raise TypeError(f"A prepared query takes no {type(value).__name__}.")


def label_of(field: str) -> Coalesce:
    """The label of a vocabulary's row in the user's language."""
    first, second = ("en", "cs") if user_language() == "eng" else ("cs", "en")
    return Coalesce(NullIf(f"{field}__label_{first}", Value("")), f"{field}__label_{second}")
