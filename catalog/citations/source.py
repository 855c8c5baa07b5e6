"""What every style needs to know of an edition."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from stdnum import ismn

from catalog.models import Manifestation
from catalog.pages.credits import Credit, each_agent_once
from catalog.pages.outline import EDITOR_ROLES
from entities.models import Language, Link
from entities.values.addresses import as_printed


class Genre(NamedTuple):
    bibtex: str
    ris: str
    # Readers know these by their title, and their makers come after it.
    is_title_first: bool = False
    names_its_carrier: bool = True


BOOK = Genre("book", "BOOK", names_its_carrier=False)
OTHER = Genre("misc", "GEN")
ARTICLE = Genre("article", "JOUR", names_its_carrier=False)
GENRES = {
    "book": BOOK,
    "old_print": BOOK,
    "ebook": Genre("book", "EBOOK"),
    "article": ARTICLE,
    "serial": Genre("periodical", "JFULL", is_title_first=True, names_its_carrier=False),
    "manuscript": Genre("unpublished", "MANSCPT"),
    "score": Genre("misc", "MUSIC"),
    "map": Genre("misc", "MAP"),
    "sound": Genre("misc", "SOUND"),
    "audiobook": Genre("misc", "SOUND"),
    "film": Genre("misc", "VIDEO", is_title_first=True),
    "graphic": Genre("misc", "ART"),
    "electronic": Genre("misc", "ELEC"),
}
NUMBERS = {f"identifier.{name.lower()}": name for name in ("ISBN", "ISMN", "ISSN", "ISAN", "DOI")}
PAPER = {"medium.volume", "medium.sheet"}
ONLINE = "medium.online"
# An import keeps an article's host as a note that starts so.
HOST = "In: "
_QUALIFIER = re.compile(r"\s*\([^()]*\)$")


class Party(NamedTuple):
    """A body, or a person known by one name, has only a `surname`."""

    surname: str
    forenames: str = ""

    @property
    def inverted(self) -> str:
        return ", ".join(filter(None, self))


@dataclass
class Source:
    record: Manifestation
    genre: Genre
    credits: list[Credit]
    languages: list[Language]
    numbers: dict[str, str]
    host: str
    address: str  # of the document itself

    def parties(self, *roles: str) -> list[Party]:
        return _parties([credit for credit in self.credits if credit.role.code in roles])

    @property
    def creators(self) -> list[Party]:
        """Authors, composers and the like. The author of what was adapted did not make this."""
        made = [one for one in self.credits if one.role.role_level == "work"]
        passed_over = {*EDITOR_ROLES, "antecedent_author_of"}
        return _parties([one for one in made if one.role.code not in passed_over])

    @property
    def editors(self) -> list[Party]:
        return self.parties(*EDITOR_ROLES)

    @property
    def subtitle(self) -> str:
        return self.record.subtitle

    @property
    def title(self) -> str:
        return ": ".join(filter(None, [self.record.label, self.subtitle]))

    @property
    def year(self) -> str:
        """Only a year that is known, not the start of a guessed decade."""
        year = str(self.record.first_year)
        return year if year in self.record.date_text else ""

    @property
    def series(self) -> str:
        return self.record.series.strip().partition("\n")[0].strip()

    @property
    def is_online(self) -> bool:
        return self.record.medium_id == ONLINE

    @property
    def carrier(self) -> str:
        """Empty for a printed text."""
        medium, kind = self.record.medium, self.record.type
        if medium and medium.code not in PAPER:
            return medium.label
        return kind.label if kind and self.genre.names_its_carrier else ""


def source_of(
    record: Manifestation, credited: list[Credit], languages: list[Language], links: list[Link]
) -> Source:
    numbers: dict[str, str] = {}
    for identifier in record.identifiers.filter(scheme__in=NUMBERS, is_valid=True):
        name = NUMBERS[identifier.scheme_id]
        is_ismn = name == "ISMN" and ismn.is_valid(identifier.value)
        numbers.setdefault(name, ismn.format(identifier.value) if is_ismn else as_printed(identifier))
    genre = _genre(record)
    hosts = record.notes.filter(text__startswith=HOST).values_list("text", flat=True)
    host = (hosts.first() or "").removeprefix(HOST) if genre is ARTICLE else ""
    return Source(record, genre, credited, languages, numbers, host, links[0].url if links else "")


def language_tag(language: Language) -> str:
    """As BCP 47 has it."""
    return language.short_code or language.terminology_code or language.code


def _genre(record: Manifestation) -> Genre:
    """A library's own type is cited as the one above it."""
    term = record.type
    while term and (name := term.code.partition(".")[2]) not in GENRES:
        term = term.parent
    return GENRES[name] if term else OTHER if record.type else BOOK


def _parties(credited: list[Credit]) -> list[Party]:
    parties = []
    for credit in each_agent_once(credited):
        heading = _QUALIFIER.sub("", credit.agent.label) or credit.agent.label
        is_person = credit.agent.entity_class_id == "person"
        parties.append(Party(*heading.split(", ")[:2]) if is_person else Party(heading))
    return parties
