"""Lists are pasted together from older ones, and a part may have its authors under the title's header."""

from collections import Counter, defaultdict
from dataclasses import replace

from exchange.tables.books.names import NameReader, inverted, is_capitalised
from exchange.tables.file import Row

FEWEST = 3  # one such row is more likely a title with a comma
OVERWHELMING = 0.95


def swapped_rows(rows: list[Row]) -> set[int]:
    """Their indexes. Neighbours are no evidence, so that the order of rows does not matter."""
    pairs = [(row.get("title"), row.get("author")) for row in rows]
    reader = NameReader(cell for pair in pairs for cell in pair if inverted(cell))

    def likeness(cell: str) -> int:
        name = inverted(cell)
        return 1 + reader.is_given(name[1].split()[0]) if name else 0

    scores = [(likeness(title), likeness(author)) for title, author in pairs]
    plain = [
        index
        for index, (title, author) in enumerate(scores)
        if (title, author) == (2, 0) and pairs[index][1] and not reader.is_given(pairs[index][1].split()[0])
    ]
    if len(plain) < FEWEST or len(plain) * 50 < len(rows):
        return set()
    # Rows that came from one older list leave the same columns empty.
    shapes = [
        frozenset(one.name for one, _text in row.cells if one.field not in {"title", "author"})
        for row in rows
    ]
    verdicts: dict[frozenset[str], Counter[bool]] = defaultdict(Counter)
    for shape, (title, author), pair in zip(shapes, scores, pairs, strict=True):
        if title != author and all(pair):
            verdicts[shape][title > author] += 1

    def is_swapped(index: int) -> bool:
        (title, author), (title_score, author_score) = pairs[index], scores[index]
        seen = verdicts[shapes[index]]
        is_usual = seen[True] >= max(10, seen.total() * OVERWHELMING)
        if not title:
            return bool(author) and not author_score
        if not author:
            return title_score == 2 or (title_score == 1 and is_usual)
        if title_score != author_score:
            return title_score > author_score and (title_score == 2 or seen[True] > seen[False])
        if is_capitalised(title) and not is_capitalised(author):
            return True
        return is_usual and (len(title.split()) <= 4 or "," in title)

    return set(filter(is_swapped, range(len(rows))))


def turned(row: Row) -> Row:
    other = {"title": "author", "author": "title"}
    return row._replace(
        cells=[(replace(one, field=other.get(one.field, one.field)), text) for one, text in row.cells]
    )
