"""Editions of one work share an expression when their language, kind of content and makers are the same."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from catalog.decisions import FormerSignature
from catalog.models import Expression, Manifestation, Work, WorkKey
from catalog.records import Edition
from entities.batches import grouped, rows_where
from entities.bulk import BulkWriter
from entities.merging import merge
from entities.models import EntityLanguage, KeptApart, Redirect
from entities.records import LanguageFact
from relations.models import Relation

MAKERS = {"translator_of", "adapter_of", "abridger_of", "arranger_of"}
PERFORMERS = {
    "narrator_of",
    "performer_of",
    "conductor_of",
    "singer_of",
    "musician_of",
    "actor_in",
    "speaker_of",
}
RECORDINGS = {"expression_type.spoken_word", "expression_type.performed_music"}


class Signature(NamedTuple):
    work: int
    type: str
    languages: frozenset[str]
    makers: frozenset[int]
    version: str = ""


def signature(
    work: int, type_id: str | None, languages: Iterable[str], roles: Iterable[tuple[str, int]]
) -> Signature:
    telling = MAKERS | PERFORMERS if type_id in RECORDINGS else MAKERS
    makers = frozenset(agent for role, agent in roles if role in telling)
    return Signature(work, type_id or "expression_type.text", frozenset(languages), makers)


def stored_signatures(works: Collection[int]) -> Iterator[tuple[int, Signature]]:
    rows = sorted(
        rows_where(Expression.objects.all(), "work_id", works, "pk", "work_id", "type_id", "version")
    )
    ids = [row[0] for row in rows]
    languages = grouped(EntityLanguage.objects.order_by(), "entity_id", ids, "language_id")
    roles = grouped(Relation.objects.all(), "object_id", ids, "type_id", "subject_id")
    for one, work, type_id, version in rows:
        yield one, signature(work, type_id, languages[one], roles[one])._replace(version=version)


def _former_signatures(works: Collection[int]) -> dict[Signature, int]:
    columns = ("expression_id", "expression__work", "type_code", "languages", "makers")
    rows = list(rows_where(FormerSignature.objects.order_by("pk"), "expression__work", works, *columns))
    makers = (maker for row in rows for maker in row[4])
    now = dict(rows_where(Redirect.objects.all(), "old_id", makers, "old_id", "target_id"))
    return {
        Signature(
            work, type_id, frozenset(languages), frozenset(now.get(one, one) for one in agents)
        ): expression
        for expression, work, type_id, languages, agents in rows
    }


class ExpressionFinder:
    def __init__(self, writer: BulkWriter, works: Collection[int]) -> None:
        self.writer = writer
        self._known = _former_signatures(works)
        self._known |= {found: one for one, found in reversed(list(stored_signatures(works)))}

    def place(self, edition: Edition, wanted: Signature) -> int:
        if wanted not in self._known:
            one = self.writer.add_named(Expression, edition.title, work_id=wanted.work, type_id=wanted.type)
            for language in edition.languages:
                self.writer.add_fact(one, LanguageFact(language))
            self._known[wanted] = one
        return self._known[wanted]


def join_works(duplicate: int, survivor: int) -> None:
    """Merge a work that was made from too little evidence, and the expressions that the two then share."""
    works = Work.objects.in_bulk([duplicate, survivor])
    # Those were the language and the title of a translation, taken for the original's.
    EntityLanguage.objects.filter(entity=duplicate).delete()
    WorkKey.objects.filter(work=duplicate, basis=WorkKey.Basis.OWN).update(basis=WorkKey.Basis.ALIAS)
    Manifestation.objects.filter(expression__work=duplicate).update(is_placed_by_translation=True)
    merge(works[duplicate], works[survivor])
    first: dict[Signature, int] = {}
    for one, found in list(stored_signatures([survivor])):
        if first.setdefault(found, one) != one and not KeptApart.between(one, first[found]).exists():
            expressions = Expression.objects.in_bulk([one, first[found]])
            merge(expressions[one], expressions[first[found]])
