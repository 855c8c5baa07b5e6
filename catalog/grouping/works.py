"""Finds an edition's work by its creator and titles, among the stored works and those of the same batch.

An edition belongs to the work whose title its record states, or else to the work of its own title. Only two
rules go further, and both are taken back by `displaced` when later records speak against them. So no record
can chain two works together, and the order of records does not matter:

- A title that is known as a translation of one work, and as nothing else, leads to that work.
- A play, comic or the like stays with the work of its title unless that is known to be prose.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from catalog.grouping.forms import CLASHES
from catalog.grouping.keys import BY_IDENTIFIER, Keys
from catalog.grouping.titles import is_generic
from catalog.models import Manifestation, Placement, Work, WorkKey
from catalog.records import Edition
from core.db.batches import among, among_pairs, rows_where
from entities.models import KeptApart
from entities.models.vocabulary import UNDETERMINED
from entities.writing.bulk import BulkWriter

STATED, OWN, ALIAS, MARK = (basis.value for basis in WorkKey.Basis)


class Placed(NamedTuple):
    work: int
    by: str
    # What could yet displace it: the title that led it here, and the form that it has in a work that has
    # none.
    key: str = ""
    form: str = ""

    @property
    def columns(self) -> dict[str, str]:
        return {"placed_by": self.by, "placed_by_key": self.key, "placed_in_spite_of": self.form}


def _owner(creator: int | None, title: str) -> int | None:
    """A work's number holds whoever its creator is said to be."""
    return None if title.startswith(BY_IDENTIFIER) else creator


def _stored_keys(keys: Iterable[tuple[int | None, Keys]]) -> list[Any]:
    """With the creator, since thousands of authors have a book of one title."""
    wanted = {
        (title, _owner(creator, title))
        for creator, one in keys
        for variant in ([one, one.in_its_form()] if one.form else [one])
        for title in (variant.own, *variant.stated)
    }
    rows = WorkKey.objects.values_list("id", "creator_id", "title", "work_id", "basis")
    named = among_pairs(
        rows, "title", "creator_id", [(title, creator) for title, creator in wanted if creator]
    )
    anonymous = among(rows, "title", (title for title, creator in wanted if not creator))
    # Not in the query, where it would lead a planner to the index of creators.
    return sorted([*named, *(row for row in anonymous if row[1] is None)])


class WorkFinder:
    def __init__(self, writer: BulkWriter, keys: Iterable[tuple[int | None, Keys]]) -> None:
        """`keys` are those of all the editions that will be placed, each with its creator."""
        self.writer = writer
        # Works that a later edition has shown to be another one, with that one.
        self.duplicates: dict[int, int] = {}
        self._known: dict[tuple[int | None, str], list[tuple[int, str]]] = defaultdict(list)
        self._learnt: list[tuple[int | None, str]] = []
        rows = _stored_keys(keys)
        for _id, creator, title, work, basis in rows:
            self._known[creator, title].append((work, basis))
        self.stored = {row[3] for row in rows}
        self._stated: set[int] = set()
        self._marks: dict[int, set[str]] = defaultdict(set)
        self._newly_marked: set[int] = set()
        telling = WorkKey.objects.filter(basis__in=[STATED, MARK])
        for work, basis, title in rows_where(telling, "work_id", self.stored, "work_id", "basis", "title"):
            if basis == MARK:
                self._marks[work].add(title)
            else:
                self._stated.add(work)
        apart = rows_where(KeptApart.objects.all(), "one_id", self.stored, "one_id", "other_id")
        self._apart = {frozenset(pair) for pair in apart}

    def place(self, edition: Edition, creator: int | None, keys: Keys, vacant: int | None = None) -> Placed:
        """`vacant` is a work that the edition has to itself, and that it keeps if it finds no other."""
        own = keys.own
        if keys.form and any(
            CLASHES[keys.form] in self._marks[work] for work in self._candidates(creator, keys)[0]
        ):
            keys = keys.in_its_form()
        works, by = self._candidates(creator, keys)
        work = works[0] if works else vacant or self._create(edition)
        if keys.stated:
            for other in works[1:] if len(keys.stated) > 1 else ():
                self._join(other, work)
            self._stated.add(work)
            for title in keys.stated:
                self._remember(work, creator, title, STATED)
            if keys.own not in keys.stated and not is_generic(edition.title.text):
                self._remember(work, creator, own, ALIAS)
        elif not works:
            self._remember(work, creator, keys.own, OWN)
        for mark in set(keys.marks) - self._marks[work]:
            self._marks[work].add(mark)
            self._newly_marked.add(work)
            self.writer.add(WorkKey, work_id=work, title=mark, basis=MARK)
        return Placed(work, by, own if by == Placement.TRANSLATED_TITLE else "", keys.form)

    def _candidates(self, creator: int | None, keys: Keys) -> tuple[list[int], str]:
        titles = keys.stated or [keys.own]
        works = [
            work for basis in (STATED, OWN) for title in titles for work in self._works(creator, title, basis)
        ]
        if keys.stated:
            is_numbered = any(title.startswith(BY_IDENTIFIER) for title in titles)
            return list(dict.fromkeys(works)), Placement.IDENTIFIER if is_numbered else Placement.STATED_TITLE
        if not works and (original := self._original(creator, keys.own)):
            return [original], Placement.TRANSLATED_TITLE
        return works, Placement.OWN_TITLE

    def _original(self, creator: int | None, title: str) -> int | None:
        """A title that two works share says nothing."""
        aliases = self._works(creator, title, ALIAS)
        return aliases[0] if len(aliases) == 1 and not self._works(creator, title, STATED) else None

    def join_translations(self) -> dict[int, str]:
        """Call it once the editions that state a title are placed. Gives each joined work with its title."""
        joined = {}
        for creator, title in self._learnt:
            if original := self._original(creator, title):
                for other in self._works(creator, title, OWN):
                    if other not in self._stated and self._join(other, original):
                        joined[other] = title
        return joined

    def displaced(self) -> set[int]:
        """The editions that this batch has shown to be in the wrong work. Call it when all is written."""
        editions = Manifestation.objects.filter(is_placed_by_hand=False).order_by()
        doubted = {
            (work, title)
            for creator, title in self._learnt
            if not self._original(creator, title)
            for work in self._works(creator, title, ALIAS)
        }
        marked = {self._survivor(work) for work in (*self._newly_marked, *self.duplicates)}
        rows = rows_where(
            editions.exclude(placed_by_key="", placed_in_spite_of=""),
            "expression__work",
            marked | {work for work, _title in doubted},
            "pk",
            "expression__work",
            "placed_by_key",
            "placed_in_spite_of",
        )
        return {
            pk
            for pk, work, key, form in rows
            if (work, key) in doubted or CLASHES.get(form) in self._marks[work]
        }

    def _join(self, duplicate: int, survivor: int) -> bool:
        if duplicate == survivor or frozenset((duplicate, survivor)) in self._apart:
            return False
        self.duplicates[duplicate] = survivor
        self._marks[survivor] |= self._marks[duplicate]
        return True

    def _survivor(self, work: int) -> int:
        while work in self.duplicates:
            work = self.duplicates[work]
        return work

    def _works(self, creator: int | None, title: str, basis: str) -> list[int]:
        found = self._known.get((_owner(creator, title), title), ())
        # A work that was a translation is no longer the work of its title.
        kept = (work for work, how in found if how == basis and (basis != OWN or work not in self.duplicates))
        return list(dict.fromkeys(map(self._survivor, kept)))

    def _remember(self, work: int, creator: int | None, title: str, basis: str) -> None:
        creator = _owner(creator, title)
        if (work, basis) not in self._known[creator, title]:
            self._known[creator, title].append((work, basis))
            self.writer.add(WorkKey, work_id=work, creator_id=creator, title=title, basis=basis)
            if basis != OWN:
                self._learnt.append((creator, title))

    def _create(self, edition: Edition) -> int:
        title = edition.work_title()
        languages = edition.work_languages() if edition.work_titles else edition.languages
        title = title._replace(language_id=languages[0] if len(languages) == 1 else UNDETERMINED)
        return self.writer.add_named(Work, title, type_id=edition.work_type)
