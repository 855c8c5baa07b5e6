"""The tables of a library at some release. They follow from its migrations, so none may hold bare SQL."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.utils.translation import gettext as _

from core.errors import Refused
from search.models import QueueEntry, Replica

# Without these rows, each server finds its index unknown after a restore, and builds it again.
LEFT_OUT = [model._meta.db_table for model in (QueueEntry, Replica)]


def applied_migrations(cursor: Any) -> list[tuple[str, str]]:
    """Refuses a library that has tables or columns of which this release knows nothing."""
    cursor.execute(f"SELECT app, name FROM {MigrationRecorder.Migration._meta.db_table}")
    applied, loader = set(cursor.fetchall()), MigrationLoader(None)
    replaced = {key for migration in loader.replacements.values() for key in migration.replaces}
    if unknown := applied - replaced - set(loader.graph.nodes):
        message = _("The library comes from a newer release (%(migration)s). Upgrade Bibliograf first.")
        raise Refused("newer_release", message % {"migration": ".".join(max(unknown))})
    return sorted(applied & set(loader.graph.nodes))


@contextmanager
def creating_tables(database: Any, migrations: list[tuple[str, str]]) -> Iterator[list[Any]]:
    """Yields the models to fill. Indexes are built, and foreign keys checked, when the block ends."""
    state = MigrationLoader(None).project_state(migrations)
    known: list[Any] = [*state.apps.get_models(include_auto_created=True), MigrationRecorder.Migration]
    models = [model for model in known if model._meta.managed and not model._meta.proxy]
    with database.schema_editor() as editor:
        for model in models:
            if not model._meta.auto_created:
                editor.create_model(model)
        yield [model for model in models if model._meta.db_table not in LEFT_OUT]
