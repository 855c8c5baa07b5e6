"""A template loader that does once what Django's does in every render. The output is the same.

Text, and `translate`, `url` and `static` with literal arguments, are rendered once for each language.
An `include` of a literal name finds its template once. Strings and integers skip localisation.
"""

from collections.abc import Iterator
from html import escape
from itertools import groupby
from typing import Any

from django.conf import settings
from django.template import Context, Library, Template, defaultfilters
from django.template.base import (
    FilterExpression,
    Node,
    NodeList,
    TextNode,
    Variable,
    VariableNode,
    render_value_in_context,
)
from django.template.defaulttags import IfNode, URLNode
from django.template.loader_tags import IncludeNode, construct_relative_path
from django.template.loaders import base, cached
from django.templatetags.i18n import TranslateNode
from django.templatetags.static import StaticNode
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from core.text import truncated

register = Library()


@register.filter(is_safe=True)
def truncatechars(value: Any, length: Any) -> str:
    """Replaces Django's, which takes long to find that a text fits."""
    return (
        truncated(str(value), length) if type(length) is int else defaultfilters.truncatechars(value, length)
    )


class FixedNode(Node):
    child_nodelists = ()

    def __init__(self, nodes: list[Node]) -> None:
        self.nodes = NodeList(nodes)
        self.token, self.origin = nodes[0].token, nodes[0].origin
        self.rendered: dict[tuple[str | None, bool], str] = {}

    def render(self, context: Context) -> str:
        if (key := (get_language(), context.autoescape)) not in self.rendered:
            self.rendered[key] = self.nodes.render(context)
        return self.rendered[key]


class ValueNode(Node):
    child_nodelists = ()

    def __init__(self, node: VariableNode) -> None:
        self.expression, self.token, self.origin = node.filter_expression, node.token, node.origin

    def render(self, context: Context) -> str:
        value = self.expression.resolve(context)
        if type(value) is str:
            return escape(value) if context.autoescape else value
        if type(value) is SafeString or (type(value) is int and not settings.USE_THOUSAND_SEPARATOR):
            return str(value)
        return render_value_in_context(value, context)


class PartNode(Node):
    child_nodelists = ()

    def __init__(self, node: Any) -> None:
        self.values, self.token, self.origin = node.extra_context, node.token, node.origin
        self.name = construct_relative_path(node.origin.template_name, node.template.var)
        self.template: Template | None = None

    def render(self, context: Any) -> str:
        # Not while loading, because a template may include itself.
        self.template = self.template or context.template.engine.get_template(self.name)
        with context.push({name: value.resolve(context) for name, value in self.values.items()}):
            return self.template.render(context)


class _Folding(base.Loader):
    def get_template(self, template_name: str, skip: Any = None) -> Template:
        template = super().get_template(template_name, skip)
        _fold(template.nodelist)
        return template


class Loader(cached.Loader, _Folding):
    """In this order, a template is folded before it is cached, and so before another thread can see it."""


def _fold(nodes: NodeList) -> None:
    for node in nodes:
        for inner in _inner_lists(node):
            _fold(inner)
    folded: list[Node] = []
    for is_fixed, group in groupby(nodes, _is_fixed):
        run = list(group)
        is_worth_it = is_fixed and not all(isinstance(node, TextNode) for node in run)
        folded += [FixedNode(run)] if is_worth_it else map(_quicker, run)
    nodes[:] = folded


def _quicker(node: Any) -> Node:
    if type(node) is VariableNode:
        return ValueNode(node)
    if type(node) is IncludeNode and not (
        node.isolated_context or node.template.is_var or node.template.filters
    ):
        return PartNode(node)
    return node


def _inner_lists(node: Node) -> Iterator[NodeList]:
    if isinstance(node, IfNode):  # its `nodelist` is a copy
        yield from (nodes for _condition, nodes in node.conditions_nodelists)
    else:
        yield from filter(None, (getattr(node, name, None) for name in node.child_nodelists))


def _is_fixed(node: Any) -> bool:
    if type(node) is TranslateNode:
        return not node.asvar and _is_literal(node.filter_expression) and _is_literal(node.message_context)
    if type(node) is URLNode:
        return not (node.asvar or node.args or node.kwargs) and _is_literal(node.view_name)
    if type(node) is StaticNode:
        return not node.varname and _is_literal(node.path)
    return type(node) is TextNode


def _is_literal(expression: FilterExpression | None) -> bool:
    if expression is None:
        return True
    value = expression.var
    return not expression.filters and (value.lookups is None if isinstance(value, Variable) else True)
