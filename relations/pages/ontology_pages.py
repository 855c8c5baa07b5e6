"""The public pages of the ontology. They read the tables, so a library's own types are there too."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, TypeVar

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from core.text import sort_key
from entities.models import AttributeUse, Language, Term, TreeNode
from relations.models import ClassPair, RelationType
from relations.ontology import Ontology, ontology
from relations.pages.ontology_wording import outside_terms, rules_of, storage_of

T = TypeVar("T")

# Given a request, a page's name and its term's code: the answer, if something other than HTML is asked for.
formats: list[Callable[..., HttpResponse | None]] = []


def _in_another_format(request: HttpRequest, page: str, *codes: str) -> HttpResponse | None:
    return next(filter(None, (answer(request, page, *codes) for answer in formats)), None)


class Node(NamedTuple):
    row: Any
    children: list["Node"]


def _tree(rows: Iterable[TreeNode], root: str | None = None) -> list[Node]:
    below = defaultdict(list)
    for row in rows:
        below[row.parent_id].append(row)

    def nodes(parent: str | None) -> list[Node]:
        return [Node(row, nodes(row.code)) for row in below[parent]]

    return nodes(root)


def _found(rows: Mapping[str, T], code: str) -> T:
    if code not in rows:
        raise Http404
    return rows[code]


def _place_in_tree(rows: Mapping[str, Any], lineage: list[str]) -> dict[str, Any]:
    row = rows[lineage[0]]
    return {
        "row": row,
        "ancestors": [rows[code] for code in reversed(lineage[1:])],
        "subtree": _tree(rows.values(), row.code),
        "mappings": outside_terms(row.mappings),
    }


@require_safe
@vary_on_headers("Accept")
def overview(request: HttpRequest) -> HttpResponse:
    if other := _in_another_format(request, "overview"):
        return other
    book = ontology()
    roots = _tree(book.types.values())
    context = {
        "classes": _tree(book.classes.values()),
        "types": [node for node in roots if not node.row.is_attribute],
        "predicates": [node for node in roots if node.row.is_attribute],
        "lists": sorted(Term.objects.filter(parent=None), key=lambda row: sort_key(row.label)),
    }
    return render(request, "ontology/overview.html", context)


@require_safe
@vary_on_headers("Accept")
def class_page(request: HttpRequest, code: str) -> HttpResponse:
    book = ontology()
    row = _found(book.classes, code)
    if other := _in_another_format(request, "class", code):
        return other
    lineage = book.class_lineage[code]
    uses = AttributeUse.objects.select_related("attribute__value_list", "entity_class", "type")
    types = Term.objects.filter(code__startswith=f"{row.kind}_type.")
    by_type = defaultdict(list)
    for use in uses.filter(type__in=types):
        by_type[use.type_id].append(use)
    context = {
        **_place_in_tree(book.classes, lineage),
        "uses": uses.filter(entity_class__in=lineage),
        "typed_uses": [(term, by_type[term.code]) for term in types if term.code in by_type],
        "starts": _types_at(book, lineage, 0),
        "ends": _types_at(book, lineage, 1),
    }
    return render(request, "ontology/class.html", context)


def _types_at(book: Ontology, lineage: list[str], end: int) -> list[tuple[Any, list[RelationType]]]:
    """The types that allow a class at this end, under the nearest class of its lineage that they name."""
    groups = defaultdict(list)
    for kind in book.types.values():
        pairs = book.pairs(kind.code)
        named = {one for pair in pairs for one in (pair if kind.is_symmetric else [pair[end]])}
        # A type with no pairs anywhere above it allows every class.
        nearest = next((code for code in lineage if code in named), None) if pairs else lineage[-1]
        if nearest and not kind.is_grouping:
            groups[nearest].append(kind)
    return [
        (book.classes[code], sorted(groups[code], key=lambda kind: sort_key(kind.label)))
        for code in lineage
        if code in groups
    ]


@require_safe
@vary_on_headers("Accept")
def relation_page(request: HttpRequest, code: str) -> HttpResponse:
    book = ontology()
    forward = next((row.code for row in book.types.values() if row.inverse_code == code), None)
    if forward and code not in book.types:
        # Both directions have a URI, and one page.
        return _in_another_format(request, "relation", forward) or redirect("ontology:relation", forward)
    kind = _found(book.types, code)
    if other := _in_another_format(request, "relation", code):
        return other
    lineage = book.type_lineage[code]
    with_pairs = set(ClassPair.objects.filter(type__in=lineage).values_list("type_id", flat=True))
    context = {
        **_place_in_tree(book.types, lineage),
        "pairs": [[book.classes[one] if one else None for one in pair] for pair in book.pairs(code)],
        "pairs_of": next((book.types[one] for one in lineage if one in with_pairs), None),
        "rules": list(rules_of(book, kind)),
        "storage": storage_of(kind),
        "uris": outside_terms(kind.uri),
        "inverse_uris": outside_terms(kind.inverse_uri),
        "inverse_mappings": outside_terms(kind.inverse_mappings),
        "relators": outside_terms(kind.relators, "relators:"),
    }
    return render(request, "ontology/relation.html", context)


@require_safe
@vary_on_headers("Accept")
def list_page(request: HttpRequest, code: str) -> HttpResponse:
    terms = list(Term.objects.all())
    root = _found({term.code: term for term in terms if term.parent_id is None}, code)
    if other := _in_another_format(request, "list", code):
        return other
    by_code = {term.code: term for term in terms}
    values = [
        (term, by_code[term.parent_id] if term.parent_id != code else None, outside_terms(term.mappings))
        for term in terms
        if term.tree_id == root.tree_id and term.parent_id
    ]
    return render(request, "ontology/list.html", {"row": root, "values": values})


@require_safe
@vary_on_headers("Accept")
def languages_page(request: HttpRequest) -> HttpResponse:
    if other := _in_another_format(request, "languages"):
        return other
    languages = sorted(Language.objects.all(), key=lambda row: sort_key(row.label))
    return render(request, "ontology/languages.html", {"languages": languages})
