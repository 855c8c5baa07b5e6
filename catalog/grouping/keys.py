"""The normalised titles under which an edition looks for its work."""

import re
from collections.abc import Collection
from typing import NamedTuple

from django.db import transaction

from catalog.models import Expression, Manifestation, Work, WorkKey
from catalog.records import Edition
from entities.batches import grouped, rows_where
from entities.models import Name
from entities.text import fold
from relations.models import Relation

KEY_LENGTH = 255
# Articles that are no ordinary first word in Czech or English. For the rest, the record has to say so.
_ARTICLE = re.compile(r"^(?:(?:the|an|der|das|le|la|les|el|los|il)\s+|l['’])(?=\w)", re.IGNORECASE)
_AND = re.compile(r"\s&\s| (?:and|und|et|og|a) ")
# Titles that name a kind of book. Two of them by one author are seldom the same selection.
_GENERIC = re.compile(
    r"(?:(?:selected|collected|complete|best|short|new|vybran[eay]|sebran[eay]|nejlepsi|ausgewahlte"
    r"|gesammelte|samlede|utvalgte|single|the|other) )*"
    r"(?:works?|poems|poetry|stories|plays|essays|letters|novels|tales|writings|prose|correspondence"
    r"|selections?|songs|speeches|basne|povidky|pohadky|hry|dramata|spisy|dilo|dila|eseje|dopisy"
    r"|korespondence|prozy|poezie|verse|vybor(?: z dila)?|gedichte|werke|erzahlungen|briefe|oeuvres"
    r"|poesies|dikt|skuespill|noveller|laws etc|smaller collections|annual report|vyrocni zprava|report"
    r"|proceedings|sbornik|bulletin|zpravodaj|untitled|bez nazvu)"
    r"(?: (?:selections?|vybor|utvalg|auswahl))?"
)


class Keys(NamedTuple):
    own: str
    stated: tuple[str, ...]


def title_key(text: str, nonfiling: int = 0) -> str:
    title = text[nonfiling:].lstrip("[\"'„“ ")
    title = _ARTICLE.sub("", title.lower()).replace("++", " plusplus").replace("#", " sharp")
    return fold(_AND.sub(" ", title)) or text.strip()


def is_generic(text: str) -> bool:
    return bool(_GENERIC.fullmatch(title_key(text)))


def work_key(work_type: str | None, *parts: str) -> str:
    """A film and the novel that it is made from are different works."""
    kind = (work_type or "text").removeprefix("work_type.")
    return "|".join([kind, *(part.replace(" ", "") for part in parts if part)])[:KEY_LENGTH]


def keys_of(edition: Edition) -> Keys:
    columns = edition.columns
    own = [title_key(edition.title.text, edition.title.nonfiling)]
    has_author = edition.creator is not None and edition.creator.entity_class == "person"
    if not has_author or edition.is_collection:
        own.append(fold(columns.get("subtitle", "")))
    else:
        # Subtitles change between editions, but a number in one tells a year's report from the next.
        own += re.findall(r"\d+", columns.get("subtitle", ""))
    if edition.creator is None:
        # Nothing else tells two anonymous books of one title apart.
        contributors = (credit.agent.text for credit in edition.credits if credit.role != "publisher_of")
        own.append(fold(next(contributors, "") or columns.get("publisher", "")))
    if is_generic(edition.title.text):
        own += [fold(columns.get("subtitle", "")), fold(columns.get("publisher", ""))]
    stated = (
        work_key(edition.work_type, title_key(title.text, title.nonfiling)) for title in edition.work_titles
    )
    return Keys(work_key(edition.work_type, *own), tuple(dict.fromkeys(stated)))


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
