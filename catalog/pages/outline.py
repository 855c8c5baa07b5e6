"""Works with their versions and editions, read in a number of queries that does not grow with them."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any
from zlib import crc32

from django.utils.functional import cached_property

from catalog.covers.models import cover_url
from catalog.models import Work
from catalog.pages.availability import Stock, Tally, count, online_links, tallies_of
from catalog.pages.copies import Copy
from catalog.pages.credits import EDITOR_ROLES, Credit, credits_of, each_agent_once
from catalog.pages.rows import EditionRow, VersionRow, edition_rows, version_rows
from core.db.prepared import prepared
from core.text import fold, sort_key
from entities.models import EntityLanguage, Language, Link, Term
from entities.models.entity import user_language
from entities.models.vocabulary import NO_LANGUAGE
from entities.pages import local_name
from entities.vocabularies.vocabulary import labels

COVER_COLOURS = 8


@dataclass
class Edition:
    record: EditionRow
    credits: list[Credit]
    links: list[Link]
    stock: Stock
    tallies: list[Tally]
    # Lists need only the counts, so only a work's own page fills these in.
    copies: list[Copy] = field(default_factory=list)

    @property
    def imprint(self) -> str:
        publisher = ": ".join(filter(None, [self.record.place, self.record.publisher]))
        return ", ".join(filter(None, [publisher, self.record.date_text]))


@dataclass
class Version:
    record: VersionRow
    languages: list[Language]
    credits: list[Credit]
    editions: list[Edition]

    @cached_property
    def stock(self) -> Stock:
        return _stock_of_all(self.editions)

    @cached_property
    def name(self) -> str:
        """Its languages, and its form unless that is plain text."""
        form = self.record.type
        words = [language.label for language in self.languages]
        if form and form.code not in {"expression_type.text", "expression_type.serial_text"}:
            words.append(form.label)
        return ", ".join(words) or self.record.label


@dataclass
class Outline:
    record: Work
    title: str
    languages: list[Language]
    credits: list[Credit]
    links: list[Link]
    versions: list[Version]

    @cached_property
    def cover(self) -> str:
        """The digest of the first edition's to have one."""
        return next(filter(None, (edition.record.cover for edition in self.editions)), "")

    @property
    def cover_url(self) -> str:
        return self.cover and cover_url(self.cover)

    @property
    def original_title(self) -> str:
        """Empty when it would only repeat the title."""
        return self.record.label if fold(self.record.label) != fold(self.title) else ""

    @cached_property
    def editions(self) -> list[Edition]:
        """An anthology that holds two versions of the work counts once."""
        return list({one.record.pk: one for version in self.versions for one in version.editions}.values())

    @cached_property
    def stock(self) -> Stock:
        return _stock_of_all(self.editions) + Stock(online=len(self.links))

    @cached_property
    def creators(self) -> list[Credit]:
        """Editors stand in where a work names no creator."""
        parts: list[Version | Edition] = [*self.versions, *self.editions]
        editors = (credit for part in parts for credit in part.credits if credit.role.code in EDITOR_ROLES)
        return each_agent_once(self.credits or editors)

    @cached_property
    def byline(self) -> str:
        names = [credit.name for credit in self.creators]
        statements = (edition.record.responsibility for edition in self.editions)
        return ", ".join(names[:3]) + ("…" if names[3:] else "") or next(filter(None, statements), "")

    @property
    def version_languages(self) -> list[str]:
        return list(dict.fromkeys(one.label for version in self.versions for one in version.languages))

    @cached_property
    def types(self) -> list[Term]:
        return list(
            {one.record.type_id: one.record.type for one in self.editions if one.record.type}.values()
        )

    @property
    def media(self) -> list[str]:
        return [term.label for term in self.types]

    @property
    def colour(self) -> int:
        return cover_colour(self.record.label)

    @property
    def url(self) -> str:
        return self.record.get_absolute_url()

    @property
    def edition_count(self) -> int:
        return len(self.editions)

    @property
    def date(self) -> str:
        return self.editions[0].record.date_text if self.editions else ""


def cover_colour(original_title: str) -> int:
    return crc32(original_title.encode()) % COVER_COLOURS


@prepared
def _languages(ids: list[int]) -> Any:
    rows = EntityLanguage.objects.filter(entity_id__among=ids).exclude(language__in=NO_LANGUAGE)
    return rows.values_list("entity_id", "language_id")


def languages_of(ids: Collection[int]) -> dict[int, list[Language]]:
    known, found = labels().languages, defaultdict(list)
    for pk, code in _languages(ids):
        found[pk].append(known[code])
    return found


@prepared
def _works(ids: list[int]) -> Any:
    return Work.objects.filter(pk__among=ids).annotate(local_title=local_name())


def outlines(ids: Sequence[int]) -> list[Outline]:
    """In the order given. An id that is no longer a work is left out."""
    if not (works := {work.pk: work for work in _works(ids)}):
        return []
    terms = labels().terms
    expressions = version_rows(works, terms)
    records = edition_rows(expressions, terms)
    edition_ids = {record.pk for record in records}
    credited = credits_of([*works, *expressions, *edition_ids])
    languages = languages_of([*works, *expressions])
    links = online_links([*works, *edition_ids])
    tallies = tallies_of(edition_ids)

    editions = defaultdict(list)
    for record in records:
        pk = record.pk
        stock = count(tallies[pk], online=len(links[pk]))
        editions[record.version_id].append(Edition(record, credited[pk], links[pk], stock, tallies[pk]))
    versions = defaultdict(list)
    for pk, row in expressions.items():
        versions[row.work_id].append(Version(row, languages[pk], credited[pk], _best_first(editions[pk])))
    for work in works.values():
        work.type, work.form = terms.get(work.type_id), terms.get(work.form_id)
    return [
        Outline(
            works[pk],
            works[pk].local_title,
            languages[pk],
            credited[pk],
            links[pk],
            _in_reading_order(versions[pk], languages[pk]),
        )
        for pk in ids
        if pk in works
    ]


def _stock_of_all(editions: list[Edition]) -> Stock:
    tallies = (tally for edition in editions for tally in edition.tallies)
    return count(tallies, online=sum(len(edition.links) for edition in editions))


def _best_first(editions: Iterable[Edition]) -> list[Edition]:
    return sorted(editions, key=lambda edition: (edition.stock.rank, -(edition.record.first_year or 0)))


def _in_reading_order(versions: Iterable[Version], original: list[Language]) -> list[Version]:
    """The reader's language, then the original, then the others by name."""
    own = user_language()
    return sorted(
        versions,
        key=lambda version: (
            all(language.code != own for language in version.languages),
            not set(version.languages) & set(original),
            [sort_key(language.label) for language in version.languages],
            version.stock.rank,
        ),
    )
