from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from concepts.hierarchy import MOST_PATHS, Hierarchy
from concepts.models import Concept
from concepts.pages.profiles import Profile, profile_of
from core.db.batches import among, union_all
from entities import pages
from entities.models import Entity
from entities.models.entity import user_language
from entities.values.timeline import Period, timeline
from relations.models import Relation
from relations.ontology import Ontology, ontology
from relations.pages.events import as_moments

MOST_SIBLINGS = 20
MOST_IN_THE_LEAD = 100


def concept_page(request: HttpRequest, pk: int) -> HttpResponse:
    concept = get_object_or_404(Concept.objects.select_related("entity_class", "facet"), pk=pk)
    book, hierarchy = ontology(), Hierarchy()
    profile = profile_of(book.class_lineage[concept.entity_class_id])
    definitions = concept.notes.filter(type="note.definition")
    definition = min(definitions, key=lambda note: note.language_id != user_language(), default=None)
    family = hierarchy.with_all_below(concept)
    is_alone = request.GET.get("narrower") == "no"
    paths = hierarchy.paths([concept])[pk]
    siblings = list(hierarchy.beside(concept)[:MOST_SIBLINGS])
    names = pages.captions([*siblings, *(step for path in paths for step in path)])
    context = {
        "concept": concept,
        "profile": profile,
        "name": concept.local_label,
        "definition": definition.text if definition else "",
        "schemes": concept.schemes.all(),
        "facets": list(concept.facet.get_ancestors(include_self=True)) if concept.facet else [],
        "paths": [[(step, names[step.pk]) for step in path] for path in paths[:MOST_PATHS]],
        "has_more_paths": len(paths) > MOST_PATHS,
        "siblings": [(one, names[one.pk]) for one in siblings],
        "subjects": [pk] if is_alone else family,
        "has_narrower": len(family) > 1,
        "is_alone": is_alone,
        "lead": _lead(concept, profile, book),
        "lead_types": [code for root, _words in profile.lead for code in book.family(root)],
        "events": _events(concept, family, book),
    }
    return render(request, "concepts/concept.html", context)


def _lead(concept: Concept, profile: Profile, book: Ontology) -> list[tuple[Any, list[tuple[Entity, str]]]]:
    words = {code: label for root, label in profile.lead for code in book.family(root)}
    stated = Relation.objects.filter(subject=concept.pk, type__in=words).select_related("object")
    links = list(stated.order_by("position", "pk")[:MOST_IN_THE_LEAD])
    names = pages.captions(link.object for link in links)
    rows = [
        (label, [(link.object, names[link.object_id]) for link in links if words[link.type_id] is label])
        for _root, label in profile.lead
    ]
    return [row for row in rows if row[1]]


def _events(concept: Concept, family: set[int], book: Ontology) -> list[Period]:
    """Those that took place in it or in a part of it, and those that are a part of it."""
    held = among(Relation.objects.filter(type__in=book.family("took_place_at")), "object", family)
    parts = among(Entity.objects.all(), "pk", family)
    events = Entity.objects.filter(pk__in=union_all(held.values("subject"), parts.values("pk")))
    return timeline(as_moments(events.exclude(pk=concept.pk), book), {})
