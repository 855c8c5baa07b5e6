"""Works as a list shows them, made from their cards in the index. What is live comes from the database."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from catalog.covers.models import cover_urls
from catalog.pages.availability import Stock, stock_of
from catalog.pages.outline import cover_colour
from core.text import fold
from entities.models.entity import user_language
from entities.pages import captions_by_id
from entities.vocabularies.vocabulary import Labels
from search.querying import finder

NAMED = 3


class MatchedEdition(NamedTuple):
    id: int
    title: str
    description: str


@dataclass
class Hit:
    id: int
    title: str
    original_title: str
    byline: str
    colour: int
    cover_url: str
    media: list[str] = field(default_factory=list)
    version_languages: list[str] = field(default_factory=list)
    edition_count: int = 0
    date: str = ""
    stock: Stock = field(default_factory=Stock)
    matched: MatchedEdition | None = None

    @property
    def url(self) -> str:
        return f"/id/{self.id}"


def creators_of(works: Iterable[finder.Hit]) -> set[int]:
    return {creator for work in works for creator in work.card["creators"]}


def brief_hits(works: Sequence[finder.Hit], names: dict[int, str] | None = None) -> list[Hit]:
    """Enough for a cover and a caption."""
    names = captions_by_id(creators_of(works)) if names is None else names
    covers = cover_urls(_editions(works))
    hits = []
    for work in works:
        card = work.card
        original = card["titles"][""]
        title = card["titles"].get(user_language(), original)
        creators = [names[one] for one in card["creators"] if one in names]
        hits.append(
            Hit(
                work.id,
                title,
                original if fold(original) != fold(title) else "",
                ", ".join(creators[:NAMED]) + ("…" if creators[NAMED:] else "") or card["statement"],
                cover_colour(original),
                next((covers[one] for one in card["editions"] if one in covers), ""),
            )
        )
    return hits


def full_hits(
    works: Sequence[finder.Hit], matched: dict[int, finder.Hit], names: dict[int, str], words: Labels
) -> list[Hit]:
    hits = brief_hits(works, names)
    stocks = stock_of(_editions(works))
    own = user_language()
    for hit, work in zip(hits, works, strict=True):
        card = work.card
        hit.media = [words.term(code) for code in card["types"]]
        hit.version_languages = [words.language(code) for code in sorted(card["languages"], key=own.__ne__)]
        hit.edition_count, hit.date = len(card["editions"]), card["date"]
        held = (stocks[one] for one in card["editions"] if one in stocks)
        hit.stock = sum(held, Stock(online=int(card["is_online"])))
        if edition := matched.get(work.id):
            about = edition.card
            parts = [about["imprint"], *map(words.language, about["languages"]), words.term(about["type"])]
            hit.matched = MatchedEdition(edition.part, about["title"], " · ".join(filter(None, parts)))
    return hits


def _editions(works: Sequence[finder.Hit]) -> Collection[int]:
    return [edition for work in works for edition in work.card["editions"]]
