"""Invented MARC records with a real catalogue's skew: prolific authors, much reprinted works, common words.

A record depends only on its number, so a small catalogue is the beginning of a large one.
"""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from random import Random
from typing import NamedTuple

from stdnum import ean

SYLLABLES = [
    consonant + vowel
    for vowel in ("a", "o", "e", "í", "u", "á", "y")
    for consonant in ("k", "l", "m", "n", "p", "r", "st", "t", "v", "z", "č", "d", "h", "ř", "š", "br")
]
WORDS, AUTHORS, SUBJECTS, PUBLISHERS = 300_000, 400_000, 30_000, 3000
GENRES = [
    "romány",
    "povídky",
    "poezie",
    "učebnice",
    "monografie",
    "biografie",
    "příručky",
    "pohádky",
    "sborníky",
]
LANGUAGES = ["cze"] * 12 + ["eng"] * 4 + ["ger", "ger", "fre", "rus", "slo", "pol"]
BRANCHES = ["main"] * 5 + ["north", "south", "children"]
REPRINTED = 0.3
FIRST_BARCODE, MOST_COPIES = 2_600_000_000, 4


def skewed(chance: Random, size: int, head: int = 1) -> int:
    """Zipf's law: a rank is drawn about as often as 1 / (rank + head)."""
    return int(head * ((size + head) / head) ** chance.random()) - head


@lru_cache(maxsize=100_000)
def word(rank: int) -> str:
    number, text = rank + len(SYLLABLES), ""
    while number:
        number, syllable = divmod(number, len(SYLLABLES))
        text += SYLLABLES[syllable]
    return text + "knlmrs"[rank % 6]


def words(chance: Random, fewest: int, most: int) -> str:
    return " ".join(word(skewed(chance, WORDS, 3)) for _ in range(chance.randint(fewest, most))).capitalize()


def surname(author: int) -> str:
    return word(WORDS + author // 3).capitalize()


class Work(NamedTuple):
    title: str
    author: int
    language: str
    subjects: list[int]
    genre: str


def work_of(number: int) -> Work:
    chance = Random(number)
    chance = Random(-1 - (skewed(chance, number + 1, 50) if chance.random() < REPRINTED else number))
    subjects = [skewed(chance, SUBJECTS, 5) for _ in range(chance.randint(1, 4))]
    genre = GENRES[skewed(chance, len(GENRES))]
    return Work(words(chance, 1, 5), skewed(chance, AUTHORS, 100), chance.choice(LANGUAGES), subjects, genre)


def _person(author: int) -> str:
    return f"$a{surname(author)}, {word(author % 997).capitalize()},$d{1800 + author % 190}-$7jk{author:08}"


def _fields(number: int) -> Iterator[tuple[str, str]]:
    chance, work = Random(f"edition {number}"), work_of(number)
    year, isbn = 2026 - skewed(chance, 120, 20), f"978{number:09}"
    is_translated = work.language != "cze" and chance.random() < 0.6
    translator = skewed(Random(f"{work.title} {chance.randrange(2)}"), AUTHORS, 100)
    title = words(Random(work.title), 1, 5) if is_translated else work.title
    publisher = word(2 * WORDS + skewed(chance, PUBLISHERS)).capitalize()
    yield from {"001": f"bench{number:09}", "003": "XX-Bench", "005": "20260101120000.0", "007": "ta"}.items()
    yield "008", f"260101s{year}    xr     g      000 0 {'cze' if is_translated else work.language}  "
    yield "020", f"  $a{isbn}{ean.calc_check_digit(isbn)}$q(vázáno)"
    yield "040", "  $aXXX001$bcze$erda"
    yield from [("041", f"1 $acze$h{work.language}")] if is_translated else []
    yield "100", f"1 {_person(work.author)}$4aut"
    yield "245", f"10$a{title} :$b{words(chance, 1, 4).lower()} /$c{surname(work.author)}"
    yield "250", f"  $a{chance.randint(1, 4)}. vydání"
    yield "264", f" 1$aPraha :$b{publisher},$c{year}"
    yield "300", f"  $a{chance.randint(40, 700)} stran :$bilustrace ;$c21 cm"
    yield from {"336": "  $atext$btxt$2rdacontent", "337": "  $abez média$bn$2rdamedia"}.items()
    yield "338", "  $asvazek$bnc$2rdacarrier"
    yield from [("520", f"2 $a{words(chance, 20, 60)}.")] if chance.random() < 0.3 else []
    yield from (("650", f"07$a{word(subject * 7)}$7ph{subject}$2czenas") for subject in work.subjects)
    yield "655", f" 7$a{work.genre}$2czenas"
    yield from (
        [("700", f"1 {_person(translator)}$4trl"), ("765", f"0 $t{work.title}")] if is_translated else []
    )
    for copy in range(1 + skewed(chance, MOST_COPIES - 1)):
        place = f"$cA {number}$lPůjčovna$xbranch={chance.choice(BRANCHES)}$sA"
        yield "996", f"  $b{barcode(number, copy)}{place}"


def barcode(number: int, copy: int = 0) -> str:
    return str(FIRST_BARCODE + number * MOST_COPIES + copy)


def record(number: int) -> bytes:
    directory, body = "", b""
    for tag, content in _fields(number):
        data = content.replace("$", "\x1f").encode() + b"\x1e"
        directory, body = f"{directory}{tag}{len(data):04}{len(body):05}", body + data
    base = 25 + len(directory)
    return f"{base + len(body) + 1:05}nam a22{base:05} i 4500{directory}\x1e".encode() + body + b"\x1d"


def write(path: Path, numbers: range) -> Path:
    with path.open("wb") as file:
        file.writelines(map(record, numbers))
    return path
