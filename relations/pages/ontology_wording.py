"""A relation type's flags and mappings, put into words for its page."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from relations.models import Category, RelationType
from relations.namespaces import web_address
from relations.ontology import Ontology
from relations.reasoning.rules import EMBODIED_IN

FLAGS = {
    "is_grouping": _("It only groups other types. A relation uses one of its subtypes."),
    "is_attribute": _("Its value is a text or an entry of a list, not another record."),
    "is_symmetric": _("Symmetric: it holds both ways and is stated only once."),
    "is_transitive": _("Transitive: if it leads from A to B and from B to C, it also leads from A to C."),
    "needs_same_work": _("Both ends must belong to the same work."),
    "needs_different_works": _("The two ends must belong to different works."),
    "needs_same_facet": _("Two concepts must be in the same facet. A concept with no facet yet passes."),
}
CATEGORIES = {
    "subject_category": _("A concept at its start must be in a facet of the category “%(category)s”."),
    "object_category": _("A concept at its end must be in a facet of the category “%(category)s”."),
}
DEPENDENCE = {
    "referential": _("Referential: what it leads to makes little sense without what it starts from."),
    "autonomous": _("Autonomous: what it leads to stands on its own."),
    "either": _("Each relation may say whether what it leads to is referential or autonomous."),
}
STORED_IN = {
    "name": _("Among the names and identifiers of a record."),
    "preferred_name": _("As the mark of the preferred name in each language."),
    "note": _("Among the notes of a record."),
    "date": _("As the date of a record, or among its further dates."),
    "language": _("As the language of a record or of a name, chosen from the list of languages."),
    "type": _("As the type of a record, name, note, date or link, chosen from a value list."),
    "facet": _("As the facet of a concept, and in the tree of facets."),
    "attribute": _("In a field of the record itself."),
    "realization": _("As the work that an expression belongs to."),
    "exemplification": _("As the manifestation that an item belongs to."),
    "derived": _("Nowhere: it follows from other data of the record."),
}
# The one type that is held both by the schema and by relations.


class OutsideTerm(NamedTuple):
    text: str
    address: str


def outside_terms(terms: Any, prefix: str = "") -> list[OutsideTerm]:
    """The fields are JSON that a library edits, so one may hold a single value in place of a list."""
    texts = [str(term) for term in (terms if isinstance(terms, list) else [terms]) if term]
    return [OutsideTerm(text, web_address(prefix + text)) for text in texts]


def rules_of(book: Ontology, kind: RelationType) -> Iterator[str]:
    yield from (str(words) for flag, words in FLAGS.items() if getattr(kind, flag))
    if kind.is_grouping or kind.is_attribute:
        return
    if not kind.is_symmetric:
        yield str(_("Directed: its two ends play different parts."))
    if root := book.acyclic_root(kind.code):
        words = _("No cycle may form among the relations of the type “%(type)s” and its subtypes.")
        yield words % {"type": book.types[root].label}
    elif kind.allows_cycles:
        yield str(_("It may be stated both ways, and cycles are allowed."))
    for field, words in CATEGORIES.items():
        if category := getattr(kind, field):
            yield words % {"category": Category(category).label}
    if kind.dependence in DEPENDENCE:
        yield str(DEPENDENCE[kind.dependence])


def storage_of(kind: RelationType) -> str:
    if kind.is_grouping:
        return ""
    if kind.code == EMBODIED_IN:
        return str(_("As the expression that a manifestation belongs to. Any further ones are relations."))
    if kind.stored_in or kind.is_attribute:
        return str(STORED_IN.get(kind.stored_in, STORED_IN["attribute"]))
    return str(_("As a relation between two records, stated once and read from both ends."))
