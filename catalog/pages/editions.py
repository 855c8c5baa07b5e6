"""Which of a work's editions a page lists: the best few, or a page of all that pass a filter."""

from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.http import HttpRequest

from catalog.pages.copies import copies_of
from catalog.pages.outline import Edition, Outline, Version
from core.paging import page_of

MOST_VERSIONS = 6
MOST_EDITIONS = 6
EDITIONS_ON_A_PAGE = 20
NO_EDITION: list[Edition | None] = [None]  # a version that has none is listed too
ALL = "editions"  # the parameter that turns a work's page into the list


class Section(NamedTuple):
    version: Version
    editions: list[Edition]
    more_url: str = ""


class Choice(NamedTuple):
    """Editions in one language."""

    code: str
    label: str
    number: int
    url: str


def list_url(work_id: int, **filters: Any) -> str:
    return f"/id/{work_id}?{urlencode({ALL: 'all', **filters})}"


def best_few(work: Outline) -> list[Section]:
    """The first versions share the room, each edition's turn coming in order of its place in its version."""
    versions = work.versions[:MOST_VERSIONS]
    turns = (
        at for depth in range(MOST_EDITIONS) for at, one in enumerate(versions) if depth < len(one.editions)
    )
    shares = Counter(list(turns)[:MOST_EDITIONS])
    return [
        Section(
            version,
            version.editions[: shares[at]],
            list_url(work.record.pk, version=version.record.pk) if shares[at] < len(version.editions) else "",
        )
        for at, version in enumerate(versions)
    ]


def language_choices(work: Outline) -> list[Choice]:
    """Nothing, if there is nothing to choose from."""
    editions: dict[Any, set[int]] = {}
    for version in work.versions:
        for language in version.languages:
            editions.setdefault(language, set()).update(one.record.pk for one in version.editions)
    return [
        Choice(language.code, language.label, len(ids), list_url(work.record.pk, language=language.code))
        for language, ids in editions.items()
        if len(editions) > 1
    ]


def read_copies(editions: Iterable[Edition]) -> None:
    editions = [edition for edition in editions if edition.stock.total]
    copies = copies_of({edition.record.pk for edition in editions})
    for edition in editions:
        edition.copies = copies[edition.record.pk]


def list_context(request: HttpRequest, work: Outline) -> dict[str, Any]:
    language, only, is_free = (request.GET.get(name, "") for name in ("language", "version", "available"))
    rows: list[tuple[Version, Edition | None]] = [
        (version, edition)
        for version in work.versions
        if only in {"", str(version.record.pk)}
        and (not language or any(one.code == language for one in version.languages))
        for edition in version.editions or NO_EDITION
        if not is_free or (edition and edition.stock.lendable)
    ]
    page = page_of(request, rows, EDITIONS_ON_A_PAGE)
    sections: dict[int, Section] = {}
    for version, edition in page:
        section = sections.setdefault(version.record.pk, Section(version, []))
        section.editions.extend([edition] if edition else [])
    read_copies(edition for section in sections.values() for edition in section.editions)
    return {
        "work": work,
        "page": page,
        "sections": list(sections.values()),
        "languages": language_choices(work),
        "language_code": language
        or next((one.code for row in page[:1] for one in row[0].languages if only), ""),
        "is_free": bool(is_free),
        "is_filtered": bool(language or only or is_free),
        "list_url": list_url(work.record.pk),
    }
