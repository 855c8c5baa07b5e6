"""Works with their versions and editions, read in a number of queries that does not grow with them."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from zlib import crc32

from catalog.covers import cover_urls
from catalog.models import Expression, Item, Manifestation, Work
from catalog.pages.availability import Stock, online_links, stock_of
from catalog.pages.credits import Credit, credits_of, each_agent_once
from catalog.pages.titles import work_titles
from entities.models import EntityLanguage, Language, Link
from entities.models.entity import user_language
from entities.text import fold, sort_key
from relations.models import Relation

COVER_COLOURS = 8
NO_LANGUAGE = ["und", "zxx"]
EDITOR_ROLES = {"editor_of", "compiler_of"}


@dataclass
class Edition:
    record: Manifestation
    credits: list[Credit]
    links: list[Link]
    stock: Stock
    # Lists need only the counts, so only a work's own page fills these in.
    copies: list[Item] = field(default_factory=list)

    @property
    def imprint(self) -> str:
        publisher = ": ".join(filter(None, [self.record.place, self.record.publisher]))
        return ", ".join(filter(None, [publisher, self.record.date_text]))


@dataclass
class Version:
    record: Expression
    languages: list[Language]
    credits: list[Credit]
    editions: list[Edition]

    @property
    def stock(self) -> Stock:
        return sum((edition.stock for edition in self.editions), Stock())

    @property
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
    cover_url: str = ""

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
        return sum((edition.stock for edition in self.editions), Stock(online=len(self.links)))

    @cached_property
    def creators(self) -> list[Credit]:
        """Editors stand in where a work names no creator."""
        parts: list[Version | Edition] = [*self.versions, *self.editions]
        editors = (credit for part in parts for credit in part.credits if credit.role.code in EDITOR_ROLES)
        return each_agent_once(self.credits or editors)

    @property
    def byline(self) -> str:
        names = [credit.name for credit in self.creators]
        statements = (edition.record.responsibility for edition in self.editions)
        return ", ".join(names[:3]) + ("…" if names[3:] else "") or next(filter(None, statements), "")

    @property
    def version_languages(self) -> list[str]:
        return list(dict.fromkeys(one.label for version in self.versions for one in version.languages))

    @property
    def media(self) -> list[str]:
        return list(dict.fromkeys(one.record.type.label for one in self.editions if one.record.type))

    @property
    def colour(self) -> int:
        return crc32(self.record.label.encode()) % COVER_COLOURS


def languages_of(ids: Collection[int]) -> dict[int, list[Language]]:
    rows = EntityLanguage.objects.filter(entity__in=ids).exclude(language__in=NO_LANGUAGE)
    found = defaultdict(list)
    for row in rows.select_related("language"):
        found[row.entity_id].append(row.language)
    return found


def outlines(ids: Sequence[int]) -> list[Outline]:
    """In the order given. An id that is no longer a work is left out."""
    works = Work.objects.select_related("type", "form").in_bulk(ids)
    expressions = Expression.objects.filter(work__in=ids).prefetch_related("type").order_by("pk").in_bulk()
    embodiments = _embodiments(list(expressions))
    edition_ids = list({record.pk for _expression, record in embodiments})
    credited = credits_of([*works, *expressions, *edition_ids])
    languages = languages_of([*works, *expressions])
    links = online_links([*works, *edition_ids])
    stocks = stock_of(edition_ids)

    editions = defaultdict(list)
    for expression, record in embodiments:
        stock = stocks[record.pk] + Stock(online=len(links[record.pk]))
        editions[expression].append(Edition(record, credited[record.pk], links[record.pk], stock))
    versions = defaultdict(list)
    for pk, row in expressions.items():
        versions[row.work_id].append(Version(row, languages[pk], credited[pk], _best_first(editions[pk])))
    titles = work_titles(works.values())
    found = [
        Outline(
            works[pk],
            titles[pk],
            languages[pk],
            credited[pk],
            links[pk],
            _in_reading_order(versions[pk], languages[pk]),
        )
        for pk in ids
        if pk in works
    ]
    covers = cover_urls(edition_ids)
    for work in found:
        work.cover_url = next((covers[one.record.pk] for one in work.editions if one.record.pk in covers), "")
    return found


def _embodiments(expressions: list[int]) -> list[tuple[int, Manifestation]]:
    """Each expression with its own editions, and with the anthologies that hold it."""
    own = Manifestation.objects.filter(expression__in=expressions).values_list("expression_id", "pk")
    held = Relation.objects.filter(subject__in=expressions, type="embodied_in")
    pairs = sorted({*own, *held.values_list("subject_id", "object_id")})
    records = Manifestation.objects.filter(pk__in={pk for _expression, pk in pairs})
    by_id = records.prefetch_related("type", "medium").in_bulk()
    return [(expression, by_id[pk]) for expression, pk in pairs if pk in by_id]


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
