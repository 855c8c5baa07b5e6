"""What a work's own page adds to its outline."""

from collections import defaultdict
from typing import Any, NamedTuple

from catalog.models import Branch, Item, ItemState
from catalog.pages.availability import Stock, copies_of, count
from catalog.pages.outline import Edition, Outline, Version
from concepts.genres import UNCLASSIFIED
from entities.models import Entity, Link, Note
from entities.models.entity import user_language
from entities.pages import captions
from relations.models import Relation
from relations.subjects import CLASSIFICATION, GENRE, SUBJECT, SUBJECT_TYPES

# The answer at the top of the page stays short; the editions below have the rest.
MOST_SUGGESTIONS = 3


class Find(NamedTuple):
    version: Version
    edition: Edition
    copy: Item


class Shelf(NamedTuple):
    branch: Branch
    stock: Stock
    finds: list[Find]


def work_context(work: Outline) -> dict[str, Any]:
    copies = copies_of([edition.record.pk for edition in work.editions])
    for version in work.versions:
        for edition in version.editions:
            edition.copies = copies[edition.record.pk]
    subjects = _subjects(work)
    return {
        "work": work,
        "shelves": _shelves(work),
        "online": _online(work),
        "summary": _summary(work),
        "genres": subjects[GENRE],
        "subjects": subjects[SUBJECT],
        "classes": subjects[CLASSIFICATION],
        "version_names": {version.record.pk: version.name for version in work.versions},
    }


def _shelves(work: Outline) -> list[Shelf]:
    """For each branch, what it has and where the first few free editions stand."""
    branches: dict[Branch, dict[int, Find]] = defaultdict(dict)
    for version in work.versions:
        for edition in version.editions:
            for copy in edition.copies:
                branches[copy.branch].setdefault(copy.pk, Find(version, edition, copy))
    shelves = [
        Shelf(branch, count(find.copy for find in finds.values()), _suggestions(list(finds.values())))
        for branch, finds in branches.items()
    ]
    return sorted(shelves, key=lambda shelf: (shelf.stock.rank, shelf.branch.pk))


def _suggestions(finds: list[Find]) -> list[Find]:
    best: dict[int, Find] = {}
    for find in sorted(finds, key=lambda find: not find.copy.is_lendable):
        if find.copy.state_id == ItemState.AVAILABLE:
            best.setdefault(find.edition.record.pk, find)
    return list(best.values())[:MOST_SUGGESTIONS]


def _online(work: Outline) -> list[Link]:
    links = [*work.links, *(link for edition in work.editions for link in edition.links)]
    return list({link.url: link for link in links}.values())[:MOST_SUGGESTIONS]


def _summary(work: Outline) -> str:
    """The work's own, else that of the first version or edition to have one."""
    parts: list[Outline | Version | Edition] = [work, *work.versions, *work.editions]
    order = {part.record.pk: position for position, part in enumerate(parts)}
    notes = Note.objects.filter(entity__in=list(order), type="note.summary")
    best = min(
        notes, key=lambda note: (order[note.entity_id], note.language_id != user_language()), default=None
    )
    return best.text if best else ""


def _subjects(work: Outline) -> dict[str, list[tuple[Entity, str]]]:
    relations = (
        Relation.objects.filter(subject=work.record.pk, type__in=SUBJECT_TYPES)
        .exclude(type=GENRE, object__label=UNCLASSIFIED)
        .select_related("object__as_concept")
        .order_by("position", "id")
    )
    names = captions(relation.object for relation in relations)
    found = defaultdict(list)
    for relation in relations:
        found[relation.type_id].append((relation.object, names[relation.object_id]))
    return found
