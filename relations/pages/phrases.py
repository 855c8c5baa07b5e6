"""How a relation is put to readers."""

from django.utils.translation import gettext_lazy as _

from relations.models import RelationType

# Forward and inverse, for the types whose own phrases speak of "entities".
PLAIN_PHRASES = {
    "has_narrower": (_("narrower terms"), _("broader terms")),
    "associated_with": (_("see also"), _("see also")),
    "has_subject": (_("is about"), _("works about it")),
}


def plain_phrase(kind: RelationType, is_forward: bool) -> str:
    forward, inverse = PLAIN_PHRASES.get(kind.code) or (kind.forward, kind.inverse or kind.label)
    return str(forward if is_forward else inverse)
