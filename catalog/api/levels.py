"""Works, expressions, manifestations and items, and the tables that say where and how a copy is."""

from typing import Any

from django.db.models import Prefetch, QuerySet
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response

from catalog.api import serializers
from catalog.models import Branch, Expression, Item, ItemState, Manifestation, Work
from catalog.services.stock import never_lent
from entities.api.access import has_model_permission
from entities.api.entities import with_details
from entities.api.filters import EntityFilters, IntegerFilter, TruthFilter
from entities.api.resources import Editable, resource
from entities.api.vocabulary import Coded
from entities.values.isbns import as_isbn13
from relations.api import EditableEntities
from relations.models import Relation
from relations.statements.editing import GENRES
from relations.subjects import SUBJECT_TYPES

IN_ORDER = Relation.objects.order_by("position", "pk")
ROLES = IN_ORDER.exclude(type__role_level="")
CREDITS: Any = Prefetch("incoming", ROLES.select_related("subject"), "credits")
WORKS = Work.objects.prefetch_related(
    CREDITS, Prefetch("outgoing", IN_ORDER.filter(type=GENRES.type), "genres")
)
EXPRESSIONS = Expression.objects.prefetch_related(CREDITS)
MANIFESTATIONS = Manifestation.objects.prefetch_related(CREDITS)


def items_for(user: Any) -> QuerySet[Item]:
    is_staff = has_model_permission(user, Item, "view")
    return Item.objects.all() if is_staff else Item.objects.exclude(state=ItemState.WITHDRAWN)


class LevelFilters(EntityFilters):
    agent = IntegerFilter(method="credited", help_text="An agent who has a role at this level.")

    def credited(self, rows: QuerySet[Any], _name: str, agent: int) -> QuerySet[Any]:
        return rows.filter(pk__in=ROLES.filter(subject=agent).order_by().values("object"))


class WorkFilters(LevelFilters):
    subject = IntegerFilter(method="about", help_text="A subject, genre or class, without its narrower ones.")

    def about(self, rows: QuerySet[Work], _name: str, subject: int) -> QuerySet[Work]:
        return rows.filter(
            pk__in=Relation.objects.filter(object=subject, type__in=SUBJECT_TYPES).values("subject")
        )


class ExpressionFilters(LevelFilters):
    work = IntegerFilter()


class ManifestationFilters(LevelFilters):
    work = IntegerFilter("expression__work")
    expression = IntegerFilter()
    language = filters.CharFilter("expression__language_rows__language")
    isbn = filters.CharFilter(method="with_isbn", help_text="In either length, with or without hyphens.")

    def with_isbn(self, rows: QuerySet[Any], name: str, number: str) -> QuerySet[Any]:
        return self.identified(rows, name, as_isbn13(number) or number)


class ItemFilters(EntityFilters):
    work = IntegerFilter("manifestation__expression__work")
    manifestation = IntegerFilter()
    branch = IntegerFilter()
    barcode = filters.CharFilter()
    shelf_mark = filters.CharFilter()
    state = filters.CharFilter()
    is_lendable = TruthFilter()
    status = filters.CharFilter(
        method="with_status", help_text="`available` (can be lent), `in_house`, or the code of another state."
    )

    def with_status(self, rows: QuerySet[Item], _name: str, status: str) -> QuerySet[Item]:
        if status == serializers.IN_HOUSE:
            return rows.filter(state=ItemState.AVAILABLE, is_lendable=False)
        if status == ItemState.AVAILABLE:
            return rows.filter(*(~barred() for barred in never_lent), state=status, is_lendable=True)
        return rows.filter(state=status)


@resource("works")
class Works(EditableEntities):
    queryset = WORKS
    serializer_class = serializers.WorkSerializer
    filterset_class = WorkFilters

    @extend_schema(responses=serializers.WorkTreeSerializer)
    @action(detail=True)
    def tree(self, request: Request, pk: str) -> Response:
        """The work with its expressions, their manifestations and their items."""
        below: Any = with_details(items_for(request.user))
        for name, rows in (
            ("items", MANIFESTATIONS),
            ("manifestations", EXPRESSIONS),
            ("expressions", WORKS),
        ):
            below = with_details(rows).prefetch_related(Prefetch(name, below.order_by("pk")))
        work = get_object_or_404(below, pk=pk)
        return Response(serializers.WorkTreeSerializer(work, context=self.get_serializer_context()).data)


@resource("expressions")
class Expressions(EditableEntities):
    queryset = EXPRESSIONS
    serializer_class = serializers.ExpressionSerializer
    filterset_class = ExpressionFilters


@resource("manifestations")
class Manifestations(EditableEntities):
    queryset = MANIFESTATIONS
    serializer_class = serializers.ManifestationSerializer
    filterset_class = ManifestationFilters


@resource("items")
class Items(EditableEntities):
    queryset = Item.objects.all()
    serializer_class = serializers.ItemSerializer
    filterset_class = ItemFilters

    def get_queryset(self) -> QuerySet[Item]:
        return super().get_queryset() & items_for(self.request.user)


@resource("branches")
class Branches(Editable):
    is_public = True
    queryset = Branch.objects.all()
    serializer_class = serializers.BranchSerializer
    filterset_fields = ["code"]


@resource("item-states")
class ItemStates(Coded):
    queryset = ItemState.objects.all()
    serializer_class = serializers.ItemStateSerializer
