"""Searching without regard to accents and ordering in Czech, alike on both databases."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from django.db.models import Case, Q, QuerySet, TextField, Value, When
from django.db.models.functions import Concat, StrIndex
from django.http import HttpRequest

from core.db.batches import among, union_all
from core.text import fold, match_key, sort_key
from entities.models import Entity, Identifier, Kind, Name

MOST_WORDS = 20
# Up to here every name is read, which also finds the middle of a word. It takes about 30 ms.
MOST_NAMES_READ = 150_000
# The search index says here which entities may fit a text.
shortlists: list[Callable[[str], set[int] | None]] = []


def asked_text(request: HttpRequest, name: str = "q") -> str:
    return request.GET.get(name, "").replace("\0", "").strip()[:500]


def asked_id(text: str) -> int:
    """Nonsense gives an id that nothing has."""
    return int(text) if text.isdecimal() and len(text) < 19 else 0


def names_matching(text: str) -> QuerySet[Name]:
    """Names that hold all the words, in any order."""
    words = sorted(dict.fromkeys(match_key(text).split()), key=len, reverse=True)[:MOST_WORDS]
    names = Name.objects.filter(*(Q(key__contains=word) for word in words)) if words else Name.objects.none()
    if words and (Name.objects.values_list("pk", flat=True).last() or 0) > MOST_NAMES_READ:
        for shortlist in shortlists:
            if (ids := shortlist(text)) is not None:
                return among(names, "entity_id", ids)
    return names


def entity_matches(text: str, field: str = "pk", also: Iterable[QuerySet[Any]] = ()) -> Q:
    """By a name or an identifier. Other finds belong in `also`: joined by OR, they cost a whole table."""
    compact = text.replace("-", "").replace(" ", "").upper()
    # A copy has no names, and its label is its barcode.
    copies = Entity.objects.filter(kind=Kind.ITEM, sort_key=sort_key(text), label=text)
    found = union_all(
        names_matching(text).values("entity"),
        Identifier.objects.filter(value__in=[text, compact]).values("entity"),
        *(rows.values("pk") for rows in (copies, *also)),
    )
    return Q(**{f"{field}__in": found})


def best_first(entities: QuerySet[Any], text: str) -> QuerySet[Any]:
    """Those of exactly that name, which the alphabet could bury under longer ones, then the rest."""
    exact = Name.objects.filter(key=match_key(text)).values("entity")
    return entities.order_by(
        *([Case(When(pk__in=exact, then=0), default=1)] if text else []), "sort_key", "pk"
    )


def small_table_matches(rows: QuerySet[Any], fields: Sequence[str], text: str) -> QuerySet[Any]:
    """For tables of hundreds of rows, which store no folded key."""
    words = fold(text).split()
    folded = {pk: fold(" ".join(values)) for pk, *values in rows.values_list("pk", *fields)}
    return rows.filter(pk__in=[pk for pk, all_text in folded.items() if all(w in all_text for w in words)])


def czech_order(rows: Iterable[tuple[Any, str]]) -> StrIndex:
    """An ordering for a small table, from its keys and labels: the key's place in a sorted list."""
    keys = "".join(f"\n{pk}\n" for pk, label in sorted(rows, key=lambda row: sort_key(row[1])))
    return StrIndex(Value(keys), Concat(Value("\n"), "pk", Value("\n"), output_field=TextField()))
