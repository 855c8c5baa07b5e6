from typing import Any

from django import template
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from entities.models import Entity
from relations.drawing import fan, tree
from relations.neighbourhood import Group, Node, neighbourhood

register = template.Library()


@register.inclusion_tag("relations/map.html")
def relation_map(entity: Entity) -> dict[str, Any]:
    """A section with the entity's neighbours as a picture and as a list. Nothing, if it has none."""
    centre, groups = neighbourhood(entity)
    everything = reverse("statements", args=[entity.pk])
    groups = [group._replace(nodes=group.nodes + _way_to_the_rest(group, everything)) for group in groups]
    return {"groups": groups, "drawings": [fan(centre.name, groups), tree(centre.name, groups)]}


def _way_to_the_rest(group: Group, everything: str) -> list[Node]:
    url = group.url or everything
    if group.hidden is None:
        return [Node(_("and many more"), url, "rest")]
    text = ngettext("and %(count)s other", "and %(count)s others", group.hidden) % {"count": group.hidden}
    return [Node(text, url, "rest")] if group.hidden else []
