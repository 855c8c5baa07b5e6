"""Tells the rules about facets, and checks relations again when a concept or a facet moves."""

from django.db.models import OuterRef, Subquery

from concepts.models import Concept, Facet
from core.db.checks import on_change
from relations import ends
from relations.guard import recheck, touching


def _recheck_facet(facet: Facet) -> None:
    below = [facet.code]
    for code in below:
        below += Facet.objects.filter(parent=code).exclude(code__in=below).values_list("code", flat=True)
    recheck(touching(as_concept__facet__in=below))


_root = Facet.objects.filter(parent=None, tree_id=OuterRef("as_concept__facet__tree_id"))
ends.columns["facet"] = "as_concept__facet_id"
ends.columns["category"] = Subquery(_root.values("code")[:1])
on_change(Concept, ["facet_id"], lambda concept: recheck(touching(pk=concept.pk)))
on_change(Facet, ["parent_id"], _recheck_facet)
