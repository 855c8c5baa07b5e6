"""See-also references (5XX) as typed relations."""

import re

from core.text import fold
from entities.models import Kind
from entities.writing.records import Heading
from exchange.marc.authorities.values import Reference
from exchange.marc.record import Field

# What $i or $4 says that the target is, without accents: the relation, and whether it leads from the target.
DESIGNATORS = [
    (r"real (identity|name)|(skutecne|vlastni) jmeno|skutecna identita|nawi", "has_pseudonym", True),
    (r"alternate identity|(spolecny )?pseudonym\w*|pseu|jina identita", "has_pseudonym", False),
    (r"secular (identity|name)|svetske jmeno", "has_secular_identity", False),
    (r"religious (identity|name)|(radove|reholni) jmeno", "has_religious_identity", False),
    (r"(hierarchical )?superior|nadrizen\w+( \w+)?|adue", "has_subordinate_body", True),
    (r"(hierarchical )?subordinate|podrizen\w+( \w+)?", "has_subordinate_body", False),
    (
        r"predecessor( of split)?|component of merger|predchudce|(predchozi|drivejsi) \w+|vorg",
        "succeeded_by",
        True,
    ),
    (r"successor|product of (merger|split)|nastupce|(nasledujici|pozdejsi) \w+|nach", "succeeded_by", False),
    (r"founder|founding family|zakladatel(ka)?|grue", "founder_of", True),
    (r"founder of|founded corporate body( of \w+)?", "founder_of", False),
    (r"member of|corporate body|family|clenem|clenstvi|rodina|rod|mitg", "member_of", False),
    (r"(family |corporate )?member|clen(ka)?( \w+)?", "member_of", True),
    (r"parent|father|mother|rodic|otec|matka", "parent_of", True),
    (r"child|son|daughter|dite|syn|dcera", "parent_of", False),
    (r"sibling|brother|sister|sourozenec|bratr|sestra", "sibling_of", False),
    (r"spouse|husband|wife|manzel(ka)?", "spouse_of", False),
    (r"colleague|collaborator|spolupracovni(k|ce)", "collaborates_with", False),
    (r"ancestor|predek", "ancestor_of", True),
    (r"descendant|potomek", "ancestor_of", False),
    (r"descendant family", "has_descendant_family", False),
    (r"owner|vlastnik", "owns_body", True),
]
# By $w/0: earlier, later, broader, narrower, parent body.
BETWEEN_BODIES = {
    "a": ("succeeded_by", True), "b": ("succeeded_by", False), "g": ("has_subordinate_body", True),
    "h": ("has_subordinate_body", False), "t": ("has_subordinate_body", True),
}  # fmt: skip
HIERARCHY = {"g": ("has_narrower", True), "h": ("has_narrower", False)}


def reference_of(field: Field, own: Heading, target: Heading) -> Reference:
    are_agents = own.kind == target.kind == Kind.AGENT
    for designator in field.all("i4") if are_agents else ():
        words = fold(designator.rpartition("/")[2].partition("(")[0])
        for pattern, type_id, is_incoming in DESIGNATORS:
            if re.fullmatch(pattern, words):
                return Reference(type_id, target, is_incoming)
    coded = BETWEEN_BODIES if own.entity_class == target.entity_class == "corporate_body" else HIERARCHY
    untyped = ("related_agent" if are_agents else "associated_with", False)
    type_id, is_incoming = coded.get(field.get("w")[:1], untyped)
    return Reference(type_id, target, is_incoming)
