"""Changes the names of stored concepts. A preferred name from elsewhere is never displaced."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from core.db.batches import among
from core.text import match_key
from entities.models import Name, NameRelation
from entities.models.vocabulary import UNDETERMINED
from entities.writing.bulk import BulkWriter
from entities.writing.changes import refresh_label
from entities.writing.records import NameFact
from exchange.skos.claims import language_rank


def names_of(entities: Iterable[int]) -> dict[int, list[Name]]:
    names = defaultdict(list)
    for name in among(Name.objects.all(), "entity_id", entities):
        names[name.entity_id].append(name)
    return names


def _fact(name: Name) -> NameFact:
    return NameFact(name.text, name.type_id, name.language_id, name.is_preferred)


def rename(
    writer: BulkWriter, entity: int, stored: list[Name], gone: Collection[NameFact], new: list[NameFact]
) -> None:
    """`stored` is kept up to date. A row with no id in it waits in the writer."""
    leaving = [
        name
        for name in stored
        if name.pk
        and (
            _fact(name) in gone or (not name.is_preferred and _fact(name)._replace(is_preferred=True) in gone)
        )
    ]
    stored[:] = [name for name in stored if not name.pk or name not in leaving]
    for fact in new:
        is_led = any(name.is_preferred and name.language_id == fact.language_id for name in stored)
        fact = fact._replace(is_preferred=fact.is_preferred and not is_led)
        twins = [name for name in stored if name.text == fact.text]
        row = next((name for name in twins if name.language_id == fact.language_id), None)
        if row and (not row.pk or row.is_preferred or not fact.is_preferred):
            continue
        if not row and fact.is_preferred:
            # A heading from MARC learns its language; a reworded label keeps its row, and so its rank.
            heirs = [name for name in twins if name.pk and name.language_id == UNDETERMINED]
            heirs += [name for name in leaving if name.is_preferred and name.language_id == fact.language_id]
            row = next(iter(heirs), None)
        if row in leaving:
            leaving.remove(row)
            stored.append(row)
        for rival in [name for name in leaving if name.is_preferred and name.language_id == fact.language_id]:
            if fact.is_preferred:
                Name.objects.filter(pk=rival.pk).update(is_preferred=False)
        if row:
            row.text, row.language_id, row.is_preferred = fact.text, fact.language_id, True
            Name.objects.filter(pk=row.pk).update(
                text=row.text, key=match_key(row.text), language=row.language_id, is_preferred=True
            )
            writer.touch(entity, renamed=True)
        else:
            stored.append(Name(**fact._asdict()))
            writer.add_fact(entity, fact)
    if not any(name.is_preferred for name in stored):  # a concept keeps its last name
        stored += [name for name in leaving if name.is_preferred]
        leaving = [name for name in leaving if not name.is_preferred]
    if leaving:
        Name.objects.filter(pk__in=[name.pk for name in leaving]).delete()


def settle_labels(labels: dict[int, str]) -> None:
    """Given the labels so far. The oldest preferred name is the label, so lower ranks are made anew."""
    for entity, names in names_of(labels).items():
        if not (preferred := [name for name in names if name.is_preferred]):
            continue
        best = min(preferred, key=lambda name: language_rank(name.language_id))
        # A name in no stated language is as a rule the library's own, which only a Czech one outranks.
        if preferred[0].language_id == UNDETERMINED and language_rank(best.language_id):
            best = preferred[0]
        for name in preferred[: preferred.index(best)]:
            old = Name.objects.filter(pk=(old_id := name.pk))
            old.update(is_preferred=False)
            name.pk = None
            Name.objects.bulk_create([name])
            NameRelation.objects.filter(subject=old_id).update(subject=name)
            NameRelation.objects.filter(object=old_id).update(object=name)
            old.delete()
        if best.text != labels[entity]:
            refresh_label(entity)
