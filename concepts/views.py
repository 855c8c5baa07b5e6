from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from concepts.models import Concept
from entities import pages
from entities.models import Kind
from entities.models.entity import user_language


def concept_page(request: HttpRequest, pk: int) -> HttpResponse:
    concept = get_object_or_404(Concept.objects.select_related("entity_class", "facet"), pk=pk)
    name = concept.local_label
    definitions = concept.notes.filter(type="note.definition")
    definition = min(definitions, key=lambda note: note.language_id != user_language(), default=None)
    context = {
        "concept": concept,
        "name": name,
        "definition": definition.text if definition else "",
        "schemes": concept.schemes.all(),
    }
    return render(request, "concepts/concept.html", context)


pages.views[Kind.CONCEPT] = concept_page
