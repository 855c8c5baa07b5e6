"""Brings a source record up to date with the catalogue. With no source, it fills a blank one."""

from django.utils import timezone

from exchange.marc.bases.values import Base
from exchange.marc.export.attributes import write_attributes
from exchange.marc.export.credits import write_credits
from exchange.marc.export.description import write_description, write_work
from exchange.marc.export.draft import Draft, spliced
from exchange.marc.export.facts import write_facts
from exchange.marc.export.material import blank_record, write_material
from exchange.marc.export.stored import Catalogue, Stored
from exchange.marc.export.subjects import write_subjects
from exchange.marc.mapping.bibliographic import edition_of
from exchange.marc.record import Record


def revised(sources: dict[int, tuple[Record, Base] | None]) -> dict[int, Record]:
    """By edition, without regard to copies."""
    if not sources:
        return {}
    catalogue, records = Catalogue({pk: source and source[1] for pk, source in sources.items()}), {}
    for edition in catalogue.editions:
        record, base = sources[edition.pk] or (None, None)
        records[edition.pk] = _revised(Stored(catalogue, edition, base), record)
    return records


def _revised(stored: Stored, source: Record | None) -> Record:
    source = source or blank_record(stored)
    before, draft = edition_of(source, stored.catalogue.vocabulary), Draft(source)
    stored.catch_up(before)
    write_material(draft, stored, before)
    write_description(draft, stored, before)
    write_credits(draft, stored, before, source)
    write_work(draft, stored, before)
    write_facts(draft, stored)
    write_subjects(draft, stored)
    write_attributes(draft, stored, source)
    if draft.record().data == source.data:
        return source
    headings = (tie.other.id for tie in stored.credits() + stored.subjects())
    times = filter(None, map(stored.catalogue.edited_at.get, [*stored.levels, *headings]))
    draft.set_control(
        "005", f"{timezone.localtime(max(times, default=stored.edition.created_at)):%Y%m%d%H%M%S}.0"
    )
    if not stored.is_new:
        draft.leader = spliced(draft.leader, 5, "c")
    return Record.cleaned(draft.record().data)
