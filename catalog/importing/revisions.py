"""A changed record is merged three ways: only what it changed is written, and an edit by hand stays."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from catalog.decisions import AbsorbedRecord
from catalog.grouping.keys import keys_of
from catalog.importing.entries import Caution, Entry, Statement
from catalog.models import Expression, Manifestation, Work, WorkKey
from catalog.records import Edition
from core.db.batches import rows_where
from entities.models import EntityLanguage, Kind, Name
from entities.writing.bulk import BulkWriter
from entities.writing.merging import merge
from entities.writing.records import NameFact
from relations.statements.writing import retract

# The editions that the other manifestations of a work were imported from.
Siblings = Callable[[int, int], Iterable[Edition]]


def mute_absorbed(entries: list[Entry]) -> None:
    """The record of an edition that was merged away no longer describes it, but still lists its copies."""
    records = (entry.record for entry in entries if entry.previous)
    absorbed = set(rows_where(AbsorbedRecord.objects.all(), "record", records, "record", "manifestation_id"))
    for entry in entries:
        if entry.previous and (entry.record, entry.manifestation) in absorbed:
            entry.edition = replace(entry.previous, copies=entry.edition.copies)
            reason = _("Its edition was merged into another, so only changes to its copies were taken.")
            entry.cautions.append(Caution("edition_merged", reason))


def column_changes(stored: Manifestation, previous: Edition, edition: Edition) -> dict[str, Any]:
    """What the record changes, and nobody has edited. A column that was not mapped before was left empty."""

    def before(name: str) -> Any:
        if name in previous.columns:
            return previous.columns[name]
        field: Any = stored._meta.get_field(name)
        return field.get_default()

    return {
        name: value
        for name, value in edition.columns.items()
        if getattr(stored, name) == before(name) != value
    }


def update_columns(writer: BulkWriter, stored: Manifestation, previous: Edition, edition: Edition) -> None:
    writer.update(Manifestation, stored.pk, **column_changes(stored, previous, edition))
    _retitle(stored.pk, previous.title, edition.title)
    # The levels above took their titles from this record, so a corrected spelling reaches them too.
    if keys_of(previous) == keys_of(edition):
        retitle_levels_above(stored, previous, edition)


def retitle_levels_above(stored: Manifestation, previous: Edition, edition: Edition) -> None:
    _retitle(stored.expression_id, previous.title, edition.title)
    _retitle(stored.expression.work_id, previous.work_title(), edition.work_title())


def _retitle(entity: int, old: NameFact, new: NameFact) -> None:
    if old != new and (name := Name.objects.filter(entity=entity, is_preferred=True, text=old.text).first()):
        name.text, name.nonfiling = new.text, new.nonfiling
        name.save()


def take_back(
    stored: Manifestation,
    dropped: set[Statement],
    siblings: Siblings,
    statements: Callable[[Edition], set[Statement]],
) -> None:
    """What is said of the work or the expression goes only if no other record says it."""
    owners = {
        Kind.MANIFESTATION: stored.pk,
        Kind.EXPRESSION: stored.expression_id,
        Kind.WORK: stored.expression.work_id,
    }
    if shared := {statement for statement in dropped if statement.level != Kind.MANIFESTATION}:
        for sibling in siblings(owners[Kind.WORK], stored.pk):
            dropped = dropped - (shared & statements(sibling))
    for level, value in dropped:
        retract(owners[Kind(level)], value)


def free_keys(stored: Manifestation) -> bool:
    """If the manifestation is alone in its work, forget the work's keys, which were the old record's."""
    work = stored.expression.work_id
    is_alone = not Manifestation.objects.filter(expression__work=work).exclude(pk=stored.pk).exists()
    if is_alone:
        WorkKey.objects.filter(work=work, is_derived=False).delete()
    return is_alone


def free_translated_title(stored: Manifestation, edition: Edition, siblings: Siblings) -> set[int]:
    """A play takes its translated title with it from the novel.

    Returns the editions that this title led there.
    """
    work, keys = stored.expression.work_id, keys_of(edition)
    others = map(keys_of, siblings(work, stored.pk))
    if not keys.stated or any(one.stated and one.own == keys.own and not one.form for one in others):
        return set()
    WorkKey.objects.filter(work=work, title=keys.own, basis=WorkKey.Basis.ALIAS).delete()
    led = Manifestation.objects.filter(expression__work=work, placed_by_key=keys.own, is_placed_by_hand=False)
    return set(led.values_list("pk", flat=True))


def close_gaps(entry: Entry, former_expression: int) -> None:
    """A level that lost its last edition is merged into the new one, so its URI and relations live on."""
    old = Expression.objects.filter(pk=former_expression, manifestations=None).exclude(batch=None).first()
    if old is None:
        return
    new = Expression.objects.get(manifestations=entry.manifestation)
    assert entry.previous
    former_work = old.work_id
    _merge_outdated(old, new, entry.previous.title)
    if work := Work.objects.filter(pk=former_work, expressions=None).exclude(batch=None).first():
        _merge_outdated(work, new.work, entry.previous.work_title())


def _merge_outdated(old: Expression | Work, new: Expression | Work, title: NameFact) -> None:
    """The record's old title goes. One that a cataloguer gave stays, as a further name."""
    EntityLanguage.objects.filter(entity=old.pk).delete()
    Name.objects.filter(entity=old.pk, text=title.text).delete()
    merge(old, new)
