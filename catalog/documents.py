"""A work's document holds all that is below it, so that a search gives one hit for each work.

Each edition has a document too, which finds the edition that matched. Most works have one edition, and then
a single document is both.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from math import log2
from typing import Any

from django.db.models import Count

from catalog.finding import offers
from catalog.finding.sources import EditionRow, Sources
from catalog.levels import levels_above
from catalog.models import Manifestation
from catalog.pages.credits import EDITOR_ROLES
from core.db.batches import among, rows_where
from core.db.prepared import prepared
from core.text import sort_key
from entities.models import Kind
from entities.models.entity import INTERFACE_LANGUAGES
from relations.models import Relation
from relations.reasoning.rules import EMBODIED_IN
from relations.subjects import GENRE, SUBJECT_TYPES, UNCLASSIFIED
from search.documents import Document
from search.indexes.index import ENTITY_FACETS

EDITIONS_PER_READ = 1500
NAMED_CREATORS = 4
SORTED_BYTES = 60
# A work with 2**10 editions and copies is as prominent as any can be.
FULL_PROMINENCE = 10

# Circulation says here how readers rate the works, as one number for each.
raters: list[Callable[[Collection[int]], dict[int, float]]] = []


def work_documents(ids: Collection[int]) -> Iterator[Document]:
    """Read in parts of about the same size, since one work may have hundreds of editions."""
    editions = among(Manifestation.objects.all(), "expression__work", ids).values_list("expression__work")
    sizes = dict(editions.annotate(Count("pk"))) if len(ids) > 1 else {}
    some, size = [], 0
    for left, work in zip(reversed(range(len(ids))), ids, strict=True):
        some.append(work)
        size += sizes.get(work, 1)
        if size >= EDITIONS_PER_READ or not left:
            yield from _documents_of(some)
            some, size = [], 0


def _documents_of(ids: Collection[int]) -> Iterator[Document]:
    sources = Sources(ids)
    ratings = {work: rating for rate in raters for work, rating in rate(ids).items()}
    for work in ids:
        editions = sources.editions[work]
        whole = _work(sources, work)
        if work in ratings:
            whole.orders["rating"] = ratings[work]
        if len(editions) == 1:
            whole.kinds, whole.part = (Kind.WORK, Kind.MANIFESTATION), editions[0].id
            _add_edition(whole, sources, editions[0])
        else:
            for edition in editions:
                part = _edition(sources, whole, edition)
                _add_edition(whole, sources, edition)
                yield part
        for anthology in sources.anthologies[work]:
            _add_offers(whole, sources, anthology)
        if whole.years:
            whole.orders |= {"latest": max(whole.years), "earliest": min(whole.years)}
        yield whole


def _work(sources: Sources, work: int) -> Document:
    document = Document(work, (Kind.WORK,), facets=defaultdict(set))
    versions = sources.versions[work]
    for owner in (work, *versions):
        _add_details(document, sources, owner)
    for _role, agent in sources.credits[work]:
        document.creators += sources.texts(agent)
        document.facets["author"].add(agent)
    topics = []
    for relation, subject in sources.subjects[work]:
        if (names := sources.texts(subject)) and not (relation == GENRE and UNCLASSIFIED in names):
            document.subjects += names
            facet = "genre" if relation == GENRE else "subject"
            document.facets[facet] |= sources.with_broader(subject)
            topics.append((facet, subject))

    editions = [*sources.editions[work], *sources.anthologies[work]]
    titles = _titles(sources, work)
    document.orders = {
        f"title_{language}": sort_key(*titles.get(language, titles[""]))[:SORTED_BYTES].decode(
            errors="ignore"
        )
        for language in INTERFACE_LANGUAGES.values()
    }
    copies = sum(len(sources.copies[edition.id]) for edition in editions)
    document.prominence = min(log2(1 + len(editions) + copies) / FULL_PROMINENCE, 1)
    parts = [*versions, *(edition.id for edition in editions)]
    editors = [agent for part in parts for role, agent in sources.credits[part] if role in EDITOR_ROLES]
    document.card = {
        "titles": {language: text for language, (text, _skipped) in titles.items()},
        "creators": list(dict.fromkeys([agent for _role, agent in sources.credits[work]] or editors))[
            :NAMED_CREATORS
        ],
        "statement": next((edition.responsibility for edition in editions if edition.responsibility), ""),
        "languages": list(dict.fromkeys(code for version in versions for code in sources.languages[version])),
        "types": list(dict.fromkeys(edition.type for edition in editions if edition.type)),
        "editions": list(dict.fromkeys(edition.id for edition in editions)),
        "date": editions[0].date if len(editions) == 1 else "",
        "is_online": not sources.online.isdisjoint([work, *parts]),
        "topics": topics,
    }
    return document


def _titles(sources: Sources, work: int) -> dict[str, tuple[str, int]]:
    """As `pages.titles` chooses them, with the length of the article. The original's key is empty."""
    titles = {"": sources.label(work)}
    for version in sources.versions[work]:
        label = sources.label(version)
        for language in sources.languages[version]:
            if language not in titles or label[0] == titles[""][0]:
                titles[language] = label
    titles |= {
        name.language: (name.text, name.nonfiling) for name in sources.names[work] if name.is_preferred
    }
    shown = INTERFACE_LANGUAGES.values()
    return {
        code: title for code, title in titles.items() if not code or (code in shown and title != titles[""])
    }


def _edition(sources: Sources, whole: Document, edition: EditionRow) -> Document:
    part = Document(
        whole.id, (Kind.MANIFESTATION,), edition.id, creators=whole.creators, subjects=whole.subjects
    )
    part.facets = defaultdict(set, {name: whole.facets[name] for name in ENTITY_FACETS})
    part.subtitles += sources.texts(whole.id)
    _add_details(part, sources, edition.version)
    _add_edition(part, sources, edition)
    part.card = {
        "title": sources.label(edition.id)[0],
        "imprint": ", ".join(filter(None, [edition.publisher, edition.date])),
        "languages": sources.languages_of(edition),
        "type": edition.type,
    }
    return part


def _add_edition(document: Document, sources: Sources, edition: EditionRow) -> None:
    _add_details(document, sources, edition.id)
    _add_offers(document, sources, edition)
    document.subtitles.append(edition.subtitle)
    document.publishers += (edition.publisher, edition.place)
    document.text += (edition.responsibility, edition.series, edition.date)
    for copy in sources.copies[edition.id]:
        document.codes += (copy.barcode, copy.shelf_mark)


def _add_offers(document: Document, sources: Sources, edition: EditionRow) -> None:
    places: set[tuple[int | None, bool]] = {
        (copy.branch, copy.is_free) for copy in sources.copies[edition.id]
    }
    places.add((None, edition.id in sources.online or document.id in sources.online))
    for language in sources.languages_of(edition) or [""]:
        for branch, is_free in places:
            single, joint = offers.tokens(language, edition.type, branch, is_free)
            document.facets["offer"] |= single
            document.facets["joint_offer"] |= joint
    if edition.year is not None:
        document.years.add(edition.year)
        document.facets["decade"].add(str(edition.year // 10 * 10))


def _add_details(document: Document, sources: Sources, owner: int) -> None:
    for name in sources.names[owner]:
        document.titles += (name.text, name.text[name.nonfiling :])
    document.text += sources.notes[owner]
    document.codes += sources.codes[owner]
    if owner != document.id:
        for _role, agent in sources.credits[owner]:
            document.contributors += sources.texts(agent)


def holding(ids: Collection[int]) -> set[int]:
    """A copy of an anthology is a copy of each work in it."""
    found = levels_above(ids)
    held = Relation.objects.filter(type=EMBODIED_IN)
    return found | levels_above([row[0] for row in rows_where(held, "object_id", found, "subject_id")])


@prepared
def _credited(agents: list[int]) -> Any:
    roles = Relation.objects.filter(subject_id__among=agents).exclude(type__role_level="")
    return roles.values_list("object_id", flat=True)


@prepared
def _about(subjects: list[int]) -> Any:
    return Relation.objects.filter(object_id__among=subjects, type__in=SUBJECT_TYPES).values_list(
        "subject_id", flat=True
    )


def mentioning(ids: Collection[int]) -> list[int]:
    return [*_credited(ids), *_about(ids)]
