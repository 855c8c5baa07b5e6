"""What a work's own page adds to its outline."""

from collections import defaultdict
from typing import Any, NamedTuple

from catalog.covers.models import LARGE, cover_url
from catalog.models import ItemState
from catalog.pages.availability import Stock, Tally, count
from catalog.pages.copies import Copy
from catalog.pages.editions import best_few, language_choices, list_url, read_copies
from catalog.pages.outline import Edition, Outline, Version
from catalog.services.branches import branches
from core.db.prepared import prepared
from entities.models import Entity, Link, Note
from entities.models.entity import user_language
from entities.pages import local_name, spoken
from relations.models import Relation
from relations.subjects import CLASSIFICATION, GENRE, SUBJECT, SUBJECT_TYPES, UNCLASSIFIED

# The answer at the top of the page stays short; the editions below have the rest.
MOST_SUGGESTIONS = 3
MOST_SUGGESTIONS_IN_ALL = 6
MOST_COPIES, MOST_COPIES_OF_MANY = 5, 3  # for an edition


class Jacket(NamedTuple):
    """What the cover of a title page is drawn from."""

    title: str
    byline: str
    colour: int
    cover_url: str


class Find(NamedTuple):
    version: Version
    edition: Edition
    copy: Copy


class Shelf(NamedTuple):
    branch: str
    stock: Stock
    finds: list[Find]


class Subject(NamedTuple):
    entity: Entity
    caption: str
    notation: str


def jacket(work: Outline, title: str, cover: str | None) -> Jacket:
    return Jacket(title, work.byline, work.colour, cover_url(cover, LARGE) if cover else "")


def work_context(work: Outline) -> dict[str, Any]:
    sections = best_few(work)
    shown = [edition for section in sections for edition in section.editions]
    subjects = _subjects(work)
    is_cut = len(sections) < len(work.versions) or any(section.more_url for section in sections)
    return {
        "work": work,
        "jacket": jacket(work, work.title, work.cover),
        "sections": sections,
        "copies_shown": MOST_COPIES if len(shown) <= 2 else MOST_COPIES_OF_MANY,
        "shelves": _shelves(work, shown),
        "list_url": list_url(work.record.pk) if is_cut else "",
        "languages": language_choices(work) if is_cut else [],
        "online": _online(work),
        "summary": summary_of([work, *work.versions, *work.editions]),
        "genres": [one[:2] for one in subjects[GENRE]],
        "subjects": [one[:2] for one in subjects[SUBJECT]],
        "classes": subjects[CLASSIFICATION],
        "version_names": {version.record.pk: version.name for version in work.versions},
    }


def _shelves(work: Outline, shown: list[Edition]) -> list[Shelf]:
    """For each branch, what it has and where the first few free editions stand.

    Copies are read only for these editions and for those that the page shows.
    """
    tallies: dict[int, list[Tally]] = defaultdict(list)
    for edition in work.editions:
        for tally in edition.tallies:
            tallies[tally.branch_id].append(tally)
    each = min(MOST_SUGGESTIONS, max(1, MOST_SUGGESTIONS_IN_ALL // (len(tallies) or 1)))
    free = {branch: pairs[:each] for branch, pairs in _free_editions(work).items()}
    read_copies([*shown, *(edition for pairs in free.values() for _version, edition in pairs)])
    shelves = [
        Shelf(str(branch), count(tallies[pk]), _finds(free.get(pk, []), pk))
        for pk, branch in branches().items()
        if pk in tallies
    ]
    return sorted(shelves, key=lambda shelf: shelf.stock.rank)


def _free_editions(work: Outline) -> dict[int, list[tuple[Version, Edition]]]:
    """By branch, those that can be taken home first."""
    found: dict[int, dict[int, tuple[Version, Edition]]] = defaultdict(dict)
    for is_lendable in (True, False):
        for version in work.versions:
            for edition in version.editions:
                for tally in edition.tallies:
                    if tally.is_lendable == is_lendable and tally.state_id == ItemState.AVAILABLE:
                        found[tally.branch_id].setdefault(edition.record.pk, (version, edition))
    return {branch: list(pairs.values()) for branch, pairs in found.items()}


def _finds(editions: list[tuple[Version, Edition]], branch: int) -> list[Find]:
    finds = []
    for version, edition in editions:
        free = [
            one for one in edition.copies if one.branch_id == branch and one.state_id == ItemState.AVAILABLE
        ]
        if free:  # unless the last one was lent since they were counted
            finds.append(Find(version, edition, max(free, key=lambda copy: copy.is_lendable)))
    return finds


def _online(work: Outline) -> list[Link]:
    links = [*work.links, *(link for edition in work.editions for link in edition.links)]
    return list({link.url: link for link in links}.values())[:MOST_SUGGESTIONS]


@prepared
def _summaries(ids: list[int]) -> Any:
    notes = Note.objects.filter(entity_id__among=ids, type="note.summary")
    return notes.values_list("entity_id", "language_id", "text")


def summary_of(parts: list[Outline | Version | Edition]) -> str:
    """That of the first part to have one, in the reader's language if there is a choice."""
    order, own = {part.record.pk: position for position, part in enumerate(parts)}, user_language()
    best = min(_summaries(order), key=lambda note: (order[note[0]], note[1] != own), default=None)
    return best[2] if best else ""


@prepared
def _subject_rows(work: int) -> Any:
    relations = Relation.objects.filter(subject_id=work, type__in=SUBJECT_TYPES)
    subject = ["object_id", "object__label", "object__kind", "object__entity_class"]
    relations = relations.exclude(type=GENRE, object__label=UNCLASSIFIED).order_by("position", "id")
    return relations.values_list("type_id", "object__as_concept__notation", local_name("object__"), *subject)


def _subjects(work: Outline) -> dict[str, list[Subject]]:
    found = defaultdict(list)
    for relation, notation, name, pk, label, kind, class_code in _subject_rows(work.record.pk):
        entity = Entity(id=pk, label=label, kind=kind, entity_class_id=class_code)
        found[relation].append(Subject(entity, spoken(name, class_code), notation or ""))
    return found
