"""Dated events as moments of a timeline."""

from django.db.models import Q, QuerySet

from entities.models import Entity
from entities.pages import captioned, captions
from entities.values.timeline import Moment
from relations.models import Relation
from relations.ontology import Ontology
from relations.pages.phrases import plain_phrase
from relations.subjects import SUBJECT_TYPES

MOST_EVENTS = 50


def event_classes(book: Ontology) -> list[str]:
    return [code for code, lineage in book.class_lineage.items() if "event" in lineage]


def as_moments(events: QuerySet[Entity], book: Ontology) -> list[Moment]:
    """Whatever is not an event, or has no date, is left out."""
    dated = events.filter(entity_class__in=event_classes(book), first_year__isnull=False)
    return [_moment(*pair) for pair in captioned(dated.order_by("first_year", "pk")[:MOST_EVENTS])]


def related_events(entity: Entity, book: Ontology) -> list[Moment]:
    """Each with the words for the entity's part in it."""
    classes = event_classes(book)
    types = [code for code, kind in book.types.items() if not kind.role_level and code not in SUBJECT_TYPES]
    links = Relation.objects.filter(
        Q(subject=entity.pk, object__entity_class__in=classes, object__first_year__isnull=False)
        | Q(
            object=entity.pk,
            type__among=types,
            subject__entity_class__in=classes,
            subject__first_year__isnull=False,
        )
    ).select_related("subject", "object")
    parts = {}
    for link in links.order_by("pk")[:MOST_EVENTS]:
        is_forward = link.subject_id == entity.pk
        parts[link.object if is_forward else link.subject] = plain_phrase(
            book.types[link.type_id], is_forward
        )
    names = captions(parts)
    return [_moment(event, names[event.pk], phrase) for event, phrase in parts.items()]


def _moment(event: Entity, name: str, phrase: str = "") -> Moment:
    dates = event.date_text if event.date_text != str(event.first_year) else ""
    return Moment(
        event.first_year or 0, name, ", ".join(filter(None, [phrase, dates])), event.get_absolute_url()
    )
