"""What the higher apps tell the public pages about their kinds of entity."""

from collections.abc import Callable, Collection, Iterable
from typing import Any, NamedTuple

from django.db.models import Expression, OuterRef, Subquery, TextField
from django.db.models.functions import Coalesce
from django.http import HttpRequest, HttpResponse

from core.db.prepared import prepared
from entities.models import Entity, Name
from entities.models.entity import user_language

View = Callable[[HttpRequest, int], HttpResponse]

views: dict[str, View] = {}
# Given a request, an entity's id and the route's usual media type: its answer, if another type is asked for.
formats: list[Callable[[HttpRequest, int, str], HttpResponse | None]] = []
# Like `local_name`, for an entity that has no preferred name in the reader's language.
fallback_names: list[Callable[[str], Expression]] = []
# For classes whose names people say otherwise than a catalogue writes them.
spoken_forms: dict[str, Callable[[str], str]] = {}


class Mention(NamedTuple):
    """What a page needs of an entity to link to it."""

    caption: str
    pk: int
    kind: str
    type_id: str | None
    date_text: str
    sort_key: bytes

    @property
    def url(self) -> str:
        return f"/id/{self.pk}"


def in_another_format(request: HttpRequest, pk: int, usual: str) -> HttpResponse | None:
    return next(filter(None, (answer(request, pk, usual) for answer in formats)), None)


def local_name(path: str = "") -> Coalesce:
    """For a query: the name in the reader's language of the entity at a path such as `object__`."""
    names = Name.objects.filter(entity=OuterRef(f"{path}pk"), is_preferred=True, language=user_language())
    preferred = Subquery(names.order_by().values("text")[:1])
    others = (fallback(path) for fallback in fallback_names)
    return Coalesce(preferred, *others, f"{path}label", output_field=TextField())


def spoken(name: str, class_code: str) -> str:
    return spoken_forms[class_code](name) if class_code in spoken_forms else name


@prepared
def _preferred_names(ids: list[int]) -> Any:
    names = Name.objects.filter(entity_id__among=ids, is_preferred=True, language=user_language())
    return names.order_by().values_list("entity_id", "text")


def preferred_names(ids: Collection[int]) -> dict[int, str]:
    return dict(_preferred_names(ids))


@prepared
def _mentions(ids: list[int]) -> Any:
    return Entity.objects.filter(pk__among=ids).values_list(
        local_name(), "entity_class_id", *Mention._fields[1:]
    )


def mentions(ids: Iterable[int]) -> dict[int, Mention]:
    """In one query. An entity that no longer exists is left out."""
    return {
        pk: Mention(spoken(name, class_code), pk, kind, type_code, date, bytes(key))
        for name, class_code, pk, kind, type_code, date, key in _mentions(ids)
    }


def captions_by_id(ids: Iterable[int]) -> dict[int, str]:
    """What a reader is shown for each entity."""
    return {pk: one.caption for pk, one in mentions(ids).items()}


def captions(entities: Iterable[Entity]) -> dict[int, str]:
    labels = {entity.pk: entity.label for entity in entities}
    return labels | captions_by_id(labels)


def captioned(entities: Iterable[Entity]) -> list[tuple[Entity, str]]:
    entities = list(entities)
    names = captions(entities)
    return [(entity, names[entity.pk]) for entity in entities]
