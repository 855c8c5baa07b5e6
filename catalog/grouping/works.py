"""Finds an edition's work by its creator and titles, among the stored works and those of the same batch."""

from collections import defaultdict
from collections.abc import Iterable

from catalog.grouping.keys import Keys
from catalog.models import Work, WorkKey
from catalog.records import Edition
from entities.batches import rows_where
from entities.bulk import BulkWriter
from entities.models import KeptApart
from entities.models.vocabulary import UNDETERMINED

STATED, OWN, ALIAS = (basis.value for basis in WorkKey.Basis)


class WorkFinder:
    def __init__(self, writer: BulkWriter, keys: Iterable[Keys]) -> None:
        self.writer = writer
        # Works that a later edition has shown to be another one, with that one.
        self.duplicates: dict[int, int] = {}
        self.by_translation: set[tuple[int | None, Keys]] = set()
        self._known: dict[tuple[int | None, str], list[tuple[int, str]]] = defaultdict(list)
        titles = (title for one in keys for title in (one.own, *one.stated))
        rows = sorted(
            rows_where(
                WorkKey.objects.all(), "title", titles, "id", "creator_id", "title", "work_id", "basis"
            )
        )
        for _id, creator, title, work, basis in rows:
            self._known[creator, title].append((work, basis))
        self.stored = {row[3] for row in rows}
        stated = rows_where(WorkKey.objects.filter(basis=STATED), "work_id", self.stored, "work_id")
        self._stated = {row[0] for row in stated}
        apart = rows_where(KeptApart.objects.all(), "one_id", self.stored, "one_id", "other_id")
        self._apart = {frozenset(pair) for pair in apart}

    def place(self, edition: Edition, creator: int | None, keys: Keys, vacant: int | None = None) -> int:
        """`vacant` is a work that the edition has to itself, and that it keeps if it finds no other."""
        if keys.stated:
            return self._place_by_stated_title(edition, creator, keys, vacant)
        works = self._works(creator, keys.own, STATED) or self._works(creator, keys.own, OWN)
        # A translated title that two works share says nothing.
        if not works and len(aliases := self._works(creator, keys.own, ALIAS)) == 1:
            works = aliases
            self.by_translation.add((creator, keys))
        if works:
            return works[0]
        work = vacant or self._create(edition)
        self._remember(work, creator, keys.own, OWN)
        return work

    def _place_by_stated_title(
        self, edition: Edition, creator: int | None, keys: Keys, vacant: int | None
    ) -> int:
        works = [
            work
            for basis in (STATED, OWN)
            for title in keys.stated
            for work in self._works(creator, title, basis)
        ]
        work = works[0] if works else vacant or self._create(edition)
        self._stated.add(work)
        for title in keys.stated:
            self._remember(work, creator, title, STATED)
        if edition.is_translation and keys.own not in keys.stated:
            self._remember(work, creator, keys.own, ALIAS)
            # Earlier editions of this translation did not name their original.
            for other in self._works(creator, keys.own, OWN):
                if other not in self._stated and frozenset((other, work)) not in self._apart:
                    self.duplicates[other] = work
        return work

    def _works(self, creator: int | None, title: str, basis: str) -> list[int]:
        found = self._known.get((creator, title), ())
        return list(
            dict.fromkeys(work for work, how in found if how == basis and work not in self.duplicates)
        )

    def _remember(self, work: int, creator: int | None, title: str, basis: str) -> None:
        if (work, basis) not in self._known[creator, title]:
            self._known[creator, title].append((work, basis))
            self.writer.add(WorkKey, work_id=work, creator_id=creator, title=title, basis=basis)

    def _create(self, edition: Edition) -> int:
        title = edition.work_title()
        languages = edition.work_languages() if edition.work_titles else edition.languages
        title = title._replace(language_id=languages[0] if len(languages) == 1 else UNDETERMINED)
        return self.writer.add_named(Work, title, type_id=edition.work_type)
