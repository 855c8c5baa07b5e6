from collections.abc import Iterator
from itertools import islice

from django.db.models import Exists, OuterRef, Q
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from entities.doctor import MOST_NAMED, Finding, examines
from relations.models import Relation
from relations.ontology import Ontology, ontology
from relations.reasoning.guard import broken


@examines(gettext_lazy("Relations"), order=50)
def relation_rules() -> Iterator[Finding]:
    """SQL picks the few relations that could break a rule, and the rules themselves judge those."""
    book = ontology()
    found = (one for suspects in _suspects(book) for one in broken(suspects))
    seen = set()
    remedy = _("Change or remove the relation on the record's page in the admin.")
    for edge, refusal in islice((one for one in found if one[0].id not in seen), MOST_NAMED):
        seen.add(edge.id)
        yield Finding(f"/id/{edge.subject} → /id/{edge.object}: {refusal}", remedy)
    if more := len({edge.id for edge, _refusal in found} - seen):
        yield Finding(_("Further relations that break a rule: %(count)d") % {"count": more}, remedy)


def _suspects(book: Ontology) -> Iterator[Q]:
    columns = ("subject__entity_class", "type", "object__entity_class")
    used = set()
    for combination in Relation.objects.values_list(*columns).distinct():
        used.add(combination[1])
        if not book.allows(*combination):
            yield Q(**dict(zip(columns, combination, strict=True)))
    yield Q(type__in=[code for code in used if _has_further_rules(book, code)])
    for root in filter(None, {book.acyclic_root(code) for code in used}):
        family = book.acyclic_family(root)
        links = Relation.objects.filter(type__in=family)
        # A link of a cycle has one before it and one after it.
        yield Q(
            Exists(links.filter(object=OuterRef("subject"))),
            Exists(links.filter(subject=OuterRef("object"))),
            type__in=family,
        )


def _has_further_rules(book: Ontology, code: str) -> bool:
    kind = book.types[code]
    return any(
        [
            kind.is_grouping, kind.stored_in, kind.is_attribute, kind.is_symmetric,
            kind.needs_same_work, kind.needs_different_works, kind.needs_same_facet,
            kind.subject_category, kind.object_category,
        ]
    )  # fmt: skip
