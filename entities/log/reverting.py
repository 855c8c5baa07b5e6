"""Takes changes back, row by row in reverse. A revert is logged like any change, and can be reverted."""

from collections.abc import Sequence
from typing import Any

from django.db import IntegrityError, connection
from django.dispatch import Signal
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from core.db.batches import among
from core.db.checks import as_one_change
from core.db.locks import Lock, lock
from core.errors import Refused
from entities.log.context import changing, current
from entities.log.tables import Table, logged_tables
from entities.models import Change, Entity, TreeNode
from entities.vocabularies import revision
from entities.vocabularies.trees import renumber
from entities.writing.changes import touch
from entities.writing.deletions import note_deleted, note_restored

# Sent with `changes` once they are taken back, for checks that may still refuse.
reverted = Signal()

REVERTIBLE_SOURCES = {Change.Source.ADMIN, Change.Source.API, Change.Source.SYSTEM}


def why_not_revertible(changes: Sequence[Change]) -> str:
    """Empty if it may be tried. A conflict with a later change shows only in the attempt."""
    if not changes or not changes[0].group:
        return _("This change was made outside the application, so it cannot be reverted here.")
    if changes[0].source == Change.Source.IMPORT:
        return _("An import is undone as a whole, from its own page.")
    tables = [logged_tables().get(change.table) for change in changes]
    if changes[0].source not in REVERTIBLE_SOURCES or not all(
        table and table.is_revertible for table in tables
    ):
        return _("Changes to loans, readers, prices and users are not reverted. Make a new change instead.")
    return ""


def revert(group: str) -> str:
    """Take back all that one request changed, or nothing. Returns the group of the revert."""
    changes = list(Change.objects.filter(group=group).order_by("pk"))
    if reason := why_not_revertible(changes):
        raise Refused("not_revertible", reason)
    with changing(action="revert", reverts=group) as own_group:
        if not take_back(changes):
            raise Refused(
                "already_reverted", _("There is nothing to revert: it is already as it was before.")
            )
    return own_group


def take_back(changes: Sequence[Change]) -> bool:
    """All of them, given in their order, or Refused with the conflict. False if nothing needed doing."""
    try:
        with as_one_change():
            lock(Lock.CATALOGUE)
            lock(Lock.CIRCULATION)
            steps = [_Step(change) for change in reversed(changes)]
            done = [step for step in steps if step.undo()]
            for step in done:
                step.check_links()
            _announce(changes, {step.table.model for step in done})
    except IntegrityError:
        message = _("It cannot be reverted, because a later record has taken its place, such as its barcode.")
        raise Refused("conflict", message) from None
    return bool(done)


def _announce(changes: Sequence[Change], tables: set[Any]) -> None:
    for model in tables:
        if issubclass(model, TreeNode):
            renumber(model)
    if any(not logged_tables()[model._meta.db_table].owners for model in tables):
        revision.renew()
    entities: set[Any] = {one for change in changes for one in (change.entity_id, change.other_id) if one}
    for change in changes:  # the level that a record is moved back to
        entities |= {(change.old or {}).get(column) for column in logged_tables()[change.table].owners} - {
            None
        }
    rows = [change for change in changes if change.table == Entity._meta.db_table]
    note_deleted((int(row.row), row.new["kind"]) for row in rows if row.new and not row.old)
    note_restored(among(Entity.objects.all(), "pk", entities).values_list("pk", flat=True))
    touch(entities, renamed=True)
    reverted.send(Change, changes=changes, entities=entities)


class _Step:
    def __init__(self, change: Change) -> None:
        self.change = change
        self.table: Table = logged_tables()[change.table]
        self.meta = self.table.model._meta
        self.key = self.meta.pk.to_python(change.row)
        self.old, self.new = (
            None if one is None else self.table.values(one) for one in (change.old, change.new)
        )

    def _stored(self) -> dict[str, Any] | None:
        """From this table alone: an inherited row's other half may not be back yet."""
        names = [field.attname for field in self.table.fields.values()]
        row = self.table.model._base_manager.filter(pk=self.key).order_by().values_list(*names).first()
        values = (bytes(one) if isinstance(one, memoryview) else one for one in row or ())
        return dict(zip(self.table.fields, values, strict=True)) if row else None

    def undo(self) -> bool:
        stored, old, new = self._stored(), self.old, self.new
        if new is None:
            return stored is None and self._insert(old or {})
        if stored is None:
            if old is None or self.table.only:
                return False
            raise self._conflict(_("“%(what)s” was deleted later."))
        columns = [one for one in self.table.watched if one in new and (old is None or old[one] != new[one])]
        for column in columns:
            if stored[column] != new[column] and (old is None or stored[column] != old[column]):
                raise self._conflict(_("“%(what)s” was changed later."), self.table.fields[column])
        if old is None:
            return self._run("DELETE FROM {table} WHERE {key} = %s", {}, self.key)
        values = {column: old[column] for column in columns if stored[column] != old[column]}
        return bool(values) and self._run(
            "UPDATE {table} SET {assignments} WHERE {key} = %s", values, self.key
        )

    def _insert(self, values: dict[str, Any]) -> bool:
        added_since = {column: field.get_default() for column, field in self.table.fields.items()}
        return self._run("INSERT INTO {table} ({columns}) VALUES ({slots})", added_since | values)

    def _run(self, pattern: str, values: dict[str, Any], *more: Any) -> bool:
        quote = connection.ops.quote_name
        sql = pattern.format(
            table=quote(self.table.name),
            key=quote(self.meta.pk.column),
            columns=", ".join(map(quote, values)),
            slots=", ".join(["%s"] * len(values)),
            assignments=", ".join(f"{quote(column)} = %s" for column in values),
        )
        prepared = [
            self.table.fields[column].get_db_prep_save(one, connection) for column, one in values.items()
        ]
        with connection.cursor() as cursor:
            cursor.execute(sql, [*prepared, *more])
        return True

    def check_links(self) -> None:
        """The database would refuse a broken link too, but only at the commit and without a reason."""
        stored = self._stored()
        if stored is None:
            for link in self.meta.get_fields(include_parents=False, include_hidden=True):
                is_link = (
                    link.auto_created
                    and not link.concrete
                    and not link.many_to_many
                    and link.field.db_constraint
                )
                if (
                    is_link
                    and link.related_model._base_manager.filter(**{link.field.attname: self.key}).exists()
                ):
                    message = _("It cannot be reverted, because something depends on it now: %(what)s.")
                    raise Refused("conflict", message % {"what": link.related_model._meta.verbose_name})
            return
        for column, field in self.table.fields.items():
            if (
                field.is_relation
                and stored[column] is not None
                and not field.related_model._base_manager.filter(pk=stored[column]).exists()
            ):
                raise self._conflict(_("“%(what)s” was deleted later."), field)

    def _conflict(self, message: str, field: Any = None) -> Refused:
        what = capfirst(field.verbose_name if field else self.meta.verbose_name)
        parts = [_("It cannot be reverted."), message % {"what": what}]
        of_this_row = Change.objects.filter(
            table=self.change.table, row=self.change.row, pk__gt=self.change.pk
        )
        later = (
            of_this_row.exclude(group__in=[self.change.group, current().group]).select_related("user").last()
        )
        if later:
            when = date_format(timezone.localtime(later.at), "SHORT_DATETIME_FORMAT")
            parts.append(f"({later.user or later.get_source_display()}, {when})")
        return Refused("conflict", " ".join(parts))
