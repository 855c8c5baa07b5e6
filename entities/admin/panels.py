"""What stands beside an entity's form."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from django.contrib import admin
from django.http import HttpRequest

from entities.admin.base import admin_url
from entities.models import Entity


class Line(NamedTuple):
    text: str
    url: str
    is_current: bool
    is_above: bool
    add_url: str  # of a record below this one


@dataclass
class Level:
    """One floor of the tree from work to copy."""

    title: str
    lines: list[Line]
    total: int
    list_url: str
    add_url: str
    add_label: Any
    add_below_label: Any


def entity_admin(entity: Entity) -> Any:
    model: Any = Entity._meta.get_field(f"as_{entity.kind}").related_model
    return admin.site.get_model_admin(model)


def entity_url(entity: Entity) -> str:
    return admin_url(entity_admin(entity).model, "change", entity.pk)


def may_open(request: HttpRequest, entity: Entity) -> bool:
    return bool(entity_admin(entity).has_view_or_change_permission(request))


def is_fragment(request: HttpRequest) -> bool:
    """A script asks for a part of a page."""
    return "X-Fragment" in request.headers
