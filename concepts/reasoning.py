"""Tells the rules about facets, and checks relations again when a concept or a facet moves."""

from django.db.models import OuterRef, Subquery

from concepts.models import Concept, Facet
from relations.reasoning.guard import recheck, touching


def recheck_facet(facet: Facet) -> None:
    below = [facet.code]
    for code in below:
        below += Facet.objects.filter(parent=code).exclude(code__in=below).values_list("code", flat=True)
    recheck(touching(as_concept__facet__in=below))


def recheck_concept(concept: Concept) -> None:
    recheck(touching(pk=concept.pk))


_root = Facet.objects.filter(parent=None, tree_id=OuterRef("as_concept__facet__tree_id"))
COLUMNS = {"facet": "as_concept__facet_id", "category": Subquery(_root.values("code")[:1])}
