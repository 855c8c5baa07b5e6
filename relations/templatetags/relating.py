from typing import Any

from django import template
from django.template.loader import render_to_string

from entities.models import Entity
from relations.admin.sentences import panel

register = template.Library()


@register.simple_tag(takes_context=True)
def relation_panel(context: Any, entity: Entity) -> str:
    request = context["request"]
    return render_to_string("admin/relating/panel.html", panel(request, entity), request)
