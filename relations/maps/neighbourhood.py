"""An entity's neighbours as the map shows them: by phrase, with long groups cut short."""

from collections import defaultdict
from typing import NamedTuple

from core.text import sort_key
from entities.models import Entity, Kind
from entities.pages import Mention, mentions
from relations.maps.neighbours import (
    BORROWED,
    INCOMING,
    MOST_READ,
    MOST_TYPES,
    OUTGOING,
    Neighbour,
    neighbours,
    surroundings_of,
)
from relations.ontology import ontology
from relations.pages.phrases import plain_phrase

MOST_SHOWN = 24
MOST_IN_A_GROUP = 12
MOST_COUNTED = MOST_READ - 1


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


def neighbourhood(entity: Entity) -> tuple[Node, list[Group]]:
    found = defaultdict(list)
    for one in neighbours(entity):
        found[one.way, one.type].append(one)
    members: dict[str, list[Neighbour]] = defaultdict(list)
    urls, own_list = {}, surroundings_of(entity.kind).url(entity)
    for (way, code), phrase in _phrases(entity, set(found)).items():
        members[phrase] += found[way, code]
        urls[phrase] = "" if way in (OUTGOING, INCOMING) else own_list
    ids = {phrase: _in_order(group) for phrase, group in members.items()}
    shares = _shares([len(group) for group in ids.values()])
    shown = {phrase: group[:share] for (phrase, group), share in zip(ids.items(), shares, strict=True)}
    named = mentions([entity.pk, *(pk for group in shown.values() for pk in group)])
    nodes = {pk: _node(one) for pk, one in named.items()}
    groups = [
        Group(
            phrase,
            sorted((nodes[pk] for pk in group if pk in nodes), key=_as_read),
            len(ids[phrase]) - len(group) if len(ids[phrase]) <= MOST_COUNTED else None,
            urls[phrase],
        )
        for phrase, group in shown.items()
    ]
    return nodes.get(entity.pk, Node(entity.label, entity.get_absolute_url(), entity.kind)), groups


def _phrases(entity: Entity, occurring: set[tuple[int, str]]) -> dict[tuple[int, str], str]:
    """By way and type, in the map's order: what the schema joins, then roles, then the rest."""
    joined = enumerate(surroundings_of(entity.kind).by_phrase)
    phrases = {(way, ""): str(phrase) for way, (phrase, _ids) in joined if (way, "") in occurring}
    codes = {code for _way, code in occurring}
    types = [kind for code, kind in ontology().types.items() if code in codes]
    for kind in sorted(types, key=lambda kind: not kind.role_level)[:MOST_TYPES]:
        for way in (OUTGOING, INCOMING, BORROWED):
            if (way, kind.code) in occurring:
                phrases[way, kind.code] = plain_phrase(kind, way == OUTGOING)
    return phrases


def _in_order(group: list[Neighbour]) -> list[int]:
    """Each once. Editions come newest first."""
    keys = {
        (-(one.first_year or 0) if one.kind == Kind.MANIFESTATION else 0, bytes(one.sort_key), one.pk)
        for one in group
    }
    return [key[-1] for key in sorted(keys)]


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


def _node(entity: Mention) -> Node:
    # The editions of a work mostly share its title, so the year comes first, where it is never cut off.
    is_dated = entity.kind == Kind.MANIFESTATION and entity.date_text
    return Node(
        f"{entity.date_text} · {entity.caption}" if is_dated else entity.caption, entity.url, entity.kind
    )
