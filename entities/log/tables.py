"""Which tables are logged. All are, unless their app says otherwise, so a new one cannot be forgotten."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache, cached_property
from typing import Any

from django.apps import apps
from django.db import connection, models

from entities.models import Entity

# They follow from other columns, so a change of these alone is not logged.
DERIVED = {"updated_at", "lft", "rght", "tree_id", "level"}
SECRET = {"password", "last_login"}
UNLOGGED_APPS = {"admin", "contenttypes", "jobs", "sessions", "search"}

_options: dict[str, dict[str, Any] | None] = dict.fromkeys(
    [
        "auth.permission",
        "users.setuplink",
        "users.submission",
        "users.token",
        "entities.change",
        "entities.deletion",
        "entities.editmark",
        "entities.importbatch",
        "entities.revision",
        "entities.shippedrow",
    ]
)


@dataclass(frozen=True)
class Table:
    model: Any
    # Set where nothing else of the row may be known: only updates of these columns are logged.
    only: tuple[str, ...] = ()
    reader: str = ""  # the column that says whose personal data this is
    is_revertible: bool = True

    @property
    def name(self) -> str:
        return self.model._meta.db_table

    @cached_property
    def fields(self) -> dict[str, Any]:
        """By column."""
        fields = (field for field in self.model._meta.local_concrete_fields if field.column not in SECRET)
        return {field.column: field for field in fields if not self.only or field.column in self.only}

    @cached_property
    def watched(self) -> list[str]:
        derived = DERIVED if hasattr(self.model, "_mptt_meta") else {"updated_at"}
        return [column for column in self.fields if column not in derived]

    @cached_property
    def owners(self) -> list[str]:
        """The columns that name the entities in whose history a row belongs."""
        if self.model is Entity:
            return ["id"]
        links = (
            field
            for field in self.fields.values()
            if field.is_relation and issubclass(field.related_model, Entity)
        )
        return [] if self.reader else [field.column for field in links][:2]

    def values(self, logged: dict[str, Any]) -> dict[str, Any]:
        """Python's values for logged ones, whichever database wrote them. A dropped column is left out."""
        return {
            column: _decoded(self.fields[column], value)
            for column, value in logged.items()
            if column in self.fields
        }


def _decoded(field: Any, value: Any) -> Any:
    if value is None or isinstance(field, models.JSONField):
        return value
    if isinstance(field, models.BinaryField):
        return bytes.fromhex(value.removeprefix("\\x"))
    if hasattr(field, "from_db_value"):
        return field.from_db_value(value, None, connection)
    value = field.to_python(str(value) if isinstance(field, models.DecimalField) else value)
    return value.replace(tzinfo=UTC) if isinstance(value, datetime) and value.tzinfo is None else value


def log_as(*labels: str, **options: Any) -> None:
    """Call it in `ready`, with the options of Table."""
    _options.update(dict.fromkeys(labels, options))
    logged_tables.cache_clear()


def do_not_log(*labels: str) -> None:
    _options.update(dict.fromkeys(labels))
    logged_tables.cache_clear()


@cache
def logged_tables() -> dict[str, Table]:
    tables = {}
    for model in apps.get_models(include_auto_created=True):
        meta = model._meta
        usual = {"is_revertible": False} if meta.app_label in {"auth", "users"} else {}
        options = _options.get(meta.label_lower, usual)
        if options is not None and meta.app_label not in UNLOGGED_APPS and not meta.proxy:
            tables[meta.db_table] = Table(model, **options)
    return tables
