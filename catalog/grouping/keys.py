"""The normalised titles under which an edition looks for its work."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from django.db import transaction

from catalog.grouping.forms import ADAPTATION, form_and_marks
from catalog.grouping.titles import is_generic, respelt, title_key, with_plain_numbers
from catalog.models import Expression, Manifestation, Work, WorkKey
from catalog.records import Edition
from core.db.batches import grouped, rows_where
from core.text import fold
from entities.models import Name
from relations.models import Relation

KEY_LENGTH = 255
LONGEST_FORM = 15
BY_IDENTIFIER = "id|"
# Numbers in a subtitle that describe the book, and do not tell it from the next one.
_COUNT = re.compile(
    r"\d+ (?:\w+ )?(?:dejstv|jednan|obraz|ilustr|povid|vyd|acts?\b|scenes|stories|illus|ed\b|edition)"
)
_NUMBER = re.compile(r"\b\d+\b")
_AND_OTHERS = re.compile(
    r"(?:and|with|a|und|y|et|og) (?:\w+ )?(?:other|jine|dalsi|andere|otr[oa]s|autres|andre)\b"
)


class Keys(NamedTuple):
    own: str
    stated: tuple[str, ...]
    form: str = ""
    marks: tuple[str, ...] = ()

    def in_its_form(self) -> "Keys":
        """The keys of a work of its own, beside the one that has the same title."""
        own, *stated = (f"{title}|{self.form}" for title in (self.own, *self.stated))
        return Keys(own, tuple(stated))


def work_key(work_type: str | None, *parts: str) -> str:
    """A film and the novel that it is made from are different works."""
    kind = (work_type or "text").removeprefix("work_type.")
    return "|".join([kind, *(respelt(part) for part in parts if part)])[: KEY_LENGTH - LONGEST_FORM]


def keys_of(edition: Edition) -> Keys:
    own = work_key(edition.work_type, *_own_parts(edition))
    stated = [work_key(edition.work_type, title_key(one.text, one.nonfiling)) for one in edition.work_titles]
    if len(edition.original_contents) > 1:
        stated = [work_key(edition.work_type, *sorted(map(title_key, edition.original_contents)))]
    numbered = [
        f"{BY_IDENTIFIER}{edition.work_type}|{one}"[: KEY_LENGTH - LONGEST_FORM] for one in edition.work_ids
    ]
    # A record that gives its own title as the original says nothing new.
    stated = [*(stated or [own]), *numbered] if numbered else [title for title in stated if title != own]
    keys = Keys(own, tuple(dict.fromkeys(stated)), *form_and_marks(edition))
    return keys.in_its_form() if keys.form == ADAPTATION else keys


def _own_parts(edition: Edition) -> Iterator[str]:
    columns, creator = edition.columns, edition.creator
    title, subtitle = (
        title_key(edition.title.text, edition.title.nonfiling),
        fold(columns.get("subtitle", "")),
    )
    if creator is not None and creator.entity_class == "person":
        surname, _comma, forenames = creator.text.partition(",")
        title = title.removeprefix(f"{fold(f'{forenames} {surname}')}s ")
        if _AND_OTHERS.match(subtitle):
            yield title_key(f"{title} {subtitle}")
        elif edition.contents:
            yield from sorted(map(title_key, edition.contents))
        else:
            # Subtitles change between editions, but a number in one tells a year's report from the next.
            yield " ".join(
                [title, *_NUMBER.findall(_COUNT.sub("", " ".join(with_plain_numbers(subtitle.split()))))]
            )
    else:
        yield from (title, subtitle)
    yield edition.report_number
    if creator is None:
        # Nothing else tells two anonymous books of one title apart.
        contributors = (credit.agent.text for credit in edition.credits if credit.role != "publisher_of")
        yield fold(next(contributors, "") or columns.get("publisher", ""))
    if is_generic(edition.title.text):
        # Only a reprint is surely the same selection.
        yield from (subtitle, fold(columns.get("publisher", "")))
        yield " ".join(
            _NUMBER.findall(columns.get("extent", "")) or _NUMBER.findall(columns.get("date_text", ""))
        )


@transaction.atomic
def derive_keys(ids: Collection[int]) -> None:
    """Let imports find works that were catalogued or renamed by hand."""
    types = dict(rows_where(Work.objects.all(), "pk", ids, "pk", "type_id"))
    creators = grouped(
        Relation.objects.filter(type__role_level="work").order_by("position", "id"),
        "object_id",
        types,
        "subject_id",
    )
    works = {work: work for work in types}
    works |= dict(rows_where(Expression.objects.all(), "work_id", types, "pk", "work_id"))
    works |= dict(
        rows_where(Manifestation.objects.all(), "expression__work", types, "pk", "expression__work")
    )
    keys: dict[tuple[int, str], str] = {}
    titles = rows_where(
        Name.objects.filter(is_preferred=True), "entity_id", works, "entity_id", "text", "nonfiling"
    )
    for owner, text, nonfiling in sorted(titles, key=lambda title: title[0] not in types):
        work = works[owner]
        if not is_generic(text) and (creators[work] or owner == work):
            basis = WorkKey.Basis.STATED if owner == work else WorkKey.Basis.ALIAS
            keys.setdefault((work, work_key(types[work], title_key(text, nonfiling))), basis)
    WorkKey.objects.filter(work__in=types, is_derived=True).delete()
    WorkKey.objects.bulk_create(
        WorkKey(
            work_id=work,
            creator_id=next(iter(creators[work]), None),
            title=title,
            basis=basis,
            is_derived=True,
        )
        for (work, title), basis in keys.items()
    )
