from collections.abc import Collection

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from agents.models import Agent, in_natural_order
from entities import pages
from entities.models import Entity, Kind
from relations import neighbourhood


def spoken_name(agent: Entity, name: str = "") -> str:
    """Only a person's name is inverted: a comma in a body's name belongs there."""
    name = name or agent.label
    return in_natural_order(name) if agent.entity_class_id == "person" else name


def agent_captions(agents: Collection[Entity]) -> dict[int, str]:
    names = pages.preferred_names([agent.pk for agent in agents])
    return {agent.pk: spoken_name(agent, names.get(agent.pk, "")) for agent in agents}


def agent_page(request: HttpRequest, pk: int) -> HttpResponse:
    agent = get_object_or_404(Agent.objects.select_related("entity_class"), pk=pk)
    context = {
        "agent": agent,
        "name": agent_captions([agent])[pk],
        "biography": agent.notes.filter(type="note.biography").values_list("text", flat=True).first() or "",
    }
    return render(request, "agents/agent.html", context)


pages.views[Kind.AGENT] = agent_page
pages.captioners[Kind.AGENT] = agent_captions
neighbourhood.spellings[Kind.AGENT] = spoken_name
pages.spoken_forms["person"] = in_natural_order
