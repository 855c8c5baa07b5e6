from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from agents.models import Agent
from entities import pages


def agent_page(request: HttpRequest, pk: int) -> HttpResponse:
    agent = get_object_or_404(Agent.objects.select_related("entity_class"), pk=pk)
    context = {
        "agent": agent,
        "name": pages.captions([agent])[pk],
        "biography": agent.notes.filter(type="note.biography").values_list("text", flat=True).first() or "",
    }
    return render(request, "agents/agent.html", context)
