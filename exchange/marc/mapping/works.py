"""All that a record tells of the work in it, or of the several works."""

import re
from collections.abc import Iterator

from catalog.grouping.forms import PROSE, STORIES
from catalog.grouping.titles import is_generic, title_key, with_plain_numbers
from catalog.records import Edition
from core.text import fold
from entities.writing.records import NameFact
from exchange.marc.mapping.punctuation import clean, nonfiling
from exchange.marc.mapping.titles import with_parts
from exchange.marc.record import Field, Record

_ORIGINAL = "(?:{})".format(
    "|".join(
        [
            r"orig(?:\.|:s|inal(?:e[nt]s)?)[ :-]*tit\w*\.?|oorspr\w*\.? titel|einheitssacht\w*\.?|alkuteos",
            r"translation of|translated from|originally publish?ed (?:as|under (?:the )?title)",
            r"n[áa]z(?:ev|ov|vy|\.) orig\w*\.?|p[ůu]vodn[íi] n[áa]zev"
            r"|p[řr]elo[žz]eno z|p[řr]eklad(?: díla| z)?",
            r"tyt(?:\.|uł) oryg\w*\.?|t[íi]t(?:ulo|olo|ol|re|\.) orig\w*\.?|trad(?:uction|ucci[óo]n|\.) de",
            r"oversettelse av|vert(?:\.|aling) van|prevod dela|eredeti cím",
        ]
    )
)
_SAYS_ORIGINAL = re.compile(_ORIGINAL, re.IGNORECASE)
# Without a colon, "Přeloženo z" and "Translated from" go on with a language.
_IN_A_NOTE = re.compile(
    rf"{_ORIGINAL}(?: \(\w+\))? ?: ?(.+)|(?:translation of|originally published as) ((?-i:[A-Z\"']).+)"
    r"|p[řr]elo[žz]eno z \w+ (?:origin[áa]lu|vyd[áa]n[íi]):? ((?-i:[^\Wa-zà-ž]).+)",
    re.IGNORECASE,
)
# Where a title ends, and its subtitle, author or imprint begins.
_END_OF_TITLE = re.compile(
    r" [/:=] |\. ?[-–—]+ |,? (?:vydan[ée]|publikovan[ée])|\. [\w ]+ ?: [^:]*\d{4}|\.? ?\([\w ]+ ?: [^:]*\d{4}"
    r"|,? \(\d{4}\)|(?:[.,] ?[A-Z]\w+)?[.,] ?(?:1[5-9]|20)\d\d\W*$"
)
_BRACKETED_ORIGINAL = re.compile(r"\[([^\]]{4,})\] +\w")
_AND = re.compile(r"^\[?(?:and|a|und|et|og|och|va|y)\]?,? ")
_FICTION = re.compile(r"8[1-9]3(?![0-9])")
LITERARY_FORMS = {"d": "play", "f": PROSE, "j": STORIES}  # position 33 of field 008
MOST_VOLUMES = 30


def add_work_evidence(edition: Edition, record: Record) -> None:
    edition.contents = _contents(record)
    edition.literary_form = _literary_form(record)
    edition.report_number = _report_number(record)
    originals, uniform = _original_titles(record), record.field("240", "130")
    named = _uniform_title(uniform) if uniform else None
    if uniform and named and not edition.contents:
        edition.work_ids = tuple(
            fold(one).removeprefix("https ").removeprefix("http ") for one in uniform.all("017")
        )
    # A uniform title is an authority's word, unless it only repeats the title of a translation.
    if named and not (originals and title_key(named.text, named.nonfiling) == _own_key(edition)):
        originals = [named] if not edition.contents or len(originals) < 2 else originals
    elif uniform and not named and "single" not in fold(uniform.get("a")) and len(originals) < 2:
        originals = [] if uniform.get("k") and not is_generic(uniform.get("a")) else originals
    if len(originals) > 1:
        edition.original_contents = tuple(title.text for title in originals)
    elif originals and not edition.contents and not is_generic(originals[0].text):
        is_a_part = originals[0] is named and uniform and uniform.all("np")
        edition.work_titles = [originals[0] if is_a_part else _with_volume(originals[0], edition, record)]


def _own_key(edition: Edition) -> str:
    return title_key(edition.title.text, edition.title.nonfiling)


def _contents(record: Record) -> tuple[str, ...]:
    """A title page with no common title lists the works, with semicolons between them."""
    field = record.field("245")
    text = field.text("ab").partition(" / ")[0] if field else ""
    if " ; " not in text.partition(" : ")[0]:
        return ()
    titles = [_bare(_AND.sub("", part)) for part in text.split(" ; ")]
    # A semicolon before "short stories" or "a novel" is only old punctuation.
    titles = [title for title in titles if title and not is_generic(title) and title_key(title) != "novel"]
    return tuple(titles) if len(titles) > 1 else ()


def _bare(text: str) -> str:
    return clean(_END_OF_TITLE.split(text)[0]).strip("\"'„“")


def _uniform_title(field: Field) -> NameFact | None:
    """None for a selection, and for a title such as "Works" that many selections share."""
    text = with_parts(field, "amnpr")
    if not text or field.get("k") or is_generic(text):
        return None
    skip = nonfiling(field.get("a"), field.second if field.tag == "240" else field.first)
    return NameFact(text, "name.uniform_title", nonfiling=skip)


def _original_titles(record: Record) -> list[NameFact]:
    """From the first place that has any, since the places repeat each other."""
    for texts in _places_of_originals(record):
        parts = (part for text in texts for part in text.split(" ; "))
        titles = (NameFact(_bare(part), "name.original_title", nonfiling=nonfiling(part)) for part in parts)
        if found := {title_key(title.text, title.nonfiling): title for title in titles if fold(title.text)}:
            return list(found.values())
    return []


def _places_of_originals(record: Record) -> Iterator[list[str]]:
    yield record.values("765", "t") or record.values("765", "s")
    yield [
        with_parts(field) or field.get("i").partition(":")[2]
        for field in record.fields("246")
        if _SAYS_ORIGINAL.match(field.get("i"))
    ]
    entries = record.fields("700", "730")
    yield [
        field.get("t" if field.tag == "700" else "a")
        for field in entries
        if _SAYS_ORIGINAL.match(field.get("i"))
    ]
    notes = (_IN_A_NOTE.match(note) for field in record.fields("500", "546") for note in field.all("a"))
    yield [next(filter(None, found.groups())).partition(" / ")[0] for found in notes if found][:1]
    yield [found[1] for title in record.values("245", "a") if (found := _BRACKETED_ORIGINAL.match(title))]


def _with_volume(title: NameFact, edition: Edition, record: Record) -> NameFact:
    """Volumes that give one original title are parts of that work, not editions of it."""
    number = clean(" ".join(record.values("245", "n")))
    ends = [_own_key(edition).split()[1:][-1:], with_plain_numbers(fold(edition.columns["subtitle"]).split())]
    digits = re.findall(r"\d+", " ".join(with_plain_numbers(["volume", *fold(number).split()]))) or [
        end[0] for end in ends if len(end) == 1 and end[0].isdecimal() and int(end[0]) <= MOST_VOLUMES
    ]
    known = title_key(title.text)
    part = digits[-1] if digits else number or clean(" ".join(record.values("245", "p")))
    if (
        not part
        or f" {title_key(part)} " in f" {known} "
        or (digits and re.search(r"\d", known) and not number)
    ):
        return title
    return title._replace(text=f"{title.text}. {part}")


def _literary_form(record: Record) -> str:
    coded = LITERARY_FORMS.get(record.control("008")[33:34], "") if record.leader[6] in "at" else ""
    return coded or (PROSE if any(map(_FICTION.match, record.values("082", "a"))) else "")


def _report_number(record: Record) -> str:
    """An institute issues many reports under one title. A novel's number in a series tells nothing."""
    if not record.has("027", "086", "088"):
        return ""
    numbers = record.values("490", "v") or record.values("830", "v") or record.values("088", "a")
    return " ".join(re.findall(r"\d+", numbers[0])) if numbers else ""
