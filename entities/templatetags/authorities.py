"""Shows the numbers of a person or a concept in outside authority files as links under the files' names."""

from typing import Any

from django import template
from django.utils.translation import gettext_lazy as _

from entities.models import Entity
from entities.templatetags.details import details
from entities.values.addresses import address_of

register = template.Library()

AUTHORITY_FILES = {
    "identifier.nkc": _("National Library of the Czech Republic"),
    "identifier.wikidata": "Wikidata",
    "identifier.viaf": "VIAF",
    "identifier.isni": "ISNI",
    "identifier.orcid": "ORCID",
    "identifier.lc": _("Library of Congress"),
    "identifier.gnd": _("German National Library"),
    "identifier.mesh": "MeSH",
}


@register.inclusion_tag("entities/authorities.html")
def details_and_authorities(entity: Entity, shown_name: str = "", shown_note: str = "") -> dict[str, Any]:
    """Rows of a `<dl>`, as `details` gives them."""
    context = details(entity, shown_name, shown_note)
    identifiers = list(context["identifiers"])
    linked = [one for scheme in AUTHORITY_FILES for one in identifiers if one.scheme_id == scheme]
    linked = [one for one in linked if address_of(one)]
    return context | {
        "identifiers": [one for one in identifiers if one not in linked],
        "authorities": {address_of(one): AUTHORITY_FILES[one.scheme_id] for one in linked}.items(),
    }
