from django.utils.translation import gettext_lazy as _

from entities.models import Entity, Kind
from entities.models.entity import parent_link


def in_natural_order(heading: str) -> str:
    """`Čapek, Karel` as people say it. A heading with further parts stays as it is."""
    surname, comma, forenames = heading.partition(", ")
    return f"{forenames} {surname}" if comma and not set(",(") & set(forenames) else heading


class Agent(Entity):
    """Its class says whether it is a person, a family or a corporate body."""

    KIND = Kind.AGENT
    DEFAULT_CLASS = "person"

    entity = parent_link(KIND)

    class Meta:
        verbose_name = _("agent")
        verbose_name_plural = _("agents")
