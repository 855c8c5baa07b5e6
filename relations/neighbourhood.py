"""What lies one step from an entity, read in three queries however many relations it has."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from django.db.models import Exists, Expression, OuterRef, Q, QuerySet, Subquery, TextField, Value
from django.db.models.functions import Coalesce

from entities.models import Entity, Kind, Name
from entities.models.entity import user_language
from entities.text import sort_key
from relations.models import Relation, RelationType
from relations.phrases import plain_phrase
from relations.subjects import UNCLASSIFIED

MOST_SHOWN = 24
MOST_IN_A_GROUP = 12
MOST_GROUPS = 40
# A genre can have a hundred thousand works, so counting stops here.
MOST_COUNTED = 1000

Ids = QuerySet[Any, Any]


@dataclass
class Surroundings:
    """What the schema, and not a relation, joins to an entity. The querysets are never run alone."""

    by_phrase: dict[str, Ids] = field(default_factory=dict)
    # Entities whose credits are this one's too, as a translation's are its edition's.
    credited: Ids | None = None
    # Where all of these are listed.
    url: str = ""


# Higher apps fill these in for their kinds.
surroundings: dict[str, Callable[[Entity], Surroundings]] = {}
# Subqueries for the name of an entity that has no preferred one in the reader's language.
fallback_names: list[Callable[[], Expression]] = []
spellings: dict[str, Callable[[Entity, str], str]] = {}


class Node(NamedTuple):
    name: str
    url: str
    kind: str


class Group(NamedTuple):
    phrase: str
    nodes: list[Node]
    # None when there are too many to count.
    hidden: int | None
    # Where the hidden ones are listed, if not among the entity's own relations.
    url: str


class Source(NamedTuple):
    phrase: str
    ids: Ids
    url: str = ""


def neighbourhood(entity: Entity) -> tuple[Node, list[Group]]:
    """The entity and its neighbours by phrase. A long group is cut short."""
    sources = _sources(entity)
    urls = {source.phrase: source.url for source in sources}
    members = _members(sources)
    shares = _shares([len(ids) for ids in members.values()])
    shown = {phrase: ids[:share] for (phrase, ids), share in zip(members.items(), shares, strict=True)}
    nodes = _nodes([entity.pk, *(pk for ids in shown.values() for pk in ids)])
    groups = [
        Group(
            phrase,
            sorted((nodes[pk] for pk in ids if pk in nodes), key=_as_read),
            len(members[phrase]) - len(ids) if len(members[phrase]) <= MOST_COUNTED else None,
            urls[phrase],
        )
        for phrase, ids in shown.items()
    ]
    return nodes.get(entity.pk, Node(entity.label, entity.get_absolute_url(), entity.kind)), groups


def _sources(entity: Entity) -> list[Source]:
    around = surroundings[entity.kind](entity) if entity.kind in surroundings else Surroundings()
    outgoing = Relation.objects.filter(subject=entity.pk)
    incoming = Relation.objects.filter(object=entity.pk)
    borrowed = Relation.objects.filter(object__in=[] if around.credited is None else around.credited)
    # Asking each type whether it occurs reads one index entry, where DISTINCT would read them all.
    types = RelationType.objects.annotate(
        leaves=Exists(outgoing.filter(type=OuterRef("pk"))),
        arrives=Exists(incoming.filter(type=OuterRef("pk"))),
        is_borrowed=Q(pk__in=borrowed.values("type")) & ~Q(role_level=""),
    ).filter(Q(leaves=True) | Q(arrives=True) | Q(is_borrowed=True))
    sources = [Source(phrase, ids, around.url) for phrase, ids in around.by_phrase.items()]
    for kind in sorted(types, key=lambda kind: not kind.role_level)[:MOST_GROUPS]:
        ways = [(kind.leaves, outgoing, True), (kind.arrives, incoming, False)]
        for occurs, rows, is_forward in [*ways, (kind.is_borrowed, borrowed, False)]:
            if occurs:
                others = rows.filter(type=kind).values("object" if is_forward else "subject")
                url = around.url if rows is borrowed else ""
                sources.append(Source(plain_phrase(kind, is_forward), others, url))
    return sources


def _members(sources: list[Source]) -> dict[str, list[int]]:
    if not sources:
        return {}
    first, *rest = (
        Entity.objects.filter(pk__in=source.ids[: MOST_COUNTED + 1])
        .exclude(kind=Kind.ITEM)
        .exclude(kind=Kind.CONCEPT, label=UNCLASSIFIED)
        .values_list(Value(number), "kind", "sort_key", "first_year", "pk")
        for number, source in enumerate(sources)
    )
    found = defaultdict(set)
    for number, kind, key, year, pk in first.union(*rest, all=True):
        newest_first = -(year or 0) if kind == Kind.MANIFESTATION else 0
        found[sources[number].phrase].add((newest_first, bytes(key), pk))
    return {phrase: [row[-1] for row in sorted(found[phrase])] for phrase, *_ in sources if phrase in found}


def _as_read(node: Node) -> bytes:
    """The database orders works by their original titles. Editions and people keep its order."""
    return sort_key(node.name) if node.kind in (Kind.WORK, Kind.CONCEPT) else b""


def _shares(sizes: list[int]) -> list[int]:
    """Small groups are whole and large ones share the rest. "1 more" would take the room of that one."""
    fitting = (
        most for most in range(MOST_IN_A_GROUP, 0, -1) if sum(min(n, most) for n in sizes) <= MOST_SHOWN
    )
    most = next(fitting, 1)
    return [size if size <= most + 1 else most for size in sizes]


def _nodes(ids: list[int]) -> dict[int, Node]:
    preferred = Name.objects.filter(entity=OuterRef("pk"), is_preferred=True, language=user_language())
    names = [Subquery(preferred.values("text")[:1]), *(fallback() for fallback in fallback_names)]
    rows = Entity.objects.filter(pk__in=ids).annotate(
        name=Coalesce(*names, "label", output_field=TextField())
    )
    nodes = {}
    for row in rows:
        name = spellings[row.kind](row, row.name) if row.kind in spellings else row.name
        # The editions of a work mostly share its title, so the year comes first, where it is never cut off.
        if row.kind == Kind.MANIFESTATION and row.date_text:
            name = f"{row.date_text} · {name}"
        nodes[row.pk] = Node(name, row.get_absolute_url(), row.kind)
    return nodes
