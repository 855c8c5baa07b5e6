"""A vocabulary as a tree. The page holds the roots and the way to one node; other branches load on demand."""

from collections import defaultdict
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from core.db.locks import Lock, lock
from core.paging import page_of
from entities.admin.base import admin_url
from entities.admin.pages import show
from entities.admin.panels import is_fragment
from entities.forms.finding import asked_text
from entities.vocabularies import tree_edits

FOUND_ON_A_PAGE = 30


def tree_page(request: HttpRequest, model_admin: Any) -> HttpResponse:
    if not model_admin.has_view_or_change_permission(request):
        raise PermissionDenied
    model = model_admin.model
    context = {
        "opts": model._meta,
        "tree_url": admin_url(model, "tree"),
        "may_add": model_admin.has_add_permission(request),
        "may_change": model_admin.has_change_permission(request),
    }
    if request.method == "POST":
        try:
            if response := _act(request, model_admin, context):
                return response
        except ValidationError as error:
            context["refusal"] = [line for message in error.messages for line in message.splitlines()]

    def asked(name: str) -> Any:
        code = asked_text(request, name)
        return model.objects.filter(pk=code).first() if code else None

    context["moving"] = asked("moving") if context["may_change"] else None
    if is_fragment(request):
        parent = get_object_or_404(model, pk=asked_text(request, "node"))
        return render(request, "admin/trees/branch.html", context | {"nodes": _linked(parent.get_children())})

    node, text = asked("node"), asked_text(request)
    if "add" in request.GET and context["may_add"] and "form" not in context:
        context["form"] = tree_edits.child_form(model, model_admin.quick_fields, node)
    focus = request.GET.get("focus", "")
    context |= {"selected": node, "q": text, "focus": "" if "form" in context else focus or "name"}
    if text:
        page = page_of(request, model_admin.matching(model.objects.all(), text), FOUND_ON_A_PAGE)
        context |= {"page": page, "found": _with_paths(model, _linked(page))}
    else:
        context["nodes"] = _opened_to(model, node, is_open=focus not in {"up", "down"})
    return show(request, "admin/trees/page.html", capfirst(model._meta.verbose_name_plural), **context)


def _act(request: HttpRequest, model_admin: Any, context: dict[str, Any]) -> HttpResponse | None:
    model, action, code = model_admin.model, request.POST.get("action", ""), asked_text(request, "node")
    if not context["may_add" if action == "add" else "may_change"]:
        raise PermissionDenied
    if action == "add":
        with transaction.atomic():
            lock(Lock.CATALOGUE)
            parent = tree_edits.locked_node(model, code) if code else None
            form = context["form"] = tree_edits.child_form(
                model, model_admin.quick_fields, parent, request.POST
            )
            if model._meta.model_name == "term" and not parent and "." in request.POST.get("code", ""):
                raise ValidationError(_("Choose the list that this value belongs to."))
            if not form.is_valid():
                return None
            node = form.save()
        messages.success(request, _("“%(name)s” was added.") % {"name": node})
    elif action == "move":
        node = tree_edits.move(model, asked_text(request, "moving"), code)
        messages.success(request, _("“%(name)s” was moved.") % {"name": node})
    elif action in {"up", "down"}:
        node = tree_edits.shift(model, code, is_up=action == "up")
    else:
        raise ValidationError(_("Nothing was changed. Use one of the buttons."))
    query = {"node": node.pk, "focus": action if action in {"up", "down"} else "name"}
    return redirect(f"{context['tree_url']}?{urlencode(query)}")


def _linked(rows: Any) -> list[Any]:
    nodes = list(rows)
    for node in nodes:
        node.edit_url = admin_url(type(node), "change", node.pk)
    return nodes


def _opened_to(model: Any, node: Any, *, is_open: bool) -> list[Any]:
    opened = list(node.get_ancestors(include_self=is_open).values_list("pk", flat=True)) if node else []
    children = defaultdict(list)
    for row in _linked(model.objects.filter(Q(parent=None) | Q(parent__in=opened))):
        children[row.parent_id].append(row)
        row.shown = children[row.pk]
    return children[None]


def _with_paths(model: Any, nodes: list[Any]) -> list[tuple[Any, list[Any]]]:
    holding = (Q(tree_id=node.tree_id, lft__lt=node.lft, rght__gt=node.rght) for node in nodes)
    above = list(model.objects.filter(Q(*holding, _connector=Q.OR))) if nodes else []
    return [(node, [one for one in above if one.is_ancestor_of(node)]) for node in nodes]
