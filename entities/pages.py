"""What the higher apps tell the public pages about their kinds of entity."""

from collections.abc import Callable, Collection, Iterable

from django.http import HttpRequest, HttpResponse

from entities.batches import rows_where
from entities.models import Entity, Name
from entities.models.entity import user_language

View = Callable[[HttpRequest, int], HttpResponse]
Captioner = Callable[[Collection[Entity]], dict[int, str]]

views: dict[str, View] = {}
# For kinds that readers know by something other than their preferred name.
captioners: dict[str, Captioner] = {}
# Given a request, an entity's id and the route's usual media type: its answer, if another type is asked for.
formats: list[Callable[[HttpRequest, int, str], HttpResponse | None]] = []
# For classes whose names people say otherwise than a catalogue writes them.
spoken_forms: dict[str, Callable[[str], str]] = {}


def in_another_format(request: HttpRequest, pk: int, usual: str) -> HttpResponse | None:
    return next(filter(None, (answer(request, pk, usual) for answer in formats)), None)


def preferred_names(ids: Collection[int]) -> dict[int, str]:
    names = Name.objects.filter(entity__in=ids, is_preferred=True, language=user_language())
    return dict(names.values_list("entity_id", "text"))


def captions(entities: Iterable[Entity]) -> dict[int, str]:
    """What a reader is shown for each entity, in a number of queries that does not grow."""
    by_id = {entity.pk: entity for entity in entities}
    found = {pk: entity.label for pk, entity in by_id.items()} | preferred_names(list(by_id))
    for kind, captioner in captioners.items():
        if of_kind := [entity for entity in by_id.values() if entity.kind == kind]:
            found |= captioner(of_kind)
    return found


def captions_by_id(ids: Collection[int]) -> dict[int, str]:
    """For agents and concepts, in one query that makes no model instances."""
    names = Name.objects.filter(is_preferred=True)
    own, found = user_language(), {}
    columns = ("entity_id", "text", "language_id", "entity__entity_class_id")
    for pk, text, language, class_code in rows_where(names, "entity_id", ids, *columns):
        if pk not in found or language == own:
            found[pk] = spoken_forms.get(class_code, str)(text)
    return found


def captioned(entities: Iterable[Entity]) -> list[tuple[Entity, str]]:
    entities = list(entities)
    names = captions(entities)
    return [(entity, names[entity.pk]) for entity in entities]
