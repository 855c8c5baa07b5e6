"""How often a reader who knows a book finds it among the first three hits. The queries are made by rule."""

import random
import sys
from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path

from benchmarks.installation import empty_installation
from core.text import fold

SEED = 1
TOP = 3
LETTERS = "abcdefghijklmnopqrstuvwxyz"


def _words(title: str, shortest: int) -> list[str]:
    return [word for word in title.split() if word.isalpha() and len(word) >= shortest]


def surname_and_two_words(title: str, surname: str, chance: random.Random) -> str:
    words = _words(title, 3)
    return " ".join([surname, *chance.sample(words, 2)]) if surname and len(words) > 1 else ""


def with_a_typo(title: str, _surname: str, chance: random.Random) -> str:
    """A letter is replaced, dropped, added or swapped with the next, anywhere in one word."""
    if not (words := _words(title, 4)):
        return ""
    word, letter = chance.choice(words), chance.choice(LETTERS)
    at = chance.randrange(len(word) - 1)
    start, rest = word[:at], word[at:]
    slips = [letter + rest[1:], rest[1:], letter + rest, rest[1] + rest[0] + rest[2:]]
    wrong = chance.choice([start + slip for slip in slips if fold(start + slip) != fold(word)])
    return title.replace(word, wrong, 1)


RULES: dict[str, Callable[[str, str, random.Random], str]] = {
    "title": lambda title, _surname, _chance: title,
    "surname and two title words": surname_and_two_words,
    "title without accents": lambda title, _surname, _chance: fold(title),
    "title with one typo": with_a_typo,
}


def measure(size: int) -> None:
    from catalog.finding.criteria import Criteria
    from catalog.finding.results import find_works
    from catalog.models import Manifestation
    from catalog.pages.credits import credits_of
    from search.query import current_finder

    editions = list(Manifestation.objects.order_by("pk").values_list("label", "expression__work_id"))
    chosen = random.Random(SEED).sample(editions, min(size, len(editions)))
    credited, finder = credits_of([work for _title, work in chosen]), current_finder()
    assert finder
    for name, rule in RULES.items():
        chance, outcomes = random.Random(SEED), []
        for title, work in chosen:
            surname = credited[work][0].agent.label.partition(",")[0] if credited[work] else ""
            if text := rule(title, surname, chance):
                found = find_works(finder, Criteria((("q", text),)), offset=0, limit=TOP)
                outcomes.append(work in [hit.id for hit in found.works])
        sys.stdout.write(f"{name:30} {sum(outcomes) / len(outcomes):6.1%} of {len(outcomes)}\n")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
    parser.add_argument("--size", type=int, default=1000, help="how many records to ask for")
    arguments = parser.parse_args()
    with empty_installation():
        from exchange.imports.pipeline import import_files

        import_files(arguments.files)
        measure(arguments.size)


if __name__ == "__main__":
    main()
