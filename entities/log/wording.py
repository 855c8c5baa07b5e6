"""Logged rows in words: which field of which record went from what to what."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from django.contrib import admin
from django.utils import timezone
from django.utils.formats import date_format, localize
from django.utils.text import Truncator, capfirst
from django.utils.translation import gettext as _

from entities.log.labels import Labels, own_name
from entities.log.scope import ENTITIES, REDIRECTS, is_bookkeeping, is_part_of_entity
from entities.log.tables import Table, logged_tables
from entities.models import Change, Entity
from entities.vocabularies.attribute_values import as_list, is_blank
from entities.vocabularies.attributes import Definitions, definitions

FOLDED_COLUMNS = {"id", "kind", "first_year", "last_year", "batch_id", "created_at", "updated_at"}
ADDED, EDITED, DELETED = "added", "edited", "deleted"
Values = dict[str, Any] | None


class Line(NamedTuple):
    field: str
    old: str
    new: str


@dataclass
class Entry:
    """All that a group did to one row."""

    verb: str
    what: str
    name: str
    url: str = ""
    owner: str = ""  # the entity that the row is part of
    is_record: bool = False
    lines: list[Line] = field(default_factory=list)

    @property
    def verb_text(self) -> str:
        return {ADDED: _("Added"), EDITED: _("Edited"), DELETED: _("Deleted")}[self.verb]


def _net(changes: Sequence[Change]) -> Iterator[tuple[Change, Values, Values]]:
    """Each row as the first change found it and as the last one left it."""
    rows: dict[tuple[str, str], tuple[Change, Values, Values]] = {}
    for change in changes:
        key = (change.table, change.row)
        rows[key] = (change, rows[key][1] if key in rows else change.old, change.new)
    return (row for row in rows.values() if row[1] != row[2])


def _table_name(model: Any) -> str:
    if owner := model._meta.auto_created:
        return next(one.verbose_name for one in owner._meta.many_to_many if one.remote_field.through is model)
    return model._meta.verbose_name


def _caption(column: Any) -> str:
    """Empty for a derived column. Most are known by having been given no name."""
    if column.column in FOLDED_COLUMNS or (column.primary_key and column.is_relation):
        return ""
    return capfirst(
        column._verbose_name or (column.is_relation and column.related_model._meta.verbose_name) or ""
    )


def _plain(value: Any) -> str:
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, datetime):
        return date_format(timezone.localtime(value), "SHORT_DATETIME_FORMAT")
    if isinstance(value, date | time | Decimal):
        return localize(value)
    if isinstance(value, dict):
        return "\n".join(f"{key}: {_plain(one)}" for key, one in value.items())
    return "\n".join(map(_plain, value)) if isinstance(value, list) else str(value)


class Wording:
    """Give it all the changes of a page at once, so that their labels are read together."""

    def __init__(self, changes: Sequence[Change]) -> None:
        self.labels = Labels(changes)

    @cached_property
    def known(self) -> Definitions:
        return definitions()

    def entries(self, changes: Sequence[Change], *, backwards: bool = False) -> list[Entry]:
        """Records come before their details. `backwards` tells what a revert would do."""
        entries: dict[tuple[str, str], Entry] = {}
        for change, *states in _net(changes):
            table = logged_tables()[change.table]
            if not is_bookkeeping(table):
                old, new = (one and table.values(one) for one in (states[::-1] if backwards else states))
                # An entity is stored in two tables, and is told as one.
                key = (ENTITIES if issubclass(table.model, Entity) else table.name, change.row)
                entry = entries.setdefault(key, self._entry(table, change, old, new))
                entry.lines += self._lines(table, old, new)
        told = (entry for entry in entries.values() if entry.lines or entry.verb != EDITED)
        return sorted(told, key=lambda entry: not entry.is_record)

    def _entry(self, table: Table, change: Change, old: Values, new: Values) -> Entry:
        verb = ADDED if old is None else DELETED if new is None else EDITED
        labels, model, values = self.labels, table.model, new or old or {}
        if issubclass(model, Entity):
            what, name = _table_name(labels.model_of(change.row)), labels.name(Entity, change.row)
            return Entry(verb, what, name, labels.url(Entity, change.row), is_record=True)
        is_part = is_part_of_entity(table)
        links = (
            labels.name(column.related_model, values[name])
            for name, column in table.fields.items()
            if column.is_relation and values.get(name) and not (is_part and name == table.owners[0])
        )
        name = Truncator(own_name(values) or " – ".join(links)).chars(120)
        if is_part:
            owner = change.entity_id
            return Entry(
                verb, _table_name(model), name, labels.url(Entity, owner), labels.name(Entity, owner)
            )
        is_record = admin.site.is_registered(model) and not table.owners
        return Entry(verb, _table_name(model), name, labels.url(model, change.row), is_record=is_record)

    def _lines(self, table: Table, old: Values, new: Values) -> Iterator[Line]:
        is_edit = old is not None and new is not None
        for name, column in table.fields.items():
            before, after = (old or {}).get(name), (new or {}).get(name)
            if name == "attributes":
                yield from self._attribute_lines(before or {}, after or {})
                continue
            is_owner = is_part_of_entity(table) and name == table.owners[0]
            caption = _("Belongs to") if is_owner and not column.primary_key else _caption(column)
            # Of a whole row, what was never filled in says nothing.
            if caption and before != after and (is_edit or ((before or after) and not is_owner)):
                yield Line(caption, self._value(column, before), self._value(column, after))

    def _value(self, column: Any, value: Any) -> str:
        if value is None or value == "":
            return ""
        if column.is_relation:
            return self.labels.name(column.related_model, value)
        return str(dict(column.flatchoices).get(value, value)) if column.choices else _plain(value)

    def _attribute_lines(self, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Line]:
        for code in old | new:
            if old.get(code) != new.get(code):
                attribute = self.known.get(code)
                before, after = (
                    "\n".join(
                        self.known._in_words(attribute, one) for one in as_list(value) if not is_blank(one)
                    )
                    for value in (old.get(code), new.get(code))
                )
                yield Line(capfirst(attribute.label), before, after)

    def headline(self, changes: Sequence[Change]) -> str:
        first = changes[0]
        if first.source == Change.Source.IMPORT:
            return _("Imported records")
        if first.reverts:
            # The revert's own rows, read backwards, are the change that it took back.
            return _("Reverted: %(change)s") % {"change": self._summary(changes, backwards=True)}
        return self._summary(changes, backwards=False)

    def _summary(self, changes: Sequence[Change], *, backwards: bool) -> str:
        for change, old, new in _net(changes):
            if change.table == REDIRECTS and (new if backwards else old) is None:
                names = (self.labels.name(Entity, key) for key in (change.row, change.entity_id))
                return _("Merged “%(duplicate)s” into “%(survivor)s”") % dict(
                    zip(("duplicate", "survivor"), names, strict=True)
                )
        entries = self.entries(changes, backwards=backwards)
        if not entries:
            return _("Updated internal data")
        main = min(entries, key=lambda entry: (not entry.is_record, entry.verb == EDITED, not entry.owner))
        if main.owner:
            return _("Edited “%(name)s”") % {"name": main.owner}
        if sum(entry.is_record and entry.verb == main.verb for entry in entries) > 1:
            patterns = {
                ADDED: _("Added “%(name)s” and other records"),
                EDITED: _("Edited “%(name)s” and other records"),
                DELETED: _("Deleted “%(name)s” and other records"),
            }
        else:
            patterns = {
                ADDED: _("Added “%(name)s”"),
                EDITED: _("Edited “%(name)s”"),
                DELETED: _("Deleted “%(name)s”"),
            }
        return patterns[main.verb] % {"name": main.name or main.what}
