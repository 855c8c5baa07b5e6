from typing import Any

from django import template
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from entities.models import Entity
from relations.maps.drawing import fan, tree
from relations.maps.markup import as_list, as_svg
from relations.maps.neighbourhood import Group, Node, neighbourhood

register = template.Library()


@register.inclusion_tag("relations/map.html")
def relation_map(entity: Entity) -> dict[str, Any]:
    """A section with the entity's neighbours as a picture and as a list. Nothing, if it has none."""
    centre, groups = neighbourhood(entity)
    if not groups:
        return {}
    groups = [group._replace(nodes=group.nodes + _way_to_the_rest(group, entity)) for group in groups]
    label = _("Map of connections")
    pictures = [as_svg(draw(centre.name, groups), label) for draw in (fan, tree)]
    return {"pictures": pictures, "list": as_list(groups)}


def _way_to_the_rest(group: Group, entity: Entity) -> list[Node]:
    if group.hidden == 0:
        return []
    url = group.url or reverse("statements", args=[entity.pk])
    if group.hidden is None:
        return [Node(_("and many more"), url, "rest")]
    text = ngettext("and %(count)s other", "and %(count)s others", group.hidden) % {"count": group.hidden}
    return [Node(text, url, "rest")]
