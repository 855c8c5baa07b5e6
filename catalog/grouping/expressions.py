"""Editions of one work share an expression when their language, kind of content and makers are the same."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from catalog.decisions import FormerSignature
from catalog.grouping.statements import translators_in
from catalog.models import Expression, Manifestation, Placement, Work, WorkKey
from catalog.records import Edition
from core.db.batches import among, grouped, rows_where
from core.text import fold
from entities.models import EntityLanguage, KeptApart, Redirect
from entities.writing.bulk import BulkWriter
from entities.writing.merging import merge
from entities.writing.records import LanguageFact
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
    # Where no maker is an agent: the surnames in the statement of responsibility.
    names: str = ""

    def ways(self, names: str) -> list["Signature"]:
        """One translator may be two agents, or none, so the names are tried first."""
        return [self._replace(makers=frozenset(), names=names), self] if names else [self]


def maker_names(edition: Edition) -> str:
    telling = MAKERS | PERFORMERS if edition.expression_type in RECORDINGS else MAKERS
    named = [credit.agent.text.partition(",")[0] for credit in edition.credits if credit.role in telling]
    surnames = (
        fold(name).rpartition(" ")[2]
        for name in named or translators_in(edition.columns.get("responsibility", ""))
    )
    return " ".join(sorted(set(surnames)))


def signature(
    work: int, type_id: str | None, languages: Iterable[str], roles: Iterable[tuple[str, int]]
) -> Signature:
    telling = MAKERS | PERFORMERS if type_id in RECORDINGS else MAKERS
    makers = frozenset(agent for role, agent in roles if role in telling)
    return Signature(work, type_id or "expression_type.text", frozenset(languages), makers)


def stored_signatures(works: Collection[int]) -> Iterator[tuple[int, Signature]]:
    return ((one, found) for one, found, _names in _stored(works))


def _stored(works: Collection[int]) -> Iterator[tuple[int, Signature, str]]:
    columns = ("pk", "work_id", "type_id", "version", "maker_names")
    rows = sorted(rows_where(Expression.objects.all(), "work_id", works, *columns))
    ids = [row[0] for row in rows]
    languages = grouped(EntityLanguage.objects.order_by(), "entity_id", ids, "language_id")
    roles = grouped(Relation.objects.all(), "object_id", ids, "type_id", "subject_id")
    for one, work, type_id, version, names in rows:
        found = signature(work, type_id, languages[one], roles[one])
        yield one, found._replace(version=version, names="" if found.makers else names), names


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
        for one, found, names in reversed(list(_stored(works))):
            self._known |= dict.fromkeys(found.ways(names), one)

    def place(self, edition: Edition, wanted: Signature) -> int:
        names = maker_names(edition)
        ways = (wanted if wanted.makers else wanted._replace(names=names)).ways(names)
        one = next((self._known[way] for way in ways if way in self._known), None)
        if one is None:
            one = self.writer.add_named(
                Expression, edition.title, work_id=wanted.work, type_id=wanted.type, maker_names=names
            )
            for language in edition.languages:
                self.writer.add_fact(one, LanguageFact(language))
        for way in ways:
            self._known.setdefault(way, one)
        return one


def join_works(duplicate: int, survivor: int, translated_title: str = "") -> None:
    """Merge a work that was made from too little evidence, and the expressions that the two then share."""
    works = Work.objects.in_bulk([duplicate, survivor])
    if len(works) < 2:
        return
    if translated_title:
        # Those were the language and the title of a translation, taken for the original's.
        EntityLanguage.objects.filter(entity=duplicate).delete()
        WorkKey.objects.filter(work=duplicate, basis=WorkKey.Basis.OWN).update(basis=WorkKey.Basis.ALIAS)
        # Without a join: PostgreSQL plans one badly while a first import fills the tables.
        versions = Expression.objects.filter(work=duplicate).values_list("pk", flat=True)
        editions = among(
            Manifestation.objects.filter(placed_by=Placement.OWN_TITLE), "expression_id", versions
        )
        editions.update(placed_by=Placement.TRANSLATED_TITLE, placed_by_key=translated_title)
    merge(works[duplicate], works[survivor])
    first: dict[Signature, int] = {}
    for one, found, names in list(_stored([survivor])):
        twin = next((first[way] for way in found.ways(names) if way in first), None)
        if twin and not KeptApart.between(one, twin).exists():
            expressions = Expression.objects.in_bulk([one, twin])
            merge(expressions[one], expressions[twin])
        for way in found.ways(names):
            first.setdefault(way, twin or one)
